/** A run with a field for every stored entry of the catalogue, since the corpus lacks some. Its values are seeded noise. */
import fc from 'fast-check';
import { CATALOGUE, withDerivedFields } from '../packages/analysis/src/index.ts';
import { ELEMENT_KINDS, ENTITIES, NODES_PER_ELEMENT } from '../packages/dbformat/src/index.ts';
import { asTetrahedra, asWedges, cubes, meshOf } from './families.ts';
import { rotatedTensor } from './tensors.ts';

const vector = (prefix) => [...'xyz'].map((axis) => prefix + axis);
const TERMS = ['xx', 'yy', 'zz', 'xy', 'yz', 'zx'];
const tensor = (prefix) => TERMS.map((axes) => prefix + axes);
const inCategory = (...names) =>
  CATALOGUE.filter(({ category, formula }) => names.includes(category) && !formula).map(({ key }) =>
    key.replace('#', '1'),
  );

const OF_DECK = ['matid', 'matrho', 'matmod', 'matnu', 'matsigy', 'secid', 'elform'];
const BY_POINT = ['bsxx', 'bsxy', 'bszx', 'bep', 'beax'];

/** The stored keys of each entity. */
export const STORED = {
  node: [
    ...['b', 'c', 'd', 'v', 'a', 'tf', 'resf', 'resm'].flatMap(vector),
    'temp',
    'tlayer1',
    'dtdt',
    'madd',
    'kend',
    'emphin',
    ...['pen', 'rpen'].flatMap(vector),
    'cend',
    ...inCategory('Acoustics', 'Fluid at nodes', 'Rotation', 'Loads and reactions'),
  ],
  solid: [
    ...['s', 'e', 'ep', 'et'].flatMap(tensor),
    'epl',
    'sox1',
    'svonc',
    'ecreep',
    ...inCategory('Element energies'),
    'sth1',
    ...inCategory('ALE', 'Fatigue'),
    ...inCategory('Electromagnetism').filter((key) => !/^em(phin|s[jbf][xyz])$/.test(key)),
    'mse1',
    ...OF_DECK,
    'alive',
  ],
  tshell: [...['s', 'e'].flatMap(tensor), 'epl', 'shx1', 'eden', 'alive'],
  beam: [
    ...inCategory('Beam forces'),
    ...BY_POINT,
    ...[1, 2, 3, 4, 5, 6, 7, 8].flatMap((point) => [`bsl${point}`, `bel${point}`]),
    'bstor',
    'betor',
    'bied',
    'bhx1',
    'bhmean1',
    'bhmin1',
    'bhmax1',
    ...OF_DECK,
    'secy',
    'secz',
    'secdia',
    'secarea',
    'alive',
  ],
  shell: [
    ...['s', 'e', 'ep', 'et'].flatMap(tensor),
    'epl',
    'shx1',
    ...inCategory('Shell resultants', 'Plies'),
    'spanmax',
    'spanav',
    'thk',
    'edv1',
    ...OF_DECK,
    'secthk',
    'secnip',
    'eden',
    'alive',
  ],
  sph: [...['s', 'e', 'er'].flatMap(tensor), 'sav', 'epl', ...inCategory('Particles'), 'ie', 'mass', 'sphx1', 'alive'],
  des: [...tensor('s'), 'radius', 'density', 'mass', ...inCategory('Discrete spheres')],
  abp: ['radius', 'mass', ...inCategory('Airbag particles').filter((key) => !key.startsWith('bag'))],
  segment: [
    ...inCategory('Interfaces').filter((key) => !/^(r?pen|cend)/.test(key)),
    ...inCategory('Electromagnetism').filter((key) => /^ems[jbf][xyz]$/.test(key)),
  ],
  cell: inCategory('Fluid in cells'),
  spring: ['spf', 'spe', 'spsn', 'spen', ...inCategory('Bushes')],
  belt: ['sbf', 'sbl'],
  retractor: ['rtf', 'rtp'],
  slipring: ['srp'],
  weld: inCategory('Spotwelds'),
  mass: ['mass'],
  spc: ['spcf', 'spcm'].flatMap(vector),
  xsection: [...['xsf', 'xsm'].flatMap(vector), 'xsa'],
  part: ['ie', 'ke', ...vector('v'), 'mass', 'hge', 'bagn', 'bagvol', ...vector('cf')],
  global: ['ke', 'ie', 'te', ...vector('v'), 'wallf1'],
};

/** Hydrostatic, nearly so, with a repeated or nearly repeated principal value, in pure shear, and zero. */
const AWKWARD = [
  rotatedTensor([0.7, 0.7, 0.7], [0, 0, 0]),
  rotatedTensor([-0.9, -0.9001, -0.8999], [5, 50, -20]),
  rotatedTensor([1, 0, 0], [30, 40, 50]),
  rotatedTensor([1, 1, -0.3], [-10, 70, 15]),
  rotatedTensor([1, 0.99999, 0.2], [45, 45, 45]),
  rotatedTensor([1, 0, -1], [0, 0, 45]),
  [0, 0, 0, 0, 0, 0],
];

export function modelOfEverything() {
  const { positions, hexahedra } = cubes(3, 2, 2);
  const faces = hexahedra.flatMap(([a, b, c, d]) => [
    [a, b, c, d],
    [a, b, c, c],
  ]);
  const others = ELEMENT_KINDS.map((kind) => [kind, hexahedra.map((nodes) => nodes.slice(0, NODES_PER_ELEMENT[kind]))]);
  const mesh = meshOf(positions, {
    ...Object.fromEntries(others),
    solid: [...hexahedra, ...hexahedra.flatMap(asWedges), ...asTetrahedra(hexahedra[0])],
    tshell: hexahedra,
    shell: faces,
    beam: hexahedra.map(([a, b]) => [a, b]),
    sph: hexahedra.map(([a]) => [a]),
  });
  const noise = fc
    .sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), { seed: 7, numRuns: 997 })
    .map((value) => value / 1000);

  const valueAt = (state, key, item) => {
    const random =
      noise[([...key].reduce((hash, letter) => 31 * hash + letter.charCodeAt(0), state) + item) % noise.length];
    const [, prefix, axes] = /^(s|e|ep)([xyz]{2})$/.exec(key) ?? [];
    if (prefix && item < AWKWARD.length) return AWKWARD[item][TERMS.indexOf(axes)];
    if (/^[bc][xyz]$/.test(key))
      return mesh.coordinates[3 * item + 'xyz'.indexOf(key[1])] + (key[0] === 'c' ? random / 8 : 0);
    if (key === 'alive') return Number(item < 10 || item > 9 + state);
    return ['thk', 'radius', 'mass'].includes(key) ? 2 + random : random;
  };
  return withDerivedFields({
    provenance: { precision: 'single' },
    mesh,
    times: [0.5, 1],
    entities: ENTITIES,
    shellLayers: 1,
    fields: Object.entries(STORED).flatMap(([entity, keys]) =>
      keys.map((key) => ({
        entity,
        key,
        ...(BY_POINT.includes(key) ? { sampling: 'points', points: 3 } : { sampling: 'single', points: 1 }),
      })),
    ),
    read(state, { key }, into, first = 0) {
      for (let i = 0; i < into.length; i++) into[i] = Math.fround(valueAt(state, key, first + i));
    },
  });
}
