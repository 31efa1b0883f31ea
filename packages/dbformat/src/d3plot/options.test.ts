/** The options that no corpus file has, in files that are laid out here word by word. */
import { describe, expect, test } from 'vitest';
import { hasCorpus } from '../../../../testing/corpus.ts';
import { familyOf, openCase } from '../../../../testing/families.ts';
import {
  adaptive,
  airbag,
  modes,
  OF_STRIP,
  road,
  roadMesh,
  roadState,
  STRIP,
  stripMesh,
  stripState,
} from '../../../../testing/other-kinds.ts';
import { ending, filesOf, head, MARKER, numbering, open, ramp, real, title, zeros } from '../../../../testing/words.ts';
import { readColumn } from '../model.ts';
import { openD3plot } from './open.ts';

const values = (model, state, entity, key, point = 0) => [...readColumn(model, state, { entity, key, point })];
const near = (list) => list.map((value) => expect.closeTo(value, 5));
const END = real(MARKER);

describe('rigid-body compression', () => {
  const shells = [
    [1, 2, 5, 4, 1],
    [2, 3, 6, 5, 2],
  ];
  const compressed = { ...OF_STRIP, 36: -10001, 51: 2 };
  const types = [1, 2, 20, 24];

  test.each([5, 7])('with NDIM %i a rigid shell has no results, and the next has the first record', (NDIM) => {
    const root = [head({ ...compressed, 15: NDIM }), types, real(STRIP), shells, NDIM === 7 ? roadMesh : [], ending()];
    const model = open(root, [real(0, STRIP), ramp(70, 7), real(1, 0), NDIM === 7 ? roadState(1) : [], END]);
    expect(values(model, 1, 'shell', 'sxx')).toEqual([Number.NaN, 70]);
    expect(values(model, 1, 'shell', 'alive')).toEqual([1, 0]);
    expect(model.warnings).toEqual([]);
  });

  test('a count of rigid shells that the parts contradict is refused', () => {
    const root = [head({ ...compressed, 15: 5 }), [1, 2, 24, 24], real(STRIP), shells, ending()];
    expect(() => open(root, [real(0, STRIP), ramp(70, 7), real(1, 2), END])).toThrow(
      'leaves out 1 rigid shell and has 0',
    );
  });

  test.each([true, false])('a d3part is read whether or not its rigid shells have records (%s)', (has) => {
    const root = [head({ ...compressed, 11: 5, 15: 5 }), types, real(STRIP), shells, ending()];
    const state = (time) => [real(time, STRIP), has ? ramp(60, 7) : [], ramp(70, 7), real(1, 2)];
    expect(values(open(root, [state(0), state(1), END]), 2, 'shell', 'sxx')).toEqual([has ? 60 : Number.NaN, 70]);
  });

  // The whole strip turns about Z through the rigid square's centre at 0.3 a unit of time, and rises at 2.
  const turned = ([x, y], time) => {
    const [cos, sin] = [Math.cos(0.3 * time), Math.sin(0.3 * time)];
    return [0.5 + cos * (x - 0.5) - sin * (y - 0.5), 0.5 + sin * (x - 0.5) + cos * (y - 0.5), 2 * time];
  };
  function moving({
    NDIM,
    byRows,
    hasTypes,
    hasRoad,
    times = [0, 1, 2],
    nodes = [
      [1, 2, 4, 5],
      [3, 6],
    ],
  }) {
    const [rigid, active] = nodes;
    const bodies = [1, 1, rigid.length, rigid, active.length, active];
    const root = [
      head({ ...compressed, 15: NDIM, 21: 1, 22: 1 }),
      hasTypes ? types : [],
      real(STRIP),
      shells,
      bodies,
      hasRoad ? roadMesh : [],
      ending(),
    ];
    const state = (time) => {
      // Its own axes start a third of a turn from the global ones.
      const axes = [
        [0, 1, 0],
        [0, 0, 1],
        [1, 0, 0],
      ].map(([x, y, z]) => [
        ...turned([x + 0.5, y + 0.5], time)
          .slice(0, 2)
          .map((term) => term - 0.5),
        z,
      ]);
      const matrix = byRows ? axes : [0, 1, 2].map((i) => axes.map((axis) => axis[i]));
      const rates = NDIM === 8 ? [0, 0, 2, 0, 0, 0.3, zeros(6)] : [];
      const ofNodes = real(
        time,
        active.map((node) => turned(STRIP[node - 1], time)),
        zeros(6 * active.length),
      );
      return [
        ofNodes,
        ramp(70, hasTypes ? 7 : 14),
        real(1, 2),
        hasRoad ? roadState(time) : [],
        real(0.5, 0.5, 2 * time, matrix, rates),
      ];
    };
    return open(root, [times.map(state), END]);
  }
  const cases = [8, 9].flatMap((NDIM) =>
    [true, false].flatMap((byRows) =>
      [true, false].flatMap((hasTypes) => [true, false].map((hasRoad) => ({ NDIM, byRows, hasTypes, hasRoad }))),
    ),
  );

  test.each(cases)('rigid nodes follow their body in %j', (options) => {
    const model = moving(options);
    for (const [axis, name] of [...'xyz'].entries()) {
      expect(values(model, 3, 'node', `c${name}`).slice(0, 6)).toEqual(
        near(STRIP.map((point) => turned(point, 2)[axis])),
      );
      expect(values(model, 3, 'node', `d${name}`)[0]).toBeCloseTo(turned(STRIP[0], 2)[axis], 5);
    }
    const [x, y] = turned(STRIP[0], 2);
    const rates = ['vx', 'vy', 'vz', 'ax'].map((key) => values(model, 3, 'node', key)[0]);
    expect(rates).toEqual(
      options.NDIM === 8
        ? near([-0.3 * (y - 0.5), 0.3 * (x - 0.5), 2, -0.09 * (x - 0.5)])
        : rates.map(() => Number.NaN),
    );
    expect(model.warnings).toEqual([]);
  });

  test('what the file cannot show about its bodies is said', () => {
    const options = { NDIM: 9, byRows: true, hasTypes: true };
    expect(moving({ ...options, nodes: [[1, 2, 3, 4, 5, 6], []] }).warnings.join()).toContain(
      'may be turned the wrong way',
    );
    const late = moving({ ...options, times: [1, 2] });
    expect(late.warnings.join()).toContain('their nodes have no results');
    expect(values(late, 1, 'node', 'cx')[0]).toBeNaN();
  });
});

