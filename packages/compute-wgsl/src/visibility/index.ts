/** Each of these rewrites its own bits of a block's mask. */

import {
  type Block,
  blockBindings,
  blockSources,
  type Field,
  MASK,
  SPACES,
  type Space,
  VISIBLE,
} from '../block/index.ts';
import { matrixOf } from '../deform/index.ts';
import type { Bindings, Gpu } from '../gpu.ts';
import source from './kernel.wgsl?raw';

function mark(gpu: Gpu, block: Block, entryPoint: string, bindings: Bindings): void {
  const sources = [...blockSources(block.shape), source];
  gpu.run({ sources, entryPoint }, block.count, { ...blockBindings(block), ...bindings, new_mask: block.mask });
}

/** `alive` has a float for each element, 0 if it is deleted, or one float for them all. */
export function markDeleted(gpu: Gpu, block: Block, alive: GPUBuffer): void {
  mark(gpu, block, 'mark_deleted', { alive });
}

/** `flags` has a word for each part, which is not 0 if its elements are to have the bit. */
export function markParts(gpu: Gpu, block: Block, bit: 'blanked' | 'uncut', flags: GPUBuffer): void {
  mark(gpu, block, 'mark_parts', { flagged_parts: flags, marking: { bit: MASK[bit] } });
}

/** `words` has one for each part, or for each element, whose `bits` take the place of the mask's. */
export function markWords(gpu: Gpu, block: Block, bits: number, words: GPUBuffer, each: 'part' | 'element'): void {
  mark(gpu, block, 'mark_words', { words, marking: { bit: bits, by_element: Number(each === 'element') } });
}

export function clearMark(gpu: Gpu, block: Block, bit: keyof typeof MASK): void {
  mark(gpu, block, 'clear', { marking: { bit: MASK[bit] } });
}

export interface ValueLimits {
  /** An element is inside if any of these is. */
  readonly fields: readonly Field[];
  /** Both are inside. An absent value is outside. */
  readonly min: number;
  readonly max: number;
  readonly outside: 'omitted' | 'blacked';
}

/** Without limits, or without fields, nothing is outside. */
export function markOutside(gpu: Gpu, block: Block, limits: ValueLimits | undefined): void {
  const unread: Field = { at: 'element', values: block.cells };
  const active = limits?.fields.length ? limits : undefined;
  for (const [index, field] of (active?.fields ?? [unread]).entries()) {
    mark(gpu, block, 'mark_outside', {
      ...blockBindings(block, VISIBLE, field),
      limits: {
        min: active?.min ?? 0,
        max: active?.max ?? 0,
        bit: active ? MASK[active.outside] : 0,
        is_first: Number(index === 0),
      },
    });
  }
}

/** `distances` are those from a cut. It adds to the marks that other cuts have made. */
export function markClipped(gpu: Gpu, block: Block, distances: Field): void {
  mark(gpu, block, 'mark_clipped', blockBindings(block, VISIBLE, distances));
}

export interface Volume {
  readonly shape: keyof typeof ROUND_AXES;
  readonly centre: readonly number[];
  /** Unit vectors. A cylinder lies along the last. */
  readonly axes: readonly (readonly number[])[];
  /** From the centre to the surface, along each axis. */
  readonly reach: readonly number[];
  readonly space: Space;
  readonly keep: 'inside' | 'outside';
}

const ROUND_AXES = { box: 0, cylinder: 2, sphere: 3 } as const;

/** An element goes by its centre, and is kept or discarded whole. */
export function markDiscarded(
  gpu: Gpu,
  block: Block,
  positions: GPUBuffer,
  { shape, centre, axes, reach, space, keep }: Volume,
): void {
  const into = matrixOf([0, 1, 2].map((term) => axes.map((axis, index) => axis[term] / reach[index])));
  const volume = {
    into,
    centre,
    space: SPACES.indexOf(space),
    round_axes: ROUND_AXES[shape],
    keeps_inside: Number(keep === 'inside'),
  };
  mark(gpu, block, 'mark_discarded', { positions, volume });
}
