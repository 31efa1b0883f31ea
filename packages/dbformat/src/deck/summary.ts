/** What a deck offers besides elements and fields, in the labels and places of the results. */
import { labelsOf } from '../model.ts';
import { cross, dot, minus, plusTimes, unit } from '../vectors.ts';
import type { Lookup } from './lookup.ts';
import type { CrossSection, DeckFile, DeckPlane, DeckSystem, Point, SetKind } from './types.ts';

/** In the undeformed mesh. */
export interface Patch {
  readonly centre: Point;
  readonly normal: Point;
  readonly xAxis: Point;
  /** Along `xAxis` and across it. Undefined for a plane without bounds. */
  readonly size?: readonly [number, number];
  readonly isRound?: boolean;
}

export interface PlacedSection {
  readonly id: number;
  readonly title: string;
  readonly isNumbered: boolean;
  readonly isLocal: boolean;
  /** Undefined for one that is given by sets. */
  readonly patch?: Patch;
  /** The labels of the parts that it cuts. Undefined for all. */
  readonly parts?: readonly number[];
  /** Whether it names a set of parts that could not be read. */
  readonly lacksParts?: boolean;
  /** The index of the node that stands for it. */
  readonly node?: number;
}

export interface DeckSummary {
  readonly files: readonly DeckFile[];
  readonly parts: readonly {
    readonly id: number;
    readonly file: number;
    readonly material: string;
    readonly section: string;
  }[];
  readonly sets: readonly { readonly kind: SetKind; readonly id: number; readonly title: string }[];
  /** Axes are unit vectors. */
  readonly systems: readonly {
    readonly id: number;
    readonly title: string;
    readonly origin: Point;
    readonly x: Point;
    readonly y: Point;
  }[];
  readonly crossSections: readonly PlacedSection[];
  readonly walls: readonly {
    readonly id: number;
    readonly title: string;
    readonly type: string;
    readonly patch: Patch;
  }[];
}

function patchOf({ origin, head, edge, lengths, radius }: DeckPlane): Patch {
  const normal = unit(minus(head, origin));
  const flattened = (direction: Point): Point => unit(plusTimes(direction, normal, -dot(direction, normal)));
  const any = flattened(Math.abs(normal[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0]);
  const xAxis = edge && flattened(minus(edge, origin));
  if (radius) return { centre: origin, normal, xAxis: any, size: [2 * radius, 2 * radius], isRound: true };
  if (!lengths || !xAxis || xAxis.some(Number.isNaN)) return { centre: origin, normal, xAxis: any };
  return {
    centre: plusTimes(plusTimes(origin, xAxis, lengths[0] / 2), cross(normal, xAxis), lengths[1] / 2),
    normal,
    xAxis,
    size: lengths,
  };
}

function sectionPatch({ plane, planeNodes }: CrossSection, lookup: Lookup): Patch | undefined {
  if (!plane || !planeNodes) return plane && patchOf(plane);
  const [origin, head] = planeNodes.map((label) => lookup.index('node').indexOf(label));
  if (origin === undefined || head === undefined) return undefined;
  return patchOf({ ...plane, origin: lookup.position(origin), head: lookup.position(head) });
}

/** The node of its parts that is nearest to its centre, with distance from the plane counting ten times. */
function nodeNear({ centre, normal }: Patch, parts: readonly number[] | undefined, lookup: Lookup): number | undefined {
  const [{ coordinates }, wanted] = [lookup.mesh, parts && new Set(parts)];
  let [best, least]: [number | undefined, number] = [undefined, Infinity];
  for (let node = 0; 3 * node < coordinates.length; node++) {
    const [x, y, z] = [
      coordinates[3 * node] - centre[0],
      coordinates[3 * node + 1] - centre[1],
      coordinates[3 * node + 2] - centre[2],
    ];
    const distance = x * x + y * y + z * z + 99 * (x * normal[0] + y * normal[1] + z * normal[2]) ** 2;
    if (distance < least && (wanted ? wanted.has(lookup.ownerOf(node)) : lookup.ownerOf(node) >= 0))
      [best, least] = [node, distance];
  }
  return best;
}

const placed = new WeakMap<Lookup, PlacedSection[]>();

/** The solver numbers those without an id in order. That is relied on only where none has one and all are of a type. */
export function placedSections(lookup: Lookup): PlacedSection[] {
  const { crossSections } = lookup.deck;
  const areAlike = crossSections.every(({ id, plane }) => id === undefined && !plane === !crossSections[0].plane);
  const place = (section: CrossSection, at: number): PlacedSection => {
    const { id, title, isLocal, partSet, nodeSet } = section;
    const [patch, parts] = [
      sectionPatch(section, lookup),
      partSet === undefined ? undefined : lookup.membersOf('part', partSet),
    ];
    const node = patch ? nodeNear(patch, parts, lookup) : lookup.membersOf('node', nodeSet ?? 0)?.[0];
    const labels = parts?.map((part) => lookup.mesh.parts[part].label);
    const isNumbered = id !== undefined || areAlike;
    return {
      id: id ?? at + 1,
      title,
      isLocal,
      isNumbered,
      patch,
      parts: labels,
      node,
      ...(partSet && !parts && { lacksParts: true }),
    };
  };
  if (!placed.has(lookup)) placed.set(lookup, crossSections.map(place));
  return placed.get(lookup) as PlacedSection[];
}

function systemOf(
  { id, title, points, nodes = [0, 0, 0], axis = 0 }: DeckSystem,
  lookup: Lookup,
): DeckSummary['systems'] {
  const [origin, along, inPlane] =
    points ?? nodes.map((label) => lookup.position(lookup.index('node').indexOf(label) ?? -1));
  const first = unit(minus(along, origin));
  const third = unit(cross(first, minus(inPlane, origin)));
  const axes = [first, cross(third, first), third];
  return third.some(Number.isNaN) ? [] : [{ id, title, origin, x: axes[(3 - axis) % 3], y: axes[(4 - axis) % 3] }];
}

export function summariseDeck(lookup: Lookup): DeckSummary {
  const { deck, mesh } = lookup;
  const named = (key: string | undefined, what: { type: string; title: string } | undefined): string =>
    key === undefined || key === '0'
      ? ''
      : [key, what?.type, what?.title && `(${what.title})`].filter(Boolean).join(' ');
  return {
    files: deck.files,
    parts: mesh.parts.flatMap(({ label }) => {
      const part = deck.parts.get(label);
      if (!part) return [];
      const section = part.layup
        ? `Composite of ${part.layup.plies} plies`
        : named(part.section, deck.sections.get(part.section ?? ''));
      return {
        id: label,
        file: part.file,
        material: named(part.material, deck.materials.get(part.material ?? '')),
        section,
      };
    }),
    sets: Array.from(deck.sets.values(), ({ kind, id, title }) => ({ kind, id, title })),
    systems: deck.systems.flatMap((system) => systemOf(system, lookup)),
    crossSections: placedSections(lookup),
    walls: deck.walls.map(({ id, title, type, plane }, at) => ({
      id: id ?? at + 1,
      title,
      type,
      patch: patchOf(plane),
    })),
  };
}

/** Undefined for a set that was not read whole. */
export function labelsInSet(lookup: Lookup, kind: SetKind, id: number): number[] | undefined {
  const labels = labelsOf(lookup.mesh, kind);
  return lookup.membersOf(kind, id)?.map((index) => labels[index]);
}
