/** What an export covers: its states, its elements, their places and their values. */

import {
  type Binding,
  type ElementSets,
  elementsOf,
  type ItemKind,
  type Items,
  indicesOf,
  itemsBy,
  rangesOfLabels,
  StateValues,
  selectStates,
  shownElements,
  weightsAt,
} from '@crumple/analysis';
import {
  byKind,
  DECK_KINDS,
  ELEMENT_KINDS,
  type ElementKind,
  type Entity,
  IMAGINARY,
  InputError,
  isComplexCase,
  labelsOf,
  readColumn,
} from '@crumple/dbformat';
import type { Piece } from '../files/write-output.ts';
import { bindOrExplain } from '../queries/binding.ts';
import { readComplex } from '../queries/reading.ts';
import { selectItems } from '../queries/selection.ts';
import { partsNamed } from '../results/answers.ts';
import type { ExportRequest } from '../results/requests.ts';
import { notesOnBinding, readingOf, type Source } from '../results/source.ts';

export interface Export {
  /** What is assumed or left out. */
  readonly notes: readonly string[];
  /** Each is made when it is asked for, and none takes long. One can be empty. */
  readonly pieces: Iterable<Piece>;
}

const DISPLACEMENTS = ['dx', 'dy', 'dz'];

export const pieceOf = (text: string, name = ''): Piece => ({ name, bytes: Buffer.from(text) });

export class Scope {
  readonly states: readonly number[];
  /** Whether or not they are deleted. */
  readonly elements: ElementSets;
  readonly items: Items | undefined;
  readonly notes = new Set<string>();

  constructor(
    readonly source: Source,
    readonly request: ExportRequest,
    holds: 'one' | 'several',
  ) {
    const [{ model, name }, { states, blanking, items }] = [source, request];
    const { mesh, times } = model;
    this.states = selectStates(states ?? (holds === 'one' ? 'last' : 'all'), times.length, name).sort((a, b) => a - b);
    if (holds === 'one' && this.states.length > 1)
      throw new InputError(`That format holds one state, and ${this.states.length} were asked for.`);
    const labelsNamed = (kind: ItemKind): string | undefined => {
      const [labels, list] = [labelsOf(mesh, kind), items?.[kind]];
      return list && rangesOfLabels(Float64Array.from(selectItems(list, labels, kind, name), (item) => labels[item]));
    };
    this.items = items && itemsBy(labelsNamed);
    const named = this.items && elementsOf(mesh, { ...this.items, node: undefined });
    const shown = shownElements(mesh, blanking ?? { off: ['segment', ...DECK_KINDS] });
    const parts = partsNamed(source, request.parts);
    this.elements = byKind((kind) =>
      shown[kind].map((flag, at) => flag & (named?.[kind][at] ?? 1) & Number(parts.has(mesh.elements[kind].parts[at]))),
    );
    if (this.kinds.length === 0 && !(this.items?.node && request.format === 'keyword'))
      throw new InputError(`No element of ${name} is left to export.`);
    if (this.states.some((state) => isComplexCase(model.cases?.[state - 1])))
      this.notes.add(
        `Of complex results, ${request.format === 'keyword' ? 'all is' : 'the shape is'} as at ${this.angle}° of the cycle.`,
      );
  }

  get kinds(): ElementKind[] {
    return ELEMENT_KINDS.filter((kind) => this.elements[kind].includes(1));
  }

  /** Says so if some elements are of other kinds than a format has. */
  keepOnly(kinds: readonly ElementKind[]): void {
    const others = this.kinds.filter((kind) => !kinds.includes(kind));
    for (const kind of others) this.elements[kind].fill(0);
    if (others.length > 0)
      this.notes.add(`This format has no place for these kinds, which are left out: ${others.join(', ')}.`);
    if (others.length > 0 && this.kinds.length === 0)
      throw new InputError(`This format has no place for ${others.join(' or ')} elements, and no others were chosen.`);
  }

  presentIn(state: number): ElementSets {
    const values = new StateValues(this.source.model, state);
    return byKind((kind) => {
      const alive = this.elements[kind].includes(1) ? values.alive(kind) : undefined;
      return this.elements[kind].map((flag, at) => (alive?.[at] === 0 ? 0 : flag));
    });
  }

  listsIn(state: number): Record<ElementKind, Uint32Array> {
    const present = this.presentIn(state);
    return byKind((kind) => indicesOf(present[kind]));
  }

  /** Along X, Y and Z. Those of a complex state are at the angle that was asked for, or else at 0°. */
  displacementsIn(state: number): Float64Array[] {
    const [cosine, sine] = weightsAt(this.angle);
    return DISPLACEMENTS.map((key) => {
      const real = this.ofNodes(state, key);
      if (
        this.angle === 0 ||
        !this.has('node', key + IMAGINARY) ||
        !isComplexCase(this.source.model.cases?.[state - 1])
      )
        return real;
      const imaginary = this.ofNodes(state, key + IMAGINARY);
      return real.map((value, node) => cosine * value + sine * imaginary[node]);
    });
  }

  /** X, Y and Z of every node. One that has a place and no displacement is at that place, as it is in a picture. */
  positionsIn(state: number): Float64Array {
    const [{ model }, { magnify = [1, 1, 1] }] = [this.source, this.request];
    const positions = model.mesh.coordinates.slice();
    for (const [axis, moved] of this.has('node', 'dx') ? this.displacementsIn(state).entries() : []) {
      const places = moved.some(Number.isNaN) ? this.ofNodes(state, `c${'xyz'[axis]}`) : moved;
      for (let node = 0, at = axis; node < moved.length; node++, at += 3)
        positions[at] = Number.isNaN(moved[node]) ? places[node] : positions[at] + magnify[axis] * moved[node];
    }
    return positions;
  }

  private get angle(): number {
    const complex = readComplex(this.request.complex);
    return typeof complex === 'number' ? complex : 0;
  }

  private ofNodes(state: number, key: string): Float64Array {
    return readColumn(this.source.model, state, { entity: 'node', key, point: 0 });
  }

  has(entity: Entity, key: string): boolean {
    return this.source.model.fields.some((field) => field.entity === entity && field.key === key);
  }

  /** For nodes alone, or for each kind of element in the export that has the component. */
  bind(key: string): Map<Entity, Binding> {
    const { source } = this;
    const { components, reading } = readingOf(source, this.request);
    const offered = components.entitiesOf(key);
    const entities: Entity[] = offered.includes('node')
      ? ['node']
      : this.kinds.filter((kind) => offered.includes(kind));
    const bound = (entities.length > 0 ? entities : this.kinds.slice(0, 1)).map((entity): [Entity, Binding] => {
      const binding = bindOrExplain(source, components, key, entity, reading);
      for (const note of notesOnBinding(source, key, entity, binding, reading, this.states[0])) this.notes.add(note);
      return [entity, binding];
    });
    return new Map(bound);
  }

  /** Those that were asked for, of the choices that the run has. */
  included<Name extends string>(all: readonly Name[], isThere: (name: Name) => boolean): Name[] {
    const { include = all.filter(isThere), exclude = [] } = this.request;
    for (const name of [...include, ...exclude]) {
      const known = all.find((each) => each === name);
      if (!known) throw new InputError(`"${name}" is not something that this format holds; use ${all.join(', ')}.`);
      if (!isThere(known) && include.includes(name))
        throw new InputError(`${this.source.name} has no ${name} for what is exported.`);
    }
    return all.filter((name) => include.includes(name) && !exclude.includes(name));
  }
}
