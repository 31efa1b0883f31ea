import {
  type Attachment,
  type Blanked,
  type BlankingOperation,
  blankingAfter,
  elementsOf,
  type Items,
  indicesOf,
  partsOfElements,
  setOf,
  shownElements,
  withAttached,
} from '@crumple/analysis';
import type { Context } from '../../engine/enquiries.ts';

export const blankItems = ({ run, view }: Context, operation: BlankingOperation, items: Items): Blanked =>
  blankingAfter(run.mesh, view.parts, operation, items);

/** From some items, or else from all that is not blanked. */
export function findAttached({ run: { mesh }, view }: Context, from: Items | undefined, how: Attachment): Blanked {
  return withAttached(mesh, view.parts, from ? setOf(mesh, from, 'node') : shownElements(mesh, view.parts), how);
}

/** The labels of the parts that have elements blanked or unblanked singly. */
export function partlyBlanked({ run: { mesh }, view }: Context): number[] {
  const sets = [view.parts.blanked, view.parts.unblanked].map((items) =>
    partsOfElements(mesh, elementsOf(mesh, items)),
  );
  return sets.flatMap((set) => Array.from(indicesOf(set), (part) => mesh.parts[part].label));
}
