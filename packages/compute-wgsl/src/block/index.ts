import { type BlockTopology, SHAPES, type Shape } from '@crumple/analysis';
import type { ElementKind } from '@crumple/dbformat';
import type { Bindings, Gpu } from '../gpu.ts';
import blockSource from './block.wgsl?raw';
import fieldSource from './field.wgsl?raw';

/** What is known of an element, each a bit of its word in the mask. `VISIBLE` has those that hide it. */
export const MASK = {
  deleted: 1,
  blanked: 2,
  /** Its value is outside the limits, and such elements are left out. */
  omitted: 4,
  /** Its value is outside the limits, and such elements are drawn in black. */
  blacked: 8,
  /** All of it is beyond the cut. */
  clipped: 16,
  /** Its centre is on the discarded side of the clipping volume. */
  discarded: 32,
  /** Cuts leave it whole. */
  uncut: 64,
  /** It is selected with its part, or by itself. */
  selected: 128,
  singled: 256,
  /** Three bits that say how it is drawn, if not as the plot is. Elements that differ in them do not cover each other's faces. */
  treatment: 7 << 9,
  /** The rest are its place in a table of looks, or 0 if it has that of its part. */
  look: -(1 << 12) >>> 0,
} as const;

/** The elements whose mask has these `bits` set as they are in `equal`. */
export interface Selection {
  readonly bits: number;
  readonly equal: number;
}

export const without = (bits: number): Selection => ({ bits, equal: 0 });
export const VISIBLE: Selection = without(MASK.deleted | MASK.blanked | MASK.omitted | MASK.discarded);

/** Some elements of one kind, on the device. */
export interface Block {
  readonly kind: ElementKind;
  readonly shape: Shape;
  readonly count: number;
  /** As in `BlockTopology`: only so many are drawn or counted. */
  readonly owned: number;
  readonly nodeCount: number;
  readonly cells: GPUBuffer;
  readonly neighbours: GPUBuffer;
  readonly nodeElements: GPUBuffer;
  readonly mask: GPUBuffer;
}

/** A buffer of positions has a vec4f for every node in each of these in turn: as drawn, as it really is, and undeformed. */
export const SPACES = ['shown', 'deformed', 'basic'] as const;
export type Space = (typeof SPACES)[number];
export const BYTES_PER_NODE = 16 * SPACES.length;

/** Some of a block's nodes, for work that a skin does not need done on the rest. */
export interface NodeList {
  readonly count: number;
  readonly nodes: GPUBuffer;
}

export const nodeListSource = `struct Listing { count: u32, is_listed: u32 }
var<uniform> listing: Listing;
var<storage, read> listed_nodes: array<u32>;
fn listed_node(thread: u32) -> u32 { return select(thread, listed_nodes[min(thread, arrayLength(&listed_nodes) - 1u)], listing.is_listed != 0u); }`;

/** Without a list, they are all of `count` nodes. `unread` is any buffer that is only read. */
export function nodeListBindings(list: NodeList | undefined, count: number, unread: GPUBuffer): Bindings {
  return {
    listing: { count: list?.count ?? count, is_listed: Number(list !== undefined) },
    listed_nodes: list?.nodes ?? unread,
  };
}

const PLACES = ['element', 'node', 'corner'] as const;

/** Float32 values, with NaN for absent ones. */
export interface Field {
  readonly at: (typeof PLACES)[number];
  readonly values: GPUBuffer;
}

export function uploadBlock(gpu: Gpu, topology: BlockTopology): Block {
  const { kind, count, owned, nodeCount } = topology;
  return {
    kind,
    shape: SHAPES[kind],
    count,
    owned,
    nodeCount,
    cells: gpu.buffer(topology.cells),
    neighbours: gpu.buffer(topology.neighbours),
    nodeElements: gpu.buffer(topology.nodeElements),
    mask: gpu.buffer(4 * count),
  };
}

/** WGSL that reads a block of this shape and a field over it. */
export function blockSources({ corners }: Shape): string[] {
  const constants = [
    ['corners', corners],
    ...Object.entries(MASK),
    ...PLACES.map((place, index) => [`at_${place}`, index]),
  ].map(([name, value]) => `const ${String(name).toUpperCase()} = ${value}u;`);
  return [...constants, blockSource, fieldSource];
}

export function blockBindings(block: Block, selection: Selection = VISIBLE, field?: Field): Bindings {
  return {
    selection,
    cells: block.cells,
    neighbours: block.neighbours,
    node_elements: block.nodeElements,
    mask: block.mask,
    field: field?.values,
    field_layout: field && { place: PLACES.indexOf(field.at) },
  };
}
