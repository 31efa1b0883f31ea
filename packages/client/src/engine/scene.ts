/** What every pass is given, and what it gives back. */

import type { Field } from '@crumple/compute-wgsl';
import type { Source } from '../features/data/source.ts';
import type { Staging } from '../features/deform/staging.ts';
import type { Bands } from '../features/levels/bands.ts';
import type { Mode } from '../features/plot/modes.ts';
import type { Cut } from '../features/section/plane.ts';
import type { View } from '../view/schema.ts';
import type { MeshBlock } from './blocks.ts';
import type { Draw } from './draw/renderer.ts';
import type { Flags } from './flags.ts';
import type { Findings } from './protocol.ts';
import type { Run } from './run.ts';
import type { Snapshot } from './snapshot.ts';

/** The component over one block. */
export interface Contour {
  /** At elements or at nodes, as it was computed. */
  readonly raw: Field;
  /** After averaging. */
  readonly shown: Field;
  /** Where the raw value is drawn too: nowhere, at the centre of each face, or all over a thick shell's middle surface. */
  readonly centre: 'none' | 'point' | 'layer';
}

export interface Scene {
  readonly run: Run;
  readonly view: View;
  readonly mode: Mode;
  readonly source?: Source;
  /** One for each block. */
  readonly snapshots: readonly Snapshot[];
  readonly bands?: Bands;
  readonly cuts: readonly Cut[];
  readonly staging: Staging;
  readonly flags: Flags;
}

export interface BlockScene extends Scene {
  readonly snapshot: Snapshot;
  /** Only if the block has the component. */
  readonly contour: Contour | undefined;
  /** Rises when `contour` is recomputed. */
  readonly contourVersion: number;
}

export interface Prepared extends Findings {
  readonly draws: readonly Draw[];
  /** For the caption. */
  readonly warning?: string;
}

/** A feature's part in drawing one block. */
export interface Pass {
  prepare(scene: BlockScene): Promise<Prepared>;
}

export type PassFactory = (run: Run, block: MeshBlock) => Pass | undefined;
