/** Finds the domains of the ICFD, CESE and EM solvers, whose descriptions follow the mesh and whose values close each state. */
import type { Entity } from '../model.ts';
import type { Variant } from './variants.ts';
import type { Cursor } from './words.ts';

/** Word addresses. Each element is its nodes and then its part. */
export interface DomainMesh {
  readonly nodes: number;
  readonly labels: number;
  /** Undefined for a surface, whose nodes are those of the volume before it. */
  readonly coordinates: number | undefined;
  readonly shapes: readonly { readonly corners: number; readonly count: number; readonly start: number }[];
  readonly elementLabels?: number;
}

/** One domain's share of one state. */
export interface DomainState {
  /** The values that each scalar has. */
  readonly size: number;
  readonly values: number;
  readonly mesh?: DomainMesh;
  /** Of a mesh that only moves. */
  readonly coordinates?: number;
}

export interface Domain {
  readonly solver: string;
  readonly variables: readonly number[];
  /** For values on the structure: on what, at how many points of each, and for nodes which ones. */
  readonly on?: { readonly entity: Entity; readonly points: number; readonly nodes?: Float64Array };
  /** For a mesh of its own. With neither this nor `on`, the domain is stepped over. */
  readonly own?: {
    readonly dimensions: 2 | 3;
    readonly isSurface: boolean;
    readonly valuesAtNodes: boolean;
    /** Of faces that lie on the structure: the values that each has. */
    readonly pointsOnStructure?: number;
    /** The label of each internal part number. */
    readonly parts: ReadonlyMap<number, number>;
    /** Undefined if each state has it. */
    readonly mesh?: DomainMesh;
  };
  locate(state: Cursor): DomainState;
}

export interface MultiSolver {
  readonly domains: readonly Domain[];
  /** The solver of a domain whose length cannot be worked out. Nothing after it can be found. */
  readonly unknown: string | undefined;
}

type DomainReader = (cursor: Cursor, variant: Variant) => Omit<Domain, 'solver'>;
type Own = Omit<NonNullable<Domain['own']>, 'parts' | 'mesh'>;

const SECTION = 'multi-solver data';

export const widthOf = (variable: number): number =>
  variable < 1000 || variable >= 3000 ? 1 : variable < 2000 ? 3 : 6;
const readVariables = (cursor: Cursor): number[] => [...cursor.ints(cursor.count(SECTION), SECTION)];

function readParts(cursor: Cursor): Map<number, number> {
  const count = cursor.count(SECTION);
  const [numbers, labels] = [cursor.ints(count, SECTION), cursor.ints(count, SECTION)];
  return new Map(Array.from(numbers, (number, at) => [number, labels[at]]));
}

function skipValues(state: Cursor, variables: readonly number[], size: number): DomainState {
  return { size, values: state.skip(size * variables.reduce((sum, id) => sum + widthOf(id), 0), SECTION) };
}

/** Size, nodes and a count for each shape; labels, coordinates and connectivity. */
function skipMesh(
  cursor: Cursor,
  corners: readonly number[],
  hasCoordinates = true,
): { size: number; mesh: DomainMesh } {
  const [size, nodes, ...counts] = cursor.counts(2 + corners.length, SECTION);
  const labels = cursor.skip(nodes, SECTION);
  const coordinates = hasCoordinates ? cursor.skip(3 * nodes, SECTION) : undefined;
  const shapes = counts.map((count, at) => ({
    corners: corners[at],
    count,
    start: cursor.skip(count * (corners[at] + 1), SECTION),
  }));
  return { size, mesh: { nodes, labels, coordinates, shapes } };
}

/** `headerWords` counts, of which the first is the size, and then as many words as `skipped` gives, then variables. */
function sized(headerWords: number, entity?: Entity, skipped = (_: Float64Array): number => 0): DomainReader {
  return (cursor) => {
    const counts = cursor.counts(headerWords, SECTION);
    cursor.skip(skipped(counts), SECTION);
    const variables = readVariables(cursor);
    const on = entity && { entity, points: counts[0] / counts[2] };
    return { variables, on, locate: (state) => skipValues(state, variables, counts[0]) };
  };
}

const onNodes: DomainReader = (cursor) => {
  const [, size] = cursor.counts(2, SECTION);
  const nodes = cursor.ints(size, SECTION).map((number) => number - 1);
  const variables = readVariables(cursor);
  return { variables, on: { entity: 'node', points: 1, nodes }, locate: (state) => skipValues(state, variables, size) };
};

/** The dual solver lists a volume's first elements, and gives a surface coordinates of its own. */
function remeshed(own: Own, corners: readonly number[], isDual = false): DomainReader {
  return (cursor) => {
    const [variables, parts] = [readVariables(cursor), readParts(cursor)];
    if (isDual && !own.isSurface) cursor.skip(cursor.count(SECTION), SECTION);
    const locate = (state: Cursor): DomainState => {
      const { size, mesh } = skipMesh(state, corners, isDual || !own.isSurface);
      return { ...skipValues(state, variables, size), mesh };
    };
    return { variables, own: { ...own, parts }, locate };
  };
}

const steppedOver =
  (read: DomainReader): DomainReader =>
  (cursor, variant) => ({ ...read(cursor, variant), own: undefined });

const particles: DomainReader = (cursor) => {
  const variables = readVariables(cursor);
  const locate = (state: Cursor): DomainState => {
    const size = state.count(SECTION);
    state.skip(3 * size, SECTION);
    return skipValues(state, variables, size);
  };
  return { variables, locate };
};

