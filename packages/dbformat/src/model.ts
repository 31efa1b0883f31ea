/** The one interface in which every result format ends. */

/** The kinds that a d3plot has connectivity for. */
export const STRUCTURAL_KINDS = ['solid', 'tshell', 'beam', 'shell', 'sph'] as const;
export type StructuralKind = (typeof STRUCTURAL_KINDS)[number];

/** The kinds that only the keyword deck describes. */
export const DECK_KINDS = [
  'spring',
  'belt',
  'retractor',
  'slipring',
  'weld',
  'joint',
  'nrb',
  'mass',
  'spc',
  'xsection',
] as const;
export type DeckKind = (typeof DECK_KINDS)[number];

/** `abp` is an airbag particle, `segment` a piece of an interface, and `cell` and `face` belong to a fluid solver. */
export const ELEMENT_KINDS = [
  ...STRUCTURAL_KINDS,
  'des',
  'abp',
  'road',
  'segment',
  'cell',
  'face',
  ...DECK_KINDS,
] as const;
export type ElementKind = (typeof ELEMENT_KINDS)[number];

export const ENTITIES = ['node', ...ELEMENT_KINDS, 'part', 'global'] as const;
export type Entity = (typeof ENTITIES)[number];

// biome-ignore format: a table
export const NODES_PER_ELEMENT: Readonly<Record<ElementKind, number>> = {
  solid: 8, tshell: 8, beam: 2, shell: 4, sph: 1, des: 1, abp: 1, road: 4, segment: 4, cell: 8, face: 4,
  spring: 2, belt: 2, retractor: 1, slipring: 1, weld: 2, joint: 1, nrb: 2, mass: 1, spc: 1, xsection: 1,
};

/** The number that a user gave an item. A plain `number` is an index, counted from 0 in file order. */
export type Label = number & { readonly isLabel: unique symbol };

export function asLabel(value: number): Label {
  return value as Label;
}

/** No solver's label reaches this. */
export const ADDED_LABELS = 1e11;
const ADDED_GROUPS = { particle: 1, road: 2, intfor: 3, blstfor: 4, fsifor: 5, cpmfor: 6, demfor: 7, nastran: 8 };
export type AddedGroup = keyof typeof ADDED_GROUPS;

/** For a node or a part that is numbered apart from the structure's. A number is a multi-solver domain, from 0. */
export function addedLabel(group: AddedGroup | number, own: number): Label {
  return asLabel((typeof group === 'number' ? 10 + group : ADDED_GROUPS[group]) * ADDED_LABELS + own);
}

export interface Part {
  readonly label: Label;
  readonly title: string;
}

export interface ElementBlock {
  /** Float64, which holds labels past 2^32 exactly. */
  readonly labels: Float64Array;
  /** Node indices, `NODES_PER_ELEMENT` for each element, with the solver's repeats in degenerate shapes. */
  readonly nodes: Uint32Array;
  /** Part indices. */
  readonly parts: Uint32Array;
}

export interface Mesh {
  readonly nodeLabels: Float64Array;
  /** Undeformed x, y, z of each node. */
  readonly coordinates: Float64Array;
  readonly elements: Readonly<Record<ElementKind, ElementBlock>>;
  readonly parts: readonly Part[];
  /** For each beam, the node that its local Y axis points toward. A beam with none has its own first node here. */
  readonly beamOrientations?: Uint32Array;
  /** Or, for each beam, x, y, z of a direction that its Y axis points toward. It is zero for a beam with none. */
  readonly beamVectors?: Float64Array;
}

/**
 * Where in an element the values of a field lie. `points` are integration points in no stated place, and `layers` are
 * a shell's through-thickness slots in the solver's order.
 */
export type Sampling = 'single' | 'points' | 'layers' | 'bottom-top' | 'bottom-middle-top';

/** A quantity that a run holds for every item of one entity. */
export interface Field {
  readonly entity: Entity;
  readonly key: string;
  readonly sampling: Sampling;
  readonly points: number;
  /** Whether state 0, the undeformed mesh, has it too. */
  readonly undeformed: boolean;
  /** Of `ALIVE`: items come and go for other reasons than failure, so they have no time of deletion. */
  readonly transient?: boolean;
  /** What its values rest on, in a few words. */
  readonly assumption?: string;
}

/** One number for each item: a field at one of its points, counted from 0. */
export interface Column {
  readonly entity: Entity;
  readonly key: string;
  readonly point: number;
}

/** The field that is 1 while an item exists and 0 once it is deleted. Without it, nothing is ever deleted. */
export const ALIVE = 'alive';

/** After the key of a shell's layered field, this names its values on the surfaces, where the deck says which those are. */
export const ON_SURFACES = '_surfaces';