test('a road has nodes of its own, which move with its surface', () => {
  const model = open(...road());
  expect([...model.mesh.elements.road.nodes]).toEqual([6, 7, 8, 9]);
  expect(values(model, 2, 'node', 'cx')).toEqual([0, 1, 2, 0, 1, 2, 3, 5, 5, 3]);
  expect(values(model, 2, 'node', 'vx').slice(5)).toEqual([Number.NaN, 3, 3, 3, 3]);
  expect(values(model, 2, 'shell', 'sxx')).toEqual([10, 17]);
});

describe('elements with more nodes than corners', () => {
  const solids = [
    [1, 2, 3, 4, 5, 6, 7, 8, 1],
    [1, 2, 3, 4, 5, 6, 7, 8, 1],
  ];
  const ids = numbering({ node: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], solid: [31, 32], parts: [4] });
  const control = { 16: 10, 23: 2, 27: 7, 39: ids.length, 43: 1000, 44: 1000 };
  const state = (more = []) => [ramp(1, 31), ramp(100, 14), more];

  test.each([true, false])(
    'a ten-node tetrahedron keeps its corners, with its last nodes early (%s) or late',
    (isEarly) => {
      const extra = [9, 10, 0, 0];
      const model = open(
        [head({ ...control, 23: -2 }), ramp(0, 30), solids, isEarly ? [extra, ids] : [ids, extra], ending()],
        [state(), END],
      );
      expect([...model.mesh.elements.solid.nodes]).toEqual([0, 1, 2, 3, 3, 3, 3, 3, 0, 1, 2, 3, 4, 5, 6, 7]);
      expect(values(model, 1, 'solid', 'sxx')).toEqual([100, 107]);
    },
  );

  test.each([
    ['20-node hexahedra', { 64: 1 }, 13],
    ['27-node hexahedra', { 66: 2, 74: 1 }, 56],
    ['27-node hexahedra of R10', { 66: 2, 74: 1 }, 40],
    ['15-node tetrahedra', { 69: 1, 74: 1 }, 16],
    ['15-node tetrahedra in 8 words', { 69: 1, 74: 1 }, 8],
    ['cubic solids', { 71: 1, 72: 1, 73: 1, 75: 1 }, 127],
  ])('%s have their centre values', (_, words, length) => {
    const parts = words[74] || words[75] ? [1, [1, 1, 0, 24, 27, 27, 7, 0, 0]] : [];
    const model = open(
      [head({ ...control, 57: 64, ...words }), parts, ramp(0, 30), solids, ids, new Array(length).fill(1), ending()],
      [state(), END],
    );
    expect([values(model, 1, 'solid', 'epl'), model.provenance.title, model.warnings]).toEqual([
      [106, 113],
      'Laid by hand',
      [],
    ]);
  });

  test('the values at each point of a quadratic solid are stepped over, and that is said', () => {
    const root = [
      head({ ...control, 36: -10000, 57: 64, 66: 2, 74: 2 }),
      1,
      [1, 1, 0, 24, 27, 3, 7, 0, 0],
      ramp(0, 30),
      solids,
      ids,
      zeros(56),
      ending(),
    ];
    const model = open(root, [state([ramp(500, 2 * 3 * 7), real(0, 1)]), END]);
    expect(values(model, 1, 'solid', 'alive')).toEqual([0, 1]);
    expect(model.warnings.join()).toContain('each point of its higher-order solids');
  });

  test('an eight-node shell is its corners', () => {
    const model = open([head({ ...OF_STRIP, 55: 1 }), stripMesh, [2, 1, 2, 3, 4], ending()], [stripState(1), END]);
    expect([values(model, 1, 'shell', 'sxx'), model.provenance.title]).toEqual([[10, 17], 'Laid by hand']);
  });
});

