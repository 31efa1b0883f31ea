import { ELEMENT_KINDS, type ElementKind, type Mesh } from '@crumple/dbformat';
import { type Items, itemsBy } from './items.ts';
import { rangesOfLabels } from './ranges.ts';

export interface Majorities {
  /** The value that most of each part's elements have. Undefined for a part with none. */
  readonly ofParts: readonly (number | undefined)[];
  /** The elements that differ from their part, by their own value. */
  readonly exceptions: ReadonlyMap<number, Items>;
}

/** The shortest way to state a number for every element, which keeps links short. Of equal shares the lower value wins. */
export function byMajority(mesh: Mesh, values: Readonly<Record<ElementKind, ArrayLike<number>>>): Majorities {
  const tallies = mesh.parts.map(() => new Map<number, number>());
  for (const kind of ELEMENT_KINDS) {
    const [{ parts }, own] = [mesh.elements[kind], values[kind]];
    for (let first = 0, at = 1; at <= parts.length; at++) {
      if (parts[at] === parts[first] && own[at] === own[first]) continue;
      const tally = tallies[parts[first]];
      tally.set(own[first], (tally.get(own[first]) ?? 0) + at - first);
      first = at;
    }
  }
  const ofParts = tallies.map((tally) => [...tally].sort((a, b) => b[1] - a[1] || a[0] - b[0]).at(0)?.[0]);

  const odd = new Map<number, Record<string, number[]>>();
  for (const kind of ELEMENT_KINDS) {
    const [{ parts, labels }, own] = [mesh.elements[kind], values[kind]];
    for (let element = 0; element < parts.length; element++) {
      if (own[element] === ofParts[parts[element]]) continue;
      const lists = odd.get(own[element]) ?? {};
      odd.set(own[element], lists);
      lists[kind] ??= [];
      lists[kind].push(labels[element]);
    }
  }
  const exceptions = [...odd].map(([value, lists]): [number, Items] => [
    value,
    itemsBy((kind) => rangesOfLabels(lists[kind] ?? [])),
  ]);
  return { ofParts, exceptions: new Map(exceptions) };
}