/** After any other key, this names the imaginary part. It is absent in a state whose results are real. */
export const IMAGINARY = '_imaginary';

/** The name of a key's quantity, and what follows it. */
export function splitKey(key: string): [name: string, suffix: string] {
  const at = key.search(/(_surfaces)?(_imaginary)?$/);
  return [key.slice(0, at), key.slice(at)];
}

/** What a state is, in a run whose states are of several kinds or have names. */
export interface Case {
  readonly name: string;
  /** A `step` is one of a nonlinear static analysis. The last two are worked out from other states. */
  readonly kind:
    | 'time'
    | 'static'
    | 'step'
    | 'frequency'
    | 'mode'
    | 'buckling'
    | 'complexMode'
    | 'combination'
    | 'spectrum';
  readonly subcase?: number;
  /** What its values rest on, in a sentence. */
  readonly note?: string;
}

export const isComplexCase = (given: Case | undefined): boolean =>
  given?.kind === 'frequency' || given?.kind === 'complexMode';

/** A component that a user has stored with a run. Its fields have its key, followed by the axes of each term. */
export interface SuppliedComponent {
  readonly key: string;
  readonly name: string;
  readonly kind: 'scalar' | 'vector' | 'tensor';
}

/** What results a run holds. */
export interface Inventory {
  /** `times[n - 1]` is the time of state n. */
  readonly times: readonly number[];
  /** Those that the run has any of. */
  readonly entities: readonly Entity[];
  readonly fields: readonly Field[];
  /** Slots through the thickness of a shell, at one in-plane point. */
  readonly shellLayers: number;
  /** One for each state. */
  readonly cases?: readonly Case[];
  /** Whether displacements count as small, whatever their size: axes and cuts are then those of the undeformed mesh. */
  readonly isLinear?: boolean;
  readonly supplied?: readonly SuppliedComponent[];
  /** Those that were worked out from other results, and are not offered. */
  readonly outdated?: readonly SuppliedComponent[];
}

export interface Counts extends Readonly<Record<ElementKind, number>> {
  readonly nodes: number;
  readonly parts: number;
  readonly states: number;
}

/** What states are, if not moments in time. A mode's `time` is its frequency, and a case's means nothing. */
export type Axis = 'mode' | 'frequency' | 'case';

export interface Provenance {
  readonly title: string;
  readonly format: string;
  readonly release: string;
  readonly precision: 'single' | 'double';
  readonly byteOrder: 'little' | 'big';
  readonly axis?: Axis;
}

export interface Model extends Inventory {
  readonly provenance: Provenance;
  readonly mesh: Mesh;
  /** The mesh as it is stored, before anything was added. Another opening of the same files can be given it. */
  readonly storedMesh?: Mesh;
  readonly warnings: readonly string[];
  /** The names of the files that a state is read from. State 0 gives those of the mesh. */
  filesOf(state: number): readonly string[];
  /** The byte after a state, in the last of its files. A job that goes on leaves what lies before it as it is. */
  endOf?(state: number): number;
  /** Fills `into` with the values of the items from `first` on. An absent value is NaN. */
  read(state: number, column: Column, into: Float64Array, first?: number): void;
}

export function countOf(mesh: Mesh, entity: Entity): number {
  if (entity === 'global') return 1;
  return entity === 'part' ? mesh.parts.length : labelsOf(mesh, entity).length;
}

/** The whole model, as an entity, has the one label 0. */
export function labelsOf(mesh: Mesh, entity: Entity): Float64Array {
  if (entity === 'global') return Float64Array.of(0);
  if (entity === 'part') return Float64Array.from(mesh.parts, (part) => part.label);
  return entity === 'node' ? mesh.nodeLabels : mesh.elements[entity].labels;
}

export function readColumn(model: Model, state: number, column: Column): Float64Array {
  const values = new Float64Array(countOf(model.mesh, column.entity));
  model.read(state, column, values);
  return values;
}

/** x, y, z of each node in a state. */
export function positionsOf(model: Model, state: number): Float64Array {
  const terms = ['cx', 'cy', 'cz'].map((key) => readColumn(model, state, { entity: 'node', key, point: 0 }));
  return model.mesh.coordinates.map((_, at) => terms[at % 3][Math.floor(at / 3)]);
}

export function columnId({ entity, key, point }: Column): string {
  return `${entity}/${key}/${point}`;
}

export function byKind<T>(make: (kind: ElementKind) => T): Record<ElementKind, T> {
  return Object.fromEntries(ELEMENT_KINDS.map((kind) => [kind, make(kind)])) as Record<ElementKind, T>;
}

/** A fault in a file or a request. Its message is written for the user and needs no stack trace. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}
