/** Turns a component into a program over the columns that one run has. */

import {
  ALIVE,
  ENTITIES,
  type Entity,
  type Field,
  IMAGINARY,
  type Inventory,
  isComplexCase,
  ON_SURFACES,
} from '@crumple/dbformat';
import type { Program, Value } from '../formula/program.ts';
import { CATALOGUE, numberedKey } from './catalogue.ts';
import { type Complex, describeComplex, type Form, formOf, overCycle } from './complex.ts';
import { assumptionIn, SIGNED } from './derived-fields.ts';
import type { Component } from './entries.ts';
import { type Frame, GLOBAL } from './frames.ts';
import { Names } from './names.ts';
import { type Adjustments, Resolver } from './resolver.ts';
import { definitionOfSupplied } from './supplied.ts';
import { describeSurface, isScan, type Place, placesToScan, SCANS, type Surface } from './surface.ts';
import { componentsOf, type Definition } from './user.ts';

export interface Reading extends Omit<Adjustments, 'angle'> {
  /** What is given of complex results. The magnitude by default. */
  readonly complex?: Complex;
  /** Middle by default. */
  readonly surface?: Surface;
  /** Global by default. */
  readonly frame?: Frame;
  /** A state whose value of the component is subtracted. */
  readonly lessState?: number;
  /** For a component that varies along a beam: which end, from 0. */
  readonly end?: number;
}

export interface Binding {
  readonly program: Program;
  /** Where in the element the values are taken, in words. */
  readonly places: readonly string[];
  /** What the values rest on that the file does not say. */
  readonly assumptions: readonly string[];
  /** The most points that any of its fields has: the highest number that `Surface` can take. */
  readonly points: number;
  /** Whether it has a value in state 0. */
  readonly undeformed: boolean;
  /** For a term of a vector or a tensor: the frame that was asked for, or global if this entity has no such frame. */
  readonly frame?: Frame;
  /** Whether the reference nodes make a difference to it. */
  readonly isRelative: boolean;
  /** How it depends on complex results, if it does. */
  readonly form?: Form;
}

export interface AvailableComponent extends Component {
  readonly entities: readonly Entity[];
}

/** The components of one run, with those that the user has defined. */
export class RunComponents {
  private readonly names: Names;
  private readonly own: readonly Component[];
  private listed: readonly AvailableComponent[] | undefined;

  constructor(
    readonly inventory: Inventory,
    definitions: readonly Definition[] = [],
  ) {
    this.own = [...(inventory.supplied ?? []).map(definitionOfSupplied), ...definitions].flatMap(componentsOf);
    this.names = new Names(inventory, this.own);
  }

  /** Whether or not this run has its data. */
  find(key: string): Component | undefined {
    const meaning = this.names.meaning(key);
    if (!meaning?.isLocal) return meaning?.component;
    const { name, family, category } = meaning.component;
    return { key, name: `${name} in element axes`, family, category };
  }

