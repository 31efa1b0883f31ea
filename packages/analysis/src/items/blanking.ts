/** Which elements the user has blanked, and the ways in which that changes. */
import { byKind, ELEMENT_KINDS, type ElementKind, type Mesh } from '@crumple/dbformat';
import {
  type ElementSets,
  elementsOf,
  elementsOnNodes,
  flagsOf,
  type Items,
  isEmpty,
  nodesOfElements,
  partsOfElements,
} from './items.ts';
import { byMajority } from './majority.ts';

export interface Blanking {
  /** Part labels. */
  readonly hidden: readonly number[];
  /** Elements that are blanked though their part is not, and the other way about. */
  readonly blanked: Items;
  readonly unblanked: Items;
  /** Kinds that are switched off, whatever the rest says. */
  readonly off: readonly ElementKind[];
}

/** What an operation changes. The switches stay as they are. */
export type Blanked = Omit<Blanking, 'off'>;

export const BLANKING_OPERATIONS = ['blank', 'unblank', 'only'] as const;
export type BlankingOperation = (typeof BLANKING_OPERATIONS)[number];

export const isByParts = ({ blanked = {}, unblanked = {}, off = [] }: Partial<Blanking>): boolean =>
  isEmpty(blanked) && isEmpty(unblanked) && off.length === 0;

/** The elements that are not blanked. */
export function shownElements(mesh: Mesh, blanking: Partial<Blanking>): ElementSets {
  const { hidden = [], blanked = {}, unblanked = {}, off = [] } = blanking;
  const labels = new Set(hidden);
  const isShown = Uint8Array.from(mesh.parts, ({ label }) => Number(!labels.has(label)));
  return byKind((kind) => {
    const { parts } = mesh.elements[kind];
    const set = new Uint8Array(parts.length);
    if (off.includes(kind)) return set;
    if (labels.size === 0) set.fill(1);
    else for (let i = 0; i < set.length; i++) set[i] = isShown[parts[i]];
    const [out, back] = [blanked[kind], unblanked[kind]].map((ranges) => ranges && flagsOf(mesh, kind, ranges));
    for (let i = 0; out && i < set.length; i++) set[i] &= 1 - out[i];
    for (let i = 0; back && i < set.length; i++) set[i] |= back[i];
    return set;
  });
}

/** The blanking that shows just these elements. */
export function showing(mesh: Mesh, shown: ElementSets): Blanked {
  const { ofParts, exceptions } = byMajority(
    mesh,
    byKind((kind) => shown[kind].map((flag) => 1 - flag)),
  );
  return {
    hidden: mesh.parts.flatMap(({ label }, part) => (ofParts[part] ? label : [])).sort((a, b) => a - b),
    blanked: exceptions.get(1) ?? {},
    unblanked: exceptions.get(0) ?? {},
  };
}

/** A node stands for the elements that are on it. */
export function blankingAfter(mesh: Mesh, now: Blanked, operation: BlankingOperation, items: Items): Blanked {
  const [shown, named] = [shownElements(mesh, { ...now, off: [] }), elementsOf(mesh, items)];
  const outcome = { blank: 0, unblank: 1, only: 1 }[operation];
  const after = (kind: ElementKind): Uint8Array =>
    shown[kind].map((flag, element) => (named[kind][element] ? outcome : operation === 'only' ? 0 : flag));
  return showing(mesh, byKind(after));
}

export interface Attachment {
  /** What may be found. */
  readonly kinds: readonly ElementKind[];
  /** Whether finding an element finds its part. */
  readonly wholeParts: boolean;
  /** Whether to go on until nothing more is attached. */
  readonly toTheEnd: boolean;
}

/** Every element that can be reached from the nodes, by joining them into islands. */
function reachedFrom(mesh: Mesh, nodes: Uint8Array, { kinds, wholeParts }: Attachment): Uint8Array {
  const leaders = new Uint32Array(nodes.length + mesh.parts.length).map((_, index) => index);
  const leaderOf = (index: number): number => {
    let at = index;
    for (; leaders[at] !== at; at = leaders[at]) leaders[at] = leaders[leaders[at]];
    return at;
  };
  for (const kind of kinds) {
    const { nodes: corners, parts } = mesh.elements[kind];
    const each = corners.length / parts.length;
    for (let at = 0; at < corners.length; at++) {
      const other = wholeParts ? nodes.length + parts[Math.floor(at / each)] : corners[at - (at % each)];
      leaders[leaderOf(corners[at])] = leaderOf(other);
    }
  }
  const isReached = new Uint8Array(leaders.length);
  for (let node = 0; node < nodes.length; node++) if (nodes[node]) isReached[leaderOf(node)] = 1;
  return nodes.map((_, node) => isReached[leaderOf(node)]);
}

/** Unblanks what shares a node with some elements or nodes. */
export function withAttached(mesh: Mesh, now: Blanked, from: ElementSets | Uint8Array, how: Attachment): Blanked {
  const start = from instanceof Uint8Array ? from : nodesOfElements(mesh, from);
  const nodes = how.toTheEnd ? reachedFrom(mesh, start, how) : start;
  const found = Object.fromEntries(how.kinds.map((kind) => [kind, elementsOnNodes(mesh, kind, nodes)]));
  const parts = how.wholeParts ? partsOfElements(mesh, found) : undefined;
  const shown = shownElements(mesh, { ...now, off: [] });
  for (const kind of ELEMENT_KINDS.filter((each) => how.kinds.includes(each))) {
    const own = mesh.elements[kind].parts;
    shown[kind] = shown[kind].map((flag, element) => flag | (parts ? parts[own[element]] : found[kind][element]));
  }
  return showing(mesh, shown);
}