test.each([1, 2])('labels of 64 bits are read from words of 32, with %i words for the id of a title', (idWords) => {
  const ids = numbering({ node: [1, 2, 3, 4, 5, 2 ** 33 + 6], shell: [9_000_000_001, 7], parts: [5_000_000_000] });
  const halves = ids.map((id) => [...new Int32Array(BigInt64Array.of(BigInt(id)).buffer)]);
  const titles = ending(90001, 1, [1, 0].slice(0, idWords), title('Wide'));
  const { mesh, times } = open(
    [head({ ...OF_STRIP, 11: 1001, 39: ids.length }), stripMesh, halves, titles],
    [stripState(1), END],
  );
  expect([mesh.nodeLabels[5], ...mesh.elements.shell.labels]).toEqual([2 ** 33 + 6, 9_000_000_001, 7]);
  expect([mesh.parts, times]).toEqual([[{ label: 5_000_000_000, title: 'Wide' }], [1]]);
});

test('airbag particles exist once they are injected, at the places that the state gives', () => {
  const model = open(...airbag());
  expect([0, 1, 2, 3].map((state) => values(model, state, 'abp', 'alive'))).toEqual([
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
    [1, 1, 1],
  ]);
  expect(['cx', 'cz', 'vz'].map((key) => values(model, 3, 'node', key).slice(6))).toEqual([
    [0.5, 1, 1.5],
    [2, 2, 2],
    [1, 2, 3],
  ]);
  expect(['gas', 'leak', 'mass', 'nsdist'].map((key) => values(model, 2, 'abp', key))).toEqual([
    [1, 2, Number.NaN],
    [-1, -1, Number.NaN],
    [0.125, 0.25, Number.NaN],
    [Number.NaN, 2, Number.NaN],
  ]);
  expect(values(model, 3, 'part', 'bagvol')).toEqual([Number.NaN, 22]);
});

test.skipIf(!hasCorpus)('in a real run, a discrete sphere appears where its solid has failed', () => {
  const model = openCase('hvi-des-plates');
  const [solids, spheres] = ['solid', 'des'].map((entity) => values(model, 1, entity, 'alive'));
  expect(spheres.filter(Boolean)).toHaveLength(560);
  expect(spheres).toEqual(solids.map((alive) => 1 - alive));
  // The stored pressure is that of the stored stresses, so both are in their places.
  const [xx, yy, zz, pressure] = ['sxx', 'syy', 'szz', 'desp'].map((key) => values(model, 1, 'des', key));
  expect(Math.max(...pressure.map(Math.abs))).toBeGreaterThan(50);
  expect(pressure.map(Math.abs)).toEqual(near(xx.map((_, at) => Math.abs(xx[at] + yy[at] + zz[at]) / 3)));
});

test('the meshes of an adaptive run are one timeline, on which an element lives while its mesh does', () => {
  const model = openD3plot(
    Object.entries(adaptive()).flatMap(([root, members]) => familyOf(filesOf(...members), root)),
  );
  expect([model.times, [...model.mesh.elements.shell.labels], model.mesh.parts.length]).toEqual([
    [0, 1, 2, 3],
    [1, 2, 2, 3],
    1,
  ]);
  expect([0, 2, 3].map((state) => values(model, state, 'shell', 'alive'))).toEqual([
    [1, 1, 0, 0],
    [1, 1, 0, 0],
    [1, 0, 1, 1],
  ]);
  expect([4, 2].map((state) => values(model, state, 'shell', 'sxx'))).toEqual([
    [301, Number.NaN, 302, 303],
    [101, 102, Number.NaN, Number.NaN],
  ]);
  // An old node has moved from where it began, and a new one from where it was made.
  expect(values(model, 4, 'node', 'dz')).toEqual(near([0, 0.3, 0.6, 0, 0.3, 0.6, 0.15, 0.15]));
  expect(model.filesOf(4)).toEqual(['d3plotaa01']);
});

