/** Parts, elements and nodes by their labels, which is how selections, groups and properties name them. */
import { byKind, ELEMENT_KINDS, type ElementKind, labelsOf, type Mesh, NODES_PER_ELEMENT } from '@crumple/dbformat';
import { memberTest, type Ranges, rangesOfLabels, subtractRanges, uniteRanges } from './ranges.ts';

export const ITEM_KINDS = ['part', ...ELEMENT_KINDS, 'node'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

/** A kind that has none is left out. */
export type Items = Readonly<Partial<Record<ItemKind, Ranges>>>;

/** A byte for each element, which is 1 if it is in the set. */
export type ElementSets = Record<ElementKind, Uint8Array>;

export function itemsBy(ranges: (kind: ItemKind) => Ranges | undefined): Items {
  return Object.fromEntries(ITEM_KINDS.map((kind) => [kind, ranges(kind)]).filter(([, text]) => text));
}

export const kindsIn = (items: Items): ItemKind[] => ITEM_KINDS.filter((kind) => items[kind]);
export const isEmpty = (items: Items): boolean => kindsIn(items).length === 0;
export const unite = (a: Items, b: Items): Items => itemsBy((kind) => uniteRanges(a[kind], b[kind]));
/** Label by label, so taking an element from its part changes nothing. */
export const subtract = (a: Items, b: Items): Items => itemsBy((kind) => subtractRanges(a[kind], b[kind]));

/** A byte for each item of a kind, which is 1 if its label is in the ranges. */
export function flagsOf(mesh: Mesh, kind: ItemKind, ranges: Ranges | undefined): Uint8Array {
  const labels = labelsOf(mesh, kind);
  const flags = new Uint8Array(labels.length);
  const has = ranges ? memberTest(ranges) : undefined;
  for (let item = 0; has && item < labels.length; item++) if (has(labels[item])) flags[item] = 1;
  return flags;
}

export function indicesOf(set: Uint8Array): Uint32Array {
  let count = 0;
  for (let index = 0; index < set.length; index++) if (set[index]) count++;
  const indices = new Uint32Array(count);
  for (let index = 0, at = 0; at < count; index++) if (set[index]) indices[at++] = index;
  return indices;
}

export function itemsOfSets(mesh: Mesh, sets: Partial<Record<ItemKind, Uint8Array>>): Items {
  return itemsBy((kind) => {
    const [set, labels] = [sets[kind], labelsOf(mesh, kind)];
    return set && rangesOfLabels(new Float64Array(indicesOf(set)).map((index) => labels[index]));
  });
}

/** Adds the nodes of some elements to a set. */
export function nodesOfElements(
  mesh: Mesh,
  sets: Partial<ElementSets>,
  into: Uint8Array = new Uint8Array(mesh.nodeLabels.length),
): Uint8Array {
  for (const kind of ELEMENT_KINDS) {
    const [{ nodes }, corners, set = []] = [mesh.elements[kind], NODES_PER_ELEMENT[kind], sets[kind]];
    for (let element = 0; element < set.length; element++) {
      if (set[element]) for (let at = element * corners; at < (element + 1) * corners; at++) into[nodes[at]] = 1;
    }
  }
  return into;
}

export function elementsOnNodes(mesh: Mesh, kind: ElementKind, nodeSet: Uint8Array): Uint8Array {
  const [{ nodes, parts }, corners] = [mesh.elements[kind], NODES_PER_ELEMENT[kind]];
  const set = new Uint8Array(parts.length);
  for (let element = 0, at = 0; element < set.length; element++) {
    let any = 0;
    for (const end = at + corners; at < end; at++) any |= nodeSet[nodes[at]];
    set[element] = any;
  }
  return set;
}

export function partsOfElements(mesh: Mesh, sets: Partial<ElementSets>): Uint8Array {
  const set = new Uint8Array(mesh.parts.length);
  for (const kind of ELEMENT_KINDS) {
    const [{ parts }, own = []] = [mesh.elements[kind], sets[kind]];
    for (let element = 0; element < own.length; element++) if (own[element]) set[parts[element]] = 1;
  }
  return set;
}

function namedElements(mesh: Mesh, items: Items, kind: ElementKind): Uint8Array {
  const [set, { parts }] = [flagsOf(mesh, kind, items[kind]), mesh.elements[kind]];
  const ofParts = items.part && flagsOf(mesh, 'part', items.part);
  for (let element = 0; ofParts && element < set.length; element++) set[element] |= ofParts[parts[element]];
  return set;
}

/** What the items come to in another kind: a part's elements, an element's nodes or part, or the elements on a node. */
export function setOf(mesh: Mesh, items: Items, kind: ItemKind): Uint8Array {
  if (kind === 'node' || kind === 'part') {
    const own = flagsOf(mesh, kind, items[kind]);
    const others = { ...items, [kind]: undefined };
    if (isEmpty(others)) return own;
    const sets = elementsOf(mesh, others);
    return kind === 'node'
      ? nodesOfElements(mesh, sets, own)
      : partsOfElements(mesh, sets).map((flag, part) => flag | own[part]);
  }
  const named = namedElements(mesh, items, kind);
  const touched = items.node && elementsOnNodes(mesh, kind, flagsOf(mesh, 'node', items.node));
  return touched ? named.map((flag, element) => flag | touched[element]) : named;
}

export const elementsOf = (mesh: Mesh, items: Items): ElementSets => byKind((kind) => setOf(mesh, items, kind));

/** With exactly the labels that the mesh has. */
export const existing = (mesh: Mesh, items: Items): Items =>
  itemsOfSets(mesh, Object.fromEntries(kindsIn(items).map((kind) => [kind, flagsOf(mesh, kind, items[kind])])));

/** The same elements, with each part that is all there named in place of its own. */
export function compactly(mesh: Mesh, sets: ElementSets): Items {
  const lacking = partsOfElements(
    mesh,
    byKind((kind) => sets[kind].map((flag) => 1 - flag)),
  );
  const part = partsOfElements(mesh, sets).map((flag, index) => flag & (1 - lacking[index]));
  const rest = byKind((kind) => sets[kind].map((flag, at) => flag & (1 - part[mesh.elements[kind].parts[at]])));
  return itemsOfSets(mesh, { ...rest, part });
}
