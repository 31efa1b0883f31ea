/** Every built-in quantity. Keys are D3PLOT's acronyms where it has one, and none starts with `u`: those are the user's. */

import type { Entity } from '@crumple/dbformat';
import { DELETION_TIME } from './derived-fields.ts';
import {
  type Component,
  derived,
  deviatoricPrincipals,
  type Entry,
  inPlanePrincipals,
  principals,
  stored,
  TENSOR_TERMS,
  tensor,
  terms,
  vector,
  vonMises,
} from './entries.ts';
import { OF_NASTRAN } from './nastran.ts';
import { OF_OTHER_KINDS } from './other-kinds.ts';

const STRESS = tensor('s', 'stress');
const STRAIN = tensor('e', 'strain');
const PLASTIC_STRAIN = tensor('ep', 'plastic strain');

const only = (entities: readonly Entity[], entries: readonly Entry[]): Entry[] =>
  entries.map((entry) => ({ ...entry, only: entities }));

const coordinates = (prefix: string, noun: string): Entry[] =>
  ['x', 'y', 'z'].map((axis) => stored(prefix + axis, `${axis.toUpperCase()} ${noun} coordinate`));

/** The solver's moments are positive when they stretch the bottom. */
const fromResultants = (axes: string): Entry[] => {
  const name = axes.toUpperCase();
  const elastic = 'Takes the stress to be linear through the thickness, so it is wrong once the section yields.';
  return [
    derived(`rs${axes}a`, `${name} membrane stress`, `rf${axes} / thk`),
    derived(`rs${axes}b`, `${name} bending stress`, `6 * rm${axes} / thk^2`, elastic),
    derived(`rs${axes}top`, `${name} outer-fibre stress, top`, `rs${axes}a - rs${axes}b`, elastic),
    derived(`rs${axes}bot`, `${name} outer-fibre stress, bottom`, `rs${axes}a + rs${axes}b`, elastic),
  ];
};

const FORMING = tensor('ef', 'in-plane engineering strain');

/** The strain is projected on the plane, and its two principals there are replaced by their engineering values. */
function formingStrain([i, j]: string): string {
  const across = (axis: string): string => `(e${axis}x*nx + e${axis}y*ny + e${axis}z*nz)`;
  const plane = `(${Number(i === j)} - n${i}*n${j})`;
  const projected = `e${i}${j} - n${i}*${across(j)} - n${j}*${across(i)} + n${i}*n${j}*ezzl`;
  return `engmaj*${plane} + ifpos(e2ms - 1e-3, (engmaj - engmin) / (2*e2ms), exp(e2max - e2ms)) * (${projected} - e2max*${plane})`;
}

/** What a resultant beam keeps in the words of the integration points, in order. */
const RESULTANT_BEAM_WORDS = [
  ['bsax', 'Beam total axial strain'],
  ['bpe1', 'Beam plastic energy at end 1'],
  ['bpe2', 'Beam plastic energy at end 2'],
  ['bry1', 'Beam Y plastic rotation at end 1'],
  ['bry2', 'Beam Y plastic rotation at end 2'],
  ['brz1', 'Beam Z plastic rotation at end 1'],
  ['brz2', 'Beam Z plastic rotation at end 2'],
  ['bmy1', 'Beam Y moment at end 1'],
  ['bmy2', 'Beam Y moment at end 2'],
  ['bmz1', 'Beam Z moment at end 1'],
  ['bmz2', 'Beam Z moment at end 2'],
  ['baen', 'Beam axial energy'],
  ['bie', 'Beam internal energy'],
  ['brxx', 'Beam plastic torsional rotation'],
];

/** The stored moments are those on the two nodes, so in uniform bending they have opposite signs. */
const momentAlong = (axis: string): Entry => ({
  ...derived(
    `bm${axis}d`,
    `Beam ${axis.toUpperCase()} moment along its length`,
    `maxabs(-bm${axis}1, bm${axis}2)`,
    'Drawn from end to end. As one number, it is the greater end.',
  ),
  ends: [`-bm${axis}1`, `bm${axis}2`],
});