  /** Undefined if the run lacks the data for this entity on this surface. */
  bind(key: string, entity: Entity, reading: Reading = {}): Binding | undefined {
    const { surface = 'middle', frame = GLOBAL, relativeTo, lessState, end, complex = 'magnitude' } = reading;
    const resolver = new Resolver(this.names, entity, reading);
    const { builder } = resolver;
    const { family, term, ends } = this.find(key) ?? {};
    if (resolver.borrowsFromNodes(key)) return undefined;
    // Displacements along the reference nodes' axes are already in a frame of their own.
    const isTerm =
      family !== undefined &&
      term !== undefined &&
      !(relativeTo?.localAxes && entity === 'node' && family.prefix === 'd');
    // Only tensors have element axes: a vector's would change from element to element at one node.
    const turns =
      isTerm && (frame.kind !== 'local' || family.kind === 'tensor') && resolver.axesOf(frame) !== undefined;
    const storedAt = (place: Place, by: Resolver): Value | undefined => {
      if (ends && end !== undefined) return by.formula(ends[end], place);
      return turns ? by.turned(family, term, frame, place) : by.value(key, place);
    };
    const hasSurfaces = this.hasSurfaces(entity);
    // The slots past a shell's own number of points hold nothing: they are absent, and a scan passes over them.
    const valueAt = (place: Place, by = resolver): Value | undefined => {
      const value = storedAt(place, by);
      const lowest = hasSurfaces && typeof place === 'number' ? storedAt(1, by) : undefined;
      if (value === undefined || lowest === undefined || lowest === value) return value;
      const left = by.formula(`secnip - ${(Number(place) - 1) % this.inventory.shellLayers}`, place) as Value;
      return builder.apply('ifpos', left, value, isScan(surface) ? lowest : builder.constant(Number.NaN));
    };

    // A scan is over the stored points, which a named surface need not be one of.
    const first = isScan(surface) ? ((hasSurfaces ? valueAt(1) : undefined) ?? valueAt('middle')) : valueAt(surface);
    const program = first === undefined ? undefined : builder.finish(first);
    const fields = program && this.fieldsOf(program);
    if (!program || !fields || (fields.length === 0 && entity !== 'node')) return undefined;
    const sites = (isScan(surface) ? placesToScan(fields) : [surface]).filter((place) => valueAt(place) !== undefined);
    const imaginaries = program.inputs.map((input) => this.names.field(input.entity, input.key + IMAGINARY) && input);
    const form = imaginaries.some(Boolean) ? formOf(program, (input) => imaginaries[input] !== undefined) : undefined;
    if (complex === 'phase' && form && (form !== 'linear' || isScan(surface))) return undefined;
    const resultOf = (plain: Resolver): Value => {
      const valueIn = (place: Place): Value => {
        const real = valueAt(place, plain) as Value;
        if (!form) return real;
        const at = (angle: number): Value =>
          valueAt(place, new Resolver(this.names, entity, { ...reading, angle }, builder)) as Value;
        const inCycle = typeof complex === 'number' ? at(complex) : overCycle(builder, complex, form, at);
        // Where there is no imaginary part, the state is real, and its values keep their signs.
        return complex === 'phase' || !this.hasRealStates
          ? inCycle
          : builder.apply('ifpos', builder.apply('absent', at(270)), real, inCycle);
      };
      return builder.fold(isScan(surface) ? SCANS[surface].operation : 'max', sites.map(valueIn));
    };
    const earlier = (): Value => {
      const value = resultOf(new Resolver(this.names, entity, reading, builder));
      const alive = this.names.field(entity, ALIVE) && builder.input({ entity, key: ALIVE, point: 0 });
      return alive === undefined ? value : builder.apply('ifpos', alive, value, builder.constant(Number.NaN));
    };
    const found = lessState
      ? builder.apply('subtract', resultOf(resolver), builder.inState(lessState, earlier))
      : resultOf(resolver);
    // Peaks without signs cannot be turned or subtracted. Those of a shell's tensors are found in its own axes.
    const hasPeaks = this.names.field(entity, SIGNED) !== undefined;
    const isOfShell = isTerm && entity === 'shell' && family.kind === 'tensor';
    const needsSigns = hasPeaks && (resolver.isRelative || (turns && !isOfShell));
    const result = needsSigns
      ? builder.apply('multiply', found, builder.input({ entity, key: SIGNED, point: 0 }))
      : found;
    const { shellLayers } = this.inventory;
    const places = fields.flatMap((field) => describeSurface(surface, field, shellLayers, sites.length) ?? []);
    return {
      program: builder.finish(result),
      places: [...new Set(places)],
      assumptions: [
        ...new Set(fields.flatMap((field) => assumptionIn(field, this.inventory.times) ?? [])),
        ...(form ? [describeComplex(complex, form)] : []),
        ...(needsSigns ? ['absent in the response to a spectrum, whose peaks cannot be turned or subtracted'] : []),
        ...(hasPeaks && isOfShell && frame.kind !== 'local'
          ? ['in the response to a spectrum, true peaks only in element axes']
          : []),
      ],
      form,
      points: Math.max(
        1,
        ...fields.map((field) => (/^bottom/.test(field.sampling) ? Math.max(2, shellLayers) : field.points)),
      ),
      undeformed: fields.every((field) => field.undeformed),
      isRelative: resolver.isRelative,
      frame: isTerm ? (turns ? frame : GLOBAL) : undefined,
    };
  }

  entitiesOf(key: string): Entity[] {
    return ENTITIES.filter(
      (entity) =>
        (entity === 'node' || this.inventory.entities.includes(entity)) && this.bind(key, entity, { complex: 0 }),
    );
  }

  /** The user's own, and then the catalogue in its order, with a numbered entry repeated for each number that the run has. */
  list(): readonly AvailableComponent[] {
    return this.listed ?? [...this.listing()].flatMap((component) => component ?? []);
  }

  /** Makes that list a component at a time, for a caller that must not be held up. Undefined is one that the run lacks. */
  *listing(): Generator<AvailableComponent | undefined> {
    const numbered = new Map<string, Set<string>>();
    for (const { key } of this.inventory.fields) {
      numbered.set(numberedKey(key), (numbered.get(numberedKey(key)) ?? new Set<string>()).add(key));
    }
    const keys = [...this.own.filter(({ isHidden }) => !isHidden), ...CATALOGUE].flatMap(({ key }) =>
      key.includes('#') ? [...(numbered.get(key) ?? [])] : key,
    );
    const listed: AvailableComponent[] = [];
    for (const key of keys) {
      const [component, entities] = [this.find(key), this.entitiesOf(key)];
      const available = component && entities.length > 0 ? { ...component, entities } : undefined;
      if (available) listed.push(available);
      yield available;
    }
    this.listed = listed;
  }

  private get hasRealStates(): boolean {
    return this.inventory.cases?.some((each) => !isComplexCase(each)) ?? true;
  }

  hasSurfaces(entity: Entity): boolean {
    return this.inventory.fields.some((field) => field.entity === entity && field.key.endsWith(ON_SURFACES));
  }

  /** Undefined if the program reads a column that the run lacks, as a strain rate does without velocities. */
  private fieldsOf({ entity, inputs }: Program): Field[] | undefined {
    const fields = inputs.flatMap((column) => this.names.field(column.entity, column.key) ?? []);
    const exists = entity === 'node' || this.inventory.entities.includes(entity);
    return exists && fields.length === inputs.length ? [...new Set(fields)] : undefined;
  }
}
