/** The fields of an OP2 file, and their values. */
import { type Column, countOf, type Field, IMAGINARY, ON_SURFACES, splitKey } from '../model.ts';
import { plus, pointOf } from '../vectors.ts';
import { type Block, forEachEntry, type Step } from './blocks.ts';
import type { Ply } from './geometry.ts';
import type { Part } from './layouts.ts';
import { type Item, type Reader, readersOf } from './readers.ts';
import type { Positions } from './shell-axes.ts';
import type { Structure } from './structure.ts';

/** A plot takes its columns from a few sets of blocks, a window at a time. */
const KEPT_SETS = 6;

type Decoded = Map<string, Float64Array>;

/** The ply that the middle of the thickness lies in, or the two that it lies between. */
function middlePlies(plies: readonly Ply[]): number[] {
  const half = plies.reduce((sum, { thickness }) => sum + thickness, 0) / 2;
  let top = 0;
  return plies.flatMap(({ thickness }, slot) => {
    top += thickness;
    return Math.abs(top - thickness / 2 - half) <= thickness / 2 + 1e-6 * half ? slot : [];
  });
}

export class Columns {
  readonly fields: Field[] = [];
  readonly shellLayers: number;
  /** Whether laminates have results for their plies. Other shells then keep their two fibres in the first two slots. */
  private readonly hasPlies: boolean;
  private readonly kept = new Map<string, Decoded>();

  constructor(
    private readonly structure: Structure,
    private readonly steps: readonly Step[],
    /** Whether elements' axes follow their displacements. */
    private readonly isCorotated: boolean,
  ) {
    const blocks = [...new Set(steps.flatMap(({ lists }) => lists))].flat();
    const layups = [...structure.geometry.shells.values()].flatMap(({ plies }) => plies?.length ?? []);
    this.hasPlies = layups.length > 0 && blocks.some(({ shape }) => shape === 'ply');
    this.shellLayers = this.hasPlies ? layups.reduce((most, count) => Math.max(most, count), 2) : 2;
    const ofComplex = blocks.filter(({ notation }) => notation !== 'real');
    const [all, complex] = [blocks, ofComplex].map((list) => new Set(list.flatMap(readersOf)));
    const ofReal = new Set(blocks.filter(({ notation }) => notation === 'real').flatMap(readersOf));
    for (const reader of all) {
      if (countOf(structure.mesh, reader.entity) === 0 || (reader.slots === 'plies' && !this.hasPlies)) continue;
      if (!reader.isNonlinear || ofReal.has(reader)) this.declare(reader, '');
      if (!reader.isNonlinear && complex.has(reader)) this.declare(reader, IMAGINARY);
    }
  }

  /** How many slots a shell has values in. */
  slotsOf(shell: number): number {
    return this.pliesOf(shell)?.length ?? 2;
  }

  /** Undefined where a step lacks it. */
  column(state: number, { entity, key, point }: Column): Float64Array | undefined {
    const [name, suffix] = splitKey(key);
    const part: Part = suffix.endsWith(IMAGINARY) ? 'imaginary' : 'real';
    const decoded = this.decoded(state, entity, name, part);
    if (!suffix.startsWith(ON_SURFACES)) return decoded.get(`${name} ${point}`);
    const id = `${name}${ON_SURFACES} ${point}`;
    if (!decoded.has(id)) decoded.set(id, this.onSurface(decoded, name, point));
    return decoded.get(id);
  }

  private pliesOf(shell: number): readonly Ply[] | undefined {
    return this.hasPlies ? this.structure.propertyOf(shell)?.plies : undefined;
  }

  private declare({ entity, keys, slots, assumption }: Reader, suffix: string): void {
    const add = (key: string, sampling: Field['sampling'], points: number): void => {
      if (!this.fields.some((field) => field.entity === entity && field.key === key + suffix))
        this.fields.push({
          entity,
          key: key + suffix,
          sampling,
          points,
          undeformed: false,
          ...(assumption && { assumption }),
        });
    };
    for (const key of keys) {
      if (!slots) add(key, 'single', 1);
      else if (!this.hasPlies) add(key, 'bottom-top', 2);
      else add(key, 'layers', this.shellLayers);
      if (slots && this.hasPlies) add(key + ON_SURFACES, 'bottom-middle-top', 3);
    }
  }

