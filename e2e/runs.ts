/** Runs whose pictures are known without drawing them. */
import { cubes, meshOf } from '../testing/families.ts';
import { specOf } from '../testing/structures.ts';

const parts = (...titles) => titles.map((title, index) => ({ label: 10 * (index + 1), title }));

/** States at times 1, 2 and so on. `column(key, state, entity, point)` gives values, or undefined. */
export const statesOf = (count, column) =>
  Array.from({ length: count }, (_, index) => ({
    time: index + 1,
    values: ({ key, entity, point }) => column(key, index + 1, entity, point),
  }));

/**
 * 4 by 1 by 2 unit cubes, labelled from 1000 along X and then upward. The two columns at low X are "Left". In state n,
 * sxx is n times 10, 20, 30, 40 in the lower layer and a tenth of that in the upper. State 3 deletes the last upper cube.
 */
export function bar(states = 3) {
  const { positions, hexahedra } = cubes(4, 1, 2);
  const solid = hexahedra.map((cell, index) => [...cell, index % 4 < 2 ? 0 : 1]);
  const columns = {
    sxx: (state) => [10, 20, 30, 40, 1, 2, 3, 4].map((value) => value * state),
    alive: (state) => solid.map((_, index) => Number(state < 3 || index < 7)),
    vx: () => positions.map(([x]) => x),
  };
  return {
    mesh: meshOf(positions, { solid }, parts('Left', 'Right <b>&')),
    content: { velocity: true },
    states: statesOf(states, (key, state, entity) =>
      ['node', 'solid'].includes(entity) ? columns[key]?.(state) : undefined,
    ),
  };
}

/** A strip of 4 unit shells along X, with sxx of 0, −100 and 100 on its middle, bottom and top. A beam and a particle lie beside it. */
export function strip() {
  const positions = [
    ...[0, 1].flatMap((y) => [0, 1, 2, 3, 4].map((x) => [x, y, 0])),
    [0, -0.5, 0],
    [4, -0.5, 0],
    [2, 1.6, 0],
  ];
  const rows = { shell: [0, 1, 2, 3].map((i) => [i, i + 1, i + 6, i + 5, 0]), beam: [[10, 11, 1]], sph: [[12, 2]] };
  const column = (key, _, entity, point) => {
    if (key === 'sxx' && entity === 'shell') return new Array(4).fill([0, -100, 100][point]);
    return { bfx: [7], radius: [0.4], vx: entity === 'node' ? positions.map(([x]) => x) : undefined }[key];
  };
  return {
    mesh: meshOf(positions, rows, parts('Strip', 'Rod', 'Drop')),
    content: { velocity: true },
    states: statesOf(1, column),
  };
}

/** 2 by 2 unit shells, which move 1 along Y in their one state. Node 104 is in the middle, and `vx` is X. */
export function plate(columns = {}) {
  const positions = [0, 1, 2].flatMap((y) => [0, 1, 2].map((x) => [x, y - 1, 0]));
  const shell = [0, 1, 3, 4].map((node) => [node, node + 1, node + 4, node + 3]);
  const state = { 'node/cy': positions.map(([, y]) => y + 1), 'node/vx': positions.map(([x]) => x), ...columns };
  return specOf(meshOf(positions, { shell }), [state]);
}

/** Two beams along X, whose third node is on the side of +Y. Words 10 and 11 of the first give it double curvature. */
export function beams() {
  const mesh = meshOf(
    [
      [0, 0, 0],
      [1, 0, 0],
      [2, 0, 0],
      [0, 1, 0],
    ],
    {
      beam: [
        [0, 1, 0, 3],
        [1, 2, 0, 3],
      ],
    },
  );
  return specOf(
    mesh,
    [{ 'beam/bmzz': [8, -4], 'beam/bmyy': [8, -4], 'beam/beax/1': [-8, 0], 'beam/bsxx/2': [-8, 0] }],
    { beamPoints: 3 },
  );
}

/** One thick shell, 4 long and 1 thick along Y, with sxx of 0, 30 and 90 on its bottom, middle and top. */
export function thickShell() {
  const positions = [0, 1].flatMap((y) => [
    [0, y, 0],
    [0, y, 1],
    [4, y, 1],
    [4, y, 0],
  ]);
  return specOf(meshOf(positions, { tshell: [[0, 1, 2, 3, 4, 5, 6, 7]] }), [
    { 'tshell/sxx/0': [30], 'tshell/sxx/1': [0], 'tshell/sxx/2': [90] },
  ]);
}

/**
 * 4 by 1 by 1 unit cubes under an sxx of 10, 20, 30 and 40. In state 2 they have turned a quarter about Z and moved 5
 * along X, and in state 3 their far end is also pushed in by 0.25. Nodes 100, 101 and 105 lie along their own X and Y.
 */
export function tumblingBar() {
  const { positions, hexahedra } = cubes(4, 1, 1);
  const solid = hexahedra.map((cell, index) => [...cell, index < 2 ? 0 : 1]);
  const turned = (push) => ({
    'node/cx': positions.map(([, y]) => 5 - y),
    'node/cy': positions.map(([x]) => (x === 4 ? x - push : x)),
    'solid/syy': [10, 20, 30, 40],
  });
  return specOf(meshOf(positions, { solid }, parts('Near', 'Far')), [
    { 'solid/sxx': [10, 20, 30, 40] },
    turned(0),
    turned(0.25),
  ]);
}

/** A cube of 9³ solids in three parts, with a lid of shells and a row of beams. It shears, and erodes from one corner inward. */
export function erodingCube() {
  const { positions, hexahedra } = cubes(9, 9, 9);
  const rows = {
    solid: hexahedra.map((cell, at) => [...cell, Math.floor((at % 9) / 3)]),
    shell: hexahedra.slice(-27).map((cell) => [...cell.slice(4), 3]),
    beam: hexahedra.slice(0, 9).map((cell) => [cell[0], cell[1], 4]),
  };
  const field = (cells, state, of) => cells.map(([node]) => of(...positions[node], state));
  const wave = (x, y, z, state) => state * (50 - (x - 4) ** 2 - (y - 4.2) ** 2 - (z - 3.9) ** 2);
  const states = [1, 2, 3, 4].map((state) => ({
    'node/cx': positions.map(([x, , z]) => x + 0.0123 * state * z * z),
    'solid/sxx': field(rows.solid, state, wave),
    'solid/sxy': field(rows.solid, state, (x, _y, z) => x + z),
    'shell/sxx': field(rows.shell, state, wave),
    'solid/alive': field(rows.solid, state, (x, y, z) => Number(Math.hypot(x - 8, y, z - 8) > state)),
  }));
  return specOf(meshOf(positions, rows, parts('A', 'B', 'C', 'Lid', 'Rod')), states);
}