test('three temperatures for each node are three arrays, and the flux follows them', () => {
  const model = open([head({ ...OF_STRIP, 19: 3, 33: 0 }), stripMesh, ending()], [real(1, STRIP), ramp(0, 36), END]);
  expect(['tlayer1', 'tlayer2', 'tlayer3', 'tfy'].map((key) => values(model, 1, 'node', key)[1])).toEqual([
    1, 7, 13, 22,
  ]);
  expect(model.warnings).toEqual([expect.stringContaining('descriptions differ')]);
});

describe('families over frequency', () => {
  test('modes come in any order of frequency, with displacements as they are stored', () => {
    const model = open(...modes());
    expect([model.provenance.format, model.provenance.axis, model.times, model.warnings]).toEqual([
      'd3eigv',
      'mode',
      [40, 12.5, 90],
      [],
    ]);
    expect(values(model, 2, 'node', 'dz')).toEqual(near([0, 0.02, 0.08, 0, 0.02, 0.08]));
  });

  test.each([
    [21, 'd3ssd', 'without their phase'],
    [22, 'd3spcm', 'without signs'],
    [23, 'd3psd', 'spectral densities'],
    [24, 'd3rms', 'root mean squares'],
  ])('type %i, a %s, says what its values are', (type, format, warning) => {
    const model = open(...modes(type));
    expect([model.provenance.format, values(model, 3, 'shell', 'sxx'), model.warnings]).toEqual([
      format,
      [2, 9],
      [expect.stringContaining(warning)],
    ]);
  });

  test('fatigue results and acoustic pressures are not passed off as stresses and velocities', () => {
    const fatigue = open(...modes(25));
    expect([values(fatigue, 1, 'shell', 'ftg2'), fatigue.fields.some(({ key }) => key === 'sxx')]).toEqual([
      [1, 8],
      false,
    ]);
    const ofNodes = [STRIP.map(() => [3, 4, 5]), STRIP.map(() => [94, 1, 2])];
    const sound = open(
      [head({ ...OF_STRIP, 11: 26, 21: 1, 22: 1, 33: 0 }), stripMesh, ending()],
      [real(440, STRIP, ofNodes), END],
    );
    expect(['apre', 'apim', 'apm', 'spl', 'avim'].map((key) => values(sound, 1, 'node', key)[5])).toEqual([
      3, 4, 5, 94, 2,
    ]);
    expect(sound.fields.some(({ key }) => key === 'vx')).toBe(false);
  });
});

describe('interface force files', () => {
  const segments = (words, width) =>
    open(
      [head({ 16: 6, 31: 2, 32: 2, 33: width, 51: 0, ...words }), stripMesh, ending()],
      [real(1, STRIP), ramp(1, 2 * Math.abs(width)), END],
    );
  const firstOf = (model, keys) => keys.map((key) => values(model, 1, 'segment', key)[0]);

  test('the default record and a chosen one put the peak pressure in different places', () => {
    expect(firstOf(segments({ 11: 4 }, 23), ['cn', 'ct', 'cgap', 'cen', 'cpp', 'cpt'])).toEqual([1, 2, 17, 21, 22, 23]);
    const chosen = segments({ 11: 4, 54: 12, 60: 3, 61: 3, 63: 5 }, 23);
    expect(firstOf(chosen, ['cn', 'cpp', 'cpt', 'ct', 'cgap', 'cen', 'if12'])).toEqual([1, 2, 3, 4, 7, 11, 12]);
  });

  test.each([
    ['fsifor', { 11: 4 }, -8, { cn: 1, cfx: 2, cslip: 5, csvz: 8 }],
    ['blstfor', { 11: 6 }, 7, { cn: 1, cwave: 2, cinc: 3, cwindz: 7 }],
    ['cpmfor', { 11: 7 }, 4, { cn: 1, cfz: 4 }],
    ['intfor', { 11: 4 }, 9, { if1: 1, if9: 9 }],
  ])('%s', (format, words, width, expected) => {
    const model = segments(words, width);
    expect([model.provenance.format, firstOf(model, Object.keys(expected))]).toEqual([format, Object.values(expected)]);
  });
});
