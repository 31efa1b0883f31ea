/** Binary STL of the outside, in one state. */
import { cross, ELEMENT_KINDS, minus, NODES_PER_ELEMENT, norm, pointOf, unit, type Vector3 } from '@crumple/dbformat';
import type { Piece } from '../files/write-output.ts';
import { isPlaced, Outside } from './faces.ts';
import type { Export, Scope } from './scope.ts';

const TRIANGLE_BYTES = 50;
const TRIANGLES_AT_ONCE = 20_000;

function normalOf([a, b, c]: readonly Vector3[]): Vector3 {
  const normal = cross(minus(b, a), minus(c, a));
  return norm(normal) > 0 ? unit(normal) : normal;
}

function* piecesOf(scope: Scope): Generator<Piece> {
  const [{ model }, [state]] = [scope.source, scope.states];
  const [positions, corners] = [scope.positionsIn(state), [] as number[]];
  for (const face of new Outside(model.mesh).faces(scope.presentIn(state))) {
    const { nodes } = face;
    for (let at = 2; at < nodes.length && isPlaced(face, positions); at++)
      corners.push(nodes[0], nodes[at - 1], nodes[at]);
  }
  scope.source.checkUnchanged(state);
  const head = Buffer.alloc(84, ' ');
  head.write(`Crumple: state ${state}, time ${model.times[state - 1] ?? 0}`);
  head.writeUInt32LE(corners.length / 3, 80);
  yield { name: '', bytes: head };
  for (let first = 0; first < corners.length; first += 3 * TRIANGLES_AT_ONCE) {
    const some = corners.slice(first, first + 3 * TRIANGLES_AT_ONCE);
    const bytes = Buffer.alloc((some.length / 3) * TRIANGLE_BYTES);
    for (let at = 0; at < some.length; at += 3) {
      const points = some.slice(at, at + 3).map((node) => pointOf(positions, node));
      const terms = [...normalOf(points), ...points.flat()];
      for (const [word, term] of terms.entries()) bytes.writeFloatLE(term, (at / 3) * TRIANGLE_BYTES + 4 * word);
    }
    yield { name: '', bytes };
  }
}

export function stl(scope: Scope): Export {
  scope.keepOnly(ELEMENT_KINDS.filter((kind) => NODES_PER_ELEMENT[kind] > 2));
  return { notes: [...scope.notes], pieces: piecesOf(scope) };
}
