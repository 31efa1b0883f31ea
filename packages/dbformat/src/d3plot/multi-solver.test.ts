/** The domains of the other solvers, in files that are laid out here word by word. */
import { describe, expect, test } from 'vitest';
import { conductor, fluid, OF_STRIP, stripMesh, stripState } from '../../../../testing/other-kinds.ts';
import { ending, head, MARKER, open, ramp, real } from '../../../../testing/words.ts';
import { readColumn } from '../model.ts';

const values = (model, state, entity, key, point = 0) => [...readColumn(model, state, { entity, key, point })];
const END = real(MARKER);

describe('multi-solver domains', () => {
  test.each([
    ['that move, with edge and node domains', conductor(7), 2],
    ['that stay where they are', conductor(0), 0],
    ['that are said to move and have no coordinates in a state', conductor(1, () => []), 0],
  ])('EM boundary elements %s have values at their points', (_, members, height) => {
    const model = open(...members);
    expect([0, 3].map((point) => values(model, 3, 'segment', 'emsjx', point))).toEqual([
      [20, 40],
      [23, 43],
    ]);
    const heights = values(model, 3, 'node', 'cz');
    expect([heights[model.mesh.elements.segment.nodes[0]], values(model, 3, 'shell', 'emsig')]).toEqual([
      height,
      [5, 6],
    ]);
  });

  test('boundary elements that do not start where they were described are left out', () => {
    const model = open(...conductor(1, (points) => points.toReversed()));
    expect([model.mesh.elements.segment.labels.length, model.warnings.at(-1)]).toEqual([
      0,
      expect.stringContaining('(EM surface), which Crumple does not show'),
    ]);
  });

  test("an adaptive 2D fluid is found after particles and the structure's surface, which are stepped over", () => {
    const described = [
      [17, 1, 1023],
      [33, 1, 75, 1, 1, 1],
      [43, 1, 87, 1, 1, 9, 1, 1],
      [44, 1, 87, 1, 1, 4],
    ];
    const square = [[4, 4, 1], [1, 2, 3, 4], real([0, 0, 1], [1, 0, 1], [1, 1, 1], [0, 1, 1]), [1, 2, 3, 4, 1]];
    const state = (time) => [
      [stripState(time), [2, ramp(0, 12)], [3, 3, 1, [1, 2, 5], [1, 2, 5, 5, 1], ramp(0, 3)]],
      [square, ramp(10 * time, 4), [2, 2, 1, [1, 2], ramp(0, 6), [1, 2, 1], ramp(0, 2)]],
    ];
    const model = open(
      [head({ ...OF_STRIP, 48: 67108864, 49: 4 }), stripMesh, described, ending()],
      [state(1), state(2), END],
    );
    expect([values(model, 2, 'node', 'fp').slice(6), model.warnings.at(-1)]).toEqual([
      [20, 21, 22, 23],
      expect.stringContaining("stochastic particles, loads on the structure's surface, Dual CESE surface"),
    ]);
  });

  test('a fluid that is remeshed has each mesh in its own states, and its surface is on its nodes', () => {
    const model = open(...fluid());
    expect([1, 2, 3].map((state) => values(model, state, 'cell', 'alive'))).toEqual([
      [1, 0, 0],
      [1, 0, 0],
      [0, 1, 1],
    ]);
    const of = (state, key) => values(model, state, 'node', key).filter((value) => !Number.isNaN(value));
    expect([of(2, 'fp'), of(3, 'fp'), of(3, 'fvy'), of(3, 'fshear')]).toEqual([
      [10, 11, 12, 13],
      [20, 21, 22, 23, 24],
      [0, 2, 4, 6, 8],
      [7, 8, 9],
    ]);
    const heights = values(model, 3, 'node', 'cz');
    expect(Array.from(model.mesh.elements.face.nodes, (node) => heights[node])).toEqual([2, 1, 1, 1]);
    expect(values(model, 3, 'shell', 'sxx')).toEqual([20, 27]);
  });

  test('EM values are on the structure, at its points and its nodes, and CESE values in cells of their own', () => {
    const described = [
      [8, 4, 6, 2, 2, 2, 33, 1008],
      [23, 6, 2, 5, 2, 1, 32],
      [2, 1, 8, 1, [1, 2, 3, 4, 5, 6, 7, 8], ramp(0, 24), [1, 2, 3, 4, 5, 6, 7, 8, 1], 1, 21, 1, 1, 3, 77],
    ];
    const model = open(
      [head({ ...OF_STRIP, 48: 67108864, 49: 3 }), stripMesh, described, ending()],
      [stripState(1), real(1, 2, 3, 4), ramp(10, 12), real(55, 22), real(9), END],
    );
    expect([values(model, 1, 'shell', 'emsig', 1), values(model, 1, 'shell', 'emjz', 0)]).toEqual([
      [2, 4],
      [12, 18],
    ]);
    expect(values(model, 1, 'node', 'emphin').slice(0, 6)).toEqual([
      Number.NaN,
      22,
      Number.NaN,
      Number.NaN,
      55,
      Number.NaN,
    ]);
    expect([[...model.mesh.elements.cell.labels], values(model, 1, 'cell', 'cep')]).toEqual([[77], [9]]);
  });
});