/** In a key or a name, `#` stands for a number from 1. Entries with no formula are stored, or are in intrinsics.ts. */
const BY_CATEGORY: Readonly<Record<string, readonly Entry[]>> = {
  Stress: [
    ...vonMises(STRESS),
    ...terms(STRESS),
    {
      ...derived(
        'sav',
        'Pressure',
        '-(sxx + syy + szz) / 3',
        'Positive in compression. SPH particles store their own.',
      ),
      family: STRESS,
    },
    stored(
      'svonc',
      'Peak von Mises stress, corners included',
      "The greatest at a Nastran element's centre and corners, and at both fibres of a shell.",
    ),
    derived('triax', 'Triaxiality', '(sxx + syy + szz) / (3 * svon)'),
    derived(
      'lode',
      'Lode parameter',
      '3 * sdmid / (sdmax - sdmin)',
      '−1 in uniaxial tension, 0 in shear and 1 in uniaxial compression.',
    ),
    derived(
      'lodexi',
      'Lode angle parameter',
      '13.5 * (sdmax / svon) * (sdmid / svon) * (sdmin / svon)',
      '1 in uniaxial tension, 0 in shear and −1 in uniaxial compression.',
    ),
  ],
  'Principal stress': [...principals(STRESS), ...deviatoricPrincipals(STRESS), ...inPlanePrincipals(STRESS)],
  'Plastic strain': [
    stored('epl', 'Effective plastic strain'),
    stored('ecreep', 'Effective creep strain'),
    ...terms(PLASTIC_STRAIN),
    {
      ...derived(
        'pemag',
        'Plastic strain magnitude',
        'sqrt(2/3 * (epxx^2 + epyy^2 + epzz^2 + 2*(epxy^2 + epyz^2 + epzx^2)))',
      ),
      family: PLASTIC_STRAIN,
    },
    ...vonMises(PLASTIC_STRAIN, '2/3 * '),
    ...principals(PLASTIC_STRAIN),
  ],
  Strain: [
    ...vonMises(STRAIN, '2/3 * '),
    ...terms(STRAIN),
    {
      ...derived('eav', 'Average strain', '-(exx + eyy + ezz) / 3', 'Positive in compression, like pressure.'),
      family: STRAIN,
    },
    stored(
      'erate',
      'Strain rate',
      "The von Mises measure of the element's mean rate of deformation, from its nodes' velocities.",
    ),
    ...terms(tensor('er', 'strain rate')),
    ...terms(tensor('et', 'thermal strain')),
  ],
  'Principal strain': [
    ...principals(STRAIN),
    ...deviatoricPrincipals(STRAIN),
    ...inPlanePrincipals(STRAIN),
    derived(
      'eratio',
      'In-plane principal strain ratio',
      'ifpos(e2max, max(e2min / e2max, -100), 1.1)',
      '1.1 marks a state with no tension.',
    ),
    ...only(
      ['shell', 'tshell'],
      [
        derived('engmaj', 'Engineering major strain', 'expm1(e2max)'),
        derived('engmin', 'Engineering minor strain', 'expm1(e2min)'),
        derived('engthk', 'Engineering thickness strain', 'expm1(ezzl)'),
      ],
    ),
  ],
  Forming: only(
    ['shell', 'tshell'],
    [...principals(FORMING).slice(0, 3), ...terms(FORMING, TENSOR_TERMS.map(formingStrain))],
  ),
  Motion: [...vector('d', 'displacement'), ...vector('v', 'velocity'), ...vector('a', 'acceleration')],
  Coordinates: [...coordinates('c', 'current'), ...coordinates('b', 'undeformed')],
  Geometry: [
    stored('thk', 'Shell thickness'),
    derived('thin', 'Shell thinning (%)', '100 * (thk0 - thk) / thk0'),
    stored('thk0', 'Shell thickness in state 1', 'The file has no undeformed thickness, so thinning counts from here.'),
    stored('area', 'Shell area', 'Half the length of the cross product of the diagonals.'),
    ...vector('n', 'outward normal').map((entry) => ({ ...entry, remark: "The element's own Z axis." })),
    stored('vol', 'Volume', 'Exact for warped faces. For an SPH particle, the sphere of its radius of influence.'),
    stored('rvol', 'Relative volume', 'Current over undeformed.'),
    stored('blen', 'Beam length', 'Between its nodes.'),
    stored(DELETION_TIME, 'Deletion time', 'The time of the first state that lacks the element. Absent until then.'),
  ],
  'Shell resultants': [
    stored('rfx', 'Fx force resultant'),
    stored('rfy', 'Fy force resultant'),
    stored('rfxy', 'Fxy force resultant'),
    stored('rqx', 'Qx shear resultant'),
    stored('rqy', 'Qy shear resultant'),
    stored('rmx', 'Mx moment resultant'),
    stored('rmy', 'My moment resultant'),
    stored('rmxy', 'Mxy moment resultant'),
    ...['x', 'y', 'xy'].flatMap(fromResultants),
  ],
  'Beam forces': [
    stored('bfx', 'Beam axial force'),
    stored('bfy', 'Beam Y shear force'),
    stored('bfz', 'Beam Z shear force'),
    derived('bfr', 'Beam force magnitude', 'sqrt(bfx^2 + bfy^2 + bfz^2)'),
    stored('bmxx', 'Beam torsional moment'),
    stored('bmyy', 'Beam YY bending moment'),
    stored('bmzz', 'Beam ZZ bending moment'),
    derived('brm', 'Beam moment magnitude', 'sqrt(bmxx^2 + bmyy^2 + bmzz^2)'),
  ],
  'Beam integration points': [
    stored('bsxx', 'Beam axial stress'),
    stored('bsxy', 'Beam XY shear stress'),
    stored('bszx', 'Beam ZX shear stress'),
    stored('bep', 'Beam plastic strain'),
    stored('beax', 'Beam axial strain'),
  ],
  'Resultant beams': [
    ...RESULTANT_BEAM_WORDS.map(([key, name], word) => derived(key, name, `bmx${word + 1}`)),
    momentAlong('y'),
    momentAlong('z'),
    derived('bbed', 'Beam bending energy density', '(bpe1 + bpe2) / blen'),
    derived('baed', 'Beam axial energy density', 'baen / blen'),
    stored('bmx#', 'Extra beam value #', 'The words of the integration points, in file order.'),
  ],
  Particles: [
    stored('radius', 'Radius', 'For an SPH particle, its radius of influence.'),
    stored('density', 'Density'),
    stored('neighbours', 'Number of neighbours'),
  ],
  Thermal: [
    stored('temp', 'Temperature'),
    stored('tlayer#', 'Temperature # through a shell'),
    stored('dtdt', 'Temperature rate'),
    ...vector('tf', 'heat flux'),
    stored('sth#', 'Solid thermal value #'),
  ],
  'Mass and energy': [
    stored('mass', 'Mass', "The model's is the sum over its parts."),
    stored('madd', 'Added mass'),
    stored('ie', 'Internal energy'),
    stored('ke', 'Kinetic energy'),
    derived('te', 'Total energy', 'ke + ie', "The model's is the one that the solver stored."),
    stored('hge', 'Hourglass energy'),
    stored('eden', 'Internal energy density'),
    stored('kend', 'Kinetic energy density'),
    derived('bied', 'Beam internal energy density', 'bie / blen', 'The formula is for runs that do not store it.'),
    ...only(['part', 'global'], vector('mom', 'momentum', ['mass * vx', 'mass * vy', 'mass * vz'])),
  ],
  Forces: [
    ...vector('resf', 'residual force'),
    ...vector('resm', 'residual moment'),
    stored('wallf#', 'Force on rigid wall #'),
  ],
  ALE: [
    stored('adens', 'ALE density'),
    stored('ammg#', 'Volume fraction of ALE group #'),
    stored('amss#', 'Mass of ALE group #'),
    stored('adomf', 'Dominant ALE group'),
  ],
  'History variables': [
    stored('sox#', 'Solid history variable #'),
    stored('shx#', 'Shell history variable #'),
    stored('edv#', 'Shell element-dependent value #'),
    stored('bhx#', 'Beam history variable #'),
    stored('bhmean#', 'Beam history variable #, mean'),
    stored('bhmin#', 'Beam history variable #, minimum'),
    stored('bhmax#', 'Beam history variable #, maximum'),
    stored('sphx#', 'SPH history variable #'),
  ],
};

export const CATALOGUE: readonly Component[] = Object.entries({
  ...BY_CATEGORY,
  ...OF_OTHER_KINDS,
  ...OF_NASTRAN,
}).flatMap(([category, entries]) => entries.map((entry) => ({ ...entry, category })));

const BY_KEY = new Map(CATALOGUE.map((component) => [component.key, component]));

/** The catalogue's key for a numbered key: `sox#` for `sox12`. */
export function numberedKey(key: string): string {
  return key.replace(/(?<=[a-z])[1-9]\d*$/, '#');
}

export function findComponent(key: string): Component | undefined {
  const numbered = BY_KEY.has(key) ? key : numberedKey(key);
  const component = key.includes('#') ? undefined : BY_KEY.get(numbered);
  return component && { ...component, key, name: component.name.replace('#', key.slice(numbered.length - 1)) };
}
