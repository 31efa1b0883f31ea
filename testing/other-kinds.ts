/** Families of the kinds that the corpus lacks, laid out word by word. Each is the root and then its members. */
import { ending, head, MARKER, numbering, ramp, real, zeros } from './words.ts';

/** Two unit squares side by side along X. */
export const STRIP = [0, 1].flatMap((y) => [0, 1, 2].map((x) => [x, y, 0]));
const TWO_SHELLS = [
  [1, 2, 5, 4, 1],
  [2, 3, 6, 5, 1],
];
/** A shell's record is one stress tensor and a plastic strain. */
export const OF_STRIP = { 16: 6, 31: 2, 32: 1, 33: 7, 36: 1, 43: 1000, 44: 1000 };
export const stripMesh = [real(STRIP), TWO_SHELLS];
export const stripState = (time) => [real(time, STRIP), ramp(10 * time, 14)];
const closed = (...states) => [states, real(MARKER)];

/** Mode n lifts each node by n·x²/100, and the second has the lowest frequency. */
export const modes = (type = 11) => [
  [head({ ...OF_STRIP, 11: type, 20: 2 }), stripMesh, ending()],
  closed(
    [40, 12.5, 90].map((frequency, at) => [
      real(
        frequency,
        STRIP.map(([x]) => [0, 0, ((at + 1) * x * x) / 100]),
      ),
      ramp(at, 14),
    ]),
  ),
];

/** The second mesh starts at time 2 from the shape then, with shell 2 cut in two: one half keeps its label. */
export function adaptive() {
  const lifted = (points, time) => points.map(([x, y]) => [x, y, (time * x) / 10]);
  const fine = [...STRIP, [1.5, 0, 0], [1.5, 1, 0]];
  const meshOf = (points, shells, labels, times) => {
    const ids = numbering({ node: points.map((_, at) => at + 1), shell: labels, parts: [7] });
    const state = (time) =>
      real(
        time,
        lifted(points, time),
        labels.map((label) => [100 * time + label, zeros(6)]),
      );
    const control = head({ ...OF_STRIP, 16: points.length, 31: shells.length, 39: ids.length });
    return [[control, real(lifted(points, times[0])), shells, ids, ending()], closed(times.map(state))];
  };
  return {
    d3plot: meshOf(STRIP, TWO_SHELLS, [1, 2], [0, 1]),
    d3plotaa: meshOf(fine, [TWO_SHELLS[0], [2, 7, 8, 5, 1], [7, 3, 6, 8, 1]], [1, 2, 3], [2, 3]),
  };
}

const names = (...all) => all.map((name) => [...name.padEnd(8)].map((letter) => letter.charCodeAt(0)));

/** Bag 5 has three particles, of which state n has n. Particle p is at (p/2, 0.5, time) and moves at (0, 0, p). */
export function airbag() {
  const described = [
    [4, 14, 3, 2],
    [1, 1, 1, 1],
    [1, 1, 1, ...new Array(11).fill(2)],
    [1, 2],
    names('Start N', 'Npart', 'Bag ID', 'NGas'),
    names(
      'GasC ID',
      'Cham ID',
      'Leakage',
      'Mass',
      'Radius',
      'Spin En',
      'Tran En',
      'NS dist',
      'Pos x',
      'Pos y',
      'Pos z',
      'Vel x',
      'Vel y',
      'Vel z',
    ),
    names('Act Gas', 'Bag Vol'),
  ];
  const particle = (p, time) => [p, 1, -1, real(p / 8, 0.125, 0, 0, p === 1 ? 1e10 : 2, p / 2, 0.5, time, 0, 0, p)];
  const state = (time) => [stripState(time), time + 1, real(20 + time), [1, 2, 3].map((p) => particle(p, time))];
  return [
    [head({ ...OF_STRIP, 54: 3001 }), described, stripMesh, [1, 3, 5, 1], ending()],
    closed([0, 1, 2].map(state)),
  ];
}

/** One square of road under the strip, which moves along X at 3. */
export const roadMesh = [
  [4, 1, 1, 1],
  [51, 52, 53, 54],
  real([0, 0, -1], [2, 0, -1], [2, 1, -1], [0, 1, -1]),
  [9, 1, 51, 52, 53, 54],
];
export const roadState = (time) => real(3 * time, 0, 0, 3, 0, 0);
export const road = () => [
  [head({ ...OF_STRIP, 15: 6 }), stripMesh, roadMesh, ending()],
  closed([0, 1].map((time) => [stripState(time), roadState(time)])),
];

/** ICFD above the strip: one tetrahedron, which is two from time 2, and one face of it. Pressure is 10·time + a node's place. */
export function fluid() {
  const points = [
    [0, 0, 1],
    [1, 0, 1],
    [0, 1, 1],
    [0, 0, 2],
    [1, 1, 2],
  ];
  const described = [
    [15, 2, 37, 1021, 1, 1, 40],
    [16, 1, 46, 1, 1, 41],
  ];
  const state = (time) => {
    const own = points.slice(0, time < 2 ? 4 : 5);
    const cells = [
      [1, 2, 3, 4, 1],
      [2, 3, 4, 5, 1],
    ].slice(0, own.length - 3);
    const volume = [own.length, own.length, cells.length, 0, 0, 0, own.map((_, at) => 21 + at), real(own), cells];
    const values = [ramp(10 * time, own.length), real(own.map((_, at) => [at, 2 * at, time]))];
    return [stripState(time), volume, values, [3, 3, 1], [24, 22, 21], [1, 2, 3, 3, 1], real(7, 8, 9)];
  };
  return [[head({ ...OF_STRIP, 48: 67108864, 49: 2 }), stripMesh, described, ending()], closed([0, 1, 2].map(state))];
}

/**
 * EM on the strip, which rises by its time: a conductivity in its shells, and boundary elements on them. At its four
 * points face n has a surface current along X of 10n·time + 0 to 3. `flags` are those of the boundary's description.
 */
export function conductor(flags = 7, placesOf = (points) => points) {
  const lifted = (time) => STRIP.map(([x, y]) => [x, y, time]);
  const boundary = [
    [14, 8, 6, 2, 4, 1, flags, [1, 2, 3, 4, 5, 6], real(STRIP), TWO_SHELLS],
    flags & 2 ? [2, 2, [1, 2, 1], [2, 3, 1], [2, 1], [1, 2, 2]] : [],
    flags & 4 ? [TWO_SHELLS, 1, zeros(6)] : [],
    [1, 1018],
  ];
  const state = (time) => [
    real(time, lifted(time), zeros(14), flags & 1 ? placesOf(lifted(time)) : []),
    real([1, 2].map((face) => [0, 1, 2, 3].map((point) => [10 * face * time + point, 0, 0]))),
    real(5, 6),
  ];
  const described = [boundary, [11, 2, 6, 2, 1, 33]];
  return [[head({ ...OF_STRIP, 48: 67108864, 49: 2 }), stripMesh, described, ending()], closed([0, 1, 2].map(state))];
}