  private onSurface(decoded: Decoded, key: string, surface: number): Float64Array {
    const slots = Array.from({ length: this.shellLayers }, (_, slot) => decoded.get(`${key} ${slot}`));
    const byPart = new Map<number, number[]>();
    return Float64Array.from(this.structure.mesh.elements.shell.parts, (part, shell) => {
      if (!byPart.has(part)) {
        const plies = this.pliesOf(shell);
        byPart.set(part, [[0], plies ? middlePlies(plies) : [0, 1], [this.slotsOf(shell) - 1]][surface]);
      }
      const own = byPart.get(part) as number[];
      return own.reduce((sum, slot) => sum + (slots[slot]?.[shell] ?? Number.NaN), 0) / own.length;
    });
  }

  /** Everything that is read along with a key. */
  private decoded(state: number, entity: Column['entity'], key: string, part: Part): Decoded {
    const step = this.steps[state - 1];
    const sources = step.lists.flat().flatMap((block, at) =>
      readersOf(block).flatMap((reader) => {
        const hasPart = block.notation === 'real' ? part === 'real' : !reader.isNonlinear;
        return hasPart && reader.entity === entity && reader.keys.includes(key) ? { block, reader, at } : [];
      }),
    );
    const id = `${state} ${entity} ${part} ${sources.map(({ at, reader }) => at + reader.keys[0])}`;
    const decoded = this.kept.get(id) ?? new Map();
    if (!this.kept.delete(id)) {
      const positions = this.positionsIn(entity === 'shell' && this.isCorotated ? state : 0);
      for (const { block, reader } of sources) this.decode(step, block, reader, part, positions, decoded);
    }
    this.kept.set(id, decoded);
    if (this.kept.size > KEPT_SETS) this.kept.delete(this.kept.keys().next().value as string);
    return decoded;
  }

  private positionsIn(state: number): Positions {
    const { coordinates } = this.structure.mesh;
    if (state === 0) return (grid) => pointOf(coordinates, grid);
    const [x, y, z] = ['dx', 'dy', 'dz'].map((key) => this.column(state, { entity: 'node', key, point: 0 }));
    return (grid) =>
      plus(pointOf(coordinates, grid), [x?.[grid] ?? Number.NaN, y?.[grid] ?? Number.NaN, z?.[grid] ?? Number.NaN]);
  }

  private decode(step: Step, block: Block, reader: Reader, part: Part, positions: Positions, into: Decoded): void {
    const { structure } = this;
    const { entity, keys } = reader;
    const isOfFibres = /plate/i.test(block.shape ?? '') && block.quantity !== 'force';
    const bySlot: Float64Array[][] = [];
    const columnsOf = (slot: number): Float64Array[] =>
      keys.map((key) => {
        const column = into.get(`${key} ${slot}`) ?? new Float64Array(countOf(structure.mesh, entity)).fill(Number.NaN);
        into.set(`${key} ${slot}`, column);
        return column;
      });
    const item = {
      ...{ structure, block, positions },
      put(values: readonly number[], slot = 0): void {
        bySlot[slot] ??= columnsOf(slot);
        for (let at = 0; at < Math.min(keys.length, values.length); at++) bySlot[slot][at][item.index] = values[at] + 0;
      },
    } as Item;
    forEachEntry(block, step, part, (entry, label) => {
      const index = entity === 'node' ? structure.geometry.grids.indexOf(label) : structure.indexOf(entity, label);
      // A laminate can also have the stresses of the plain shell that stands for it, which none of its plies has.
      if (index === undefined || (isOfFibres && this.pliesOf(index))) return;
      [item.entry, item.index] = [entry, index];
      reader.read(item);
    });
  }
}