const [MOVES, HAS_EDGE_DOMAINS, HAS_NODE_DOMAINS] = [1, 2, 4];

/** The faces of the conductors. What a state has for those that move is not described, so the variants try both ways. */
const boundaryElements: DomainReader = (cursor, { boundaryCoordinates }) => {
  const [size, nodes, count, points, , flags] = cursor.counts(6, SECTION);
  const [labels, coordinates, start] = [nodes, 3 * nodes, 5 * count].map((words) => cursor.skip(words, SECTION));
  if (flags & HAS_EDGE_DOMAINS) {
    const [edges, domains] = cursor.counts(2, SECTION);
    cursor.skip(3 * edges, SECTION);
    const listed = cursor.counts(domains, SECTION).reduce((sum, each) => sum + each, 0);
    cursor.skip(listed, SECTION);
  }
  if (flags & HAS_NODE_DOMAINS) cursor.skip(5 * count + 1 + nodes, SECTION);
  const variables = readVariables(cursor);
  const parts = new Set(cursor.words.gather('int', start + 4, 5, new Float64Array(count)));
  return {
    variables,
    own: {
      ...{ dimensions: 3, isSurface: true, valuesAtNodes: false, pointsOnStructure: points },
      parts: new Map(Array.from(parts, (part) => [part, part])),
      mesh: { nodes, labels, coordinates, shapes: [{ corners: 4, count, start }] },
    },
    locate(state: Cursor): DomainState {
      const moved = flags & MOVES && boundaryCoordinates ? state.skip(3 * nodes, SECTION) : undefined;
      return { ...skipValues(state, variables, size), coordinates: moved };
    },
  };
};

/** The dual solver lists its variables and parts before its mesh, has values at nodes, and labels no surface elements. */
function fixed(dimensions: 2 | 3, isSurface: boolean, isDual: boolean): DomainReader {
  return (cursor) => {
    const lists = (): [number[], Map<number, number>] => [readVariables(cursor), readParts(cursor)];
    const early = isDual ? lists() : undefined;
    const { size, mesh } = skipMesh(cursor, [2 ** (dimensions - Number(isSurface))]);
    const [variables, parts] = early ?? lists();
    const elementLabels = isDual && isSurface ? undefined : cursor.skip(mesh.shapes[0].count, SECTION);
    return {
      variables,
      own: { dimensions, isSurface, valuesAtNodes: isDual, parts, mesh: { ...mesh, elementLabels } },
      locate: (state) => skipValues(state, variables, size),
    };
  };
}

const volume = (dimensions: 2 | 3, valuesAtNodes: boolean): Own => ({ dimensions, isSurface: false, valuesAtNodes });
const surface = (dimensions: 2 | 3): Own => ({ dimensions, isSurface: true, valuesAtNodes: true });

const DOMAINS: readonly (readonly [solver: string, codes: readonly number[], read: DomainReader])[] = [
  ['EM', [6], sized(4, 'solid')],
  ['EM', [7], sized(4, 'tshell')],
  ['EM', [8], sized(4, 'shell')],
  ['EM', [47], sized(4, 'beam')],
  ['EM', [9], sized(3, 'solid')],
  ['EM', [10], sized(3, 'tshell')],
  ['EM', [11], sized(3, 'shell')],
  ['EM', [23], onNodes],
  ['EM air', [12], sized(4, undefined, ([, nodes, elements]) => 4 * nodes + 8 * elements)],
  ['EM air', [13], sized(4, undefined, () => 6)],
  ['EM', [14], boundaryElements],
  ['ICFD', [15], remeshed(volume(3, true), [4, 5, 6, 8])],
  ['ICFD', [16], remeshed(surface(3), [4])],
  ['CESE', [18], remeshed(volume(3, false), [4, 5, 6, 8])],
  ['CESE', [19], remeshed(surface(3), [4])],
  ['CESE', [24, 26], remeshed(volume(2, false), [3, 4])],
  ['CESE', [25, 27], remeshed(surface(2), [2])],
  ['CESE', [2], fixed(3, false, false)],
  ['CESE', [28], fixed(3, true, false)],
  ['CESE', [29, 31], fixed(2, false, false)],
  ['CESE', [30, 32], fixed(2, true, false)],
  ['Dual CESE', [35], fixed(3, false, true)],
  ['Dual CESE', [36], fixed(3, true, true)],
  ['Dual CESE', [37, 39], fixed(2, false, true)],
  ['Dual CESE', [38, 40], fixed(2, true, true)],
  ['Dual CESE', [41], remeshed(volume(3, true), [8], true)],
  ['Dual CESE', [42], remeshed(surface(3), [4], true)],
  ['Dual CESE', [43, 45], remeshed(volume(2, true), [4], true)],
  ['Dual CESE', [44, 46], remeshed(surface(2), [2], true)],
  ["loads on the structure's surface", [33], steppedOver(remeshed(surface(3), [4]))],
  ["loads on the structure's surface", [34], steppedOver(remeshed(surface(2), [2]))],
  ['stochastic particles', [17], particles],
];

/** A description has no length word, so the walk stops at the first domain that has no reader. */
export function readMultiSolver(cursor: Cursor, count: number, variant: Variant): MultiSolver {
  const domains: Domain[] = [];
  while (domains.length < count) {
    const [code] = cursor.ints(1, SECTION);
    const [solver = `domain ${code}`, , read] = DOMAINS.find(([, codes]) => codes.includes(code)) ?? [];
    if (!read) return { domains, unknown: solver };
    domains.push({ solver, ...read(cursor, variant) });
  }
  return { domains, unknown: undefined };
}
