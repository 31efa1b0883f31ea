import type { Volume } from '@crumple/compute-wgsl';
import { Contours } from '../features/data/contours.ts';
import { UndeformedOutline } from '../features/deform/outline.ts';
import { PASSES } from '../features/passes.ts';
import type { MeshBlock } from './blocks.ts';
import type { Loaded } from './data/moment.ts';
import type { Pose } from './pose.ts';
import type { Run } from './run.ts';
import type { Contour, Pass, Prepared, Scene } from './scene.ts';
import { Snapshot } from './snapshot.ts';

/** What a picture's blocks are filled from. */
export interface Contents {
  readonly pose: Pose;
  readonly loaded: Loaded;
  /** Gives the values of the source, and `id` stands for them. */
  readonly values: { readonly loaded: Loaded; readonly id: unknown };
  readonly sentNodes?: () => Uint8Array;
  readonly volume: Volume | undefined;
}

/** One block's part in a picture. Its stages do again only what has changed. */
export class BlockBuilder {
  readonly snapshot: Snapshot;
  private readonly contours: Contours;
  private readonly passes: readonly Pass[];
  private contour: Contour | undefined;
  private outline: UndeformedOutline | undefined;

  constructor(
    private readonly run: Run,
    block: MeshBlock,
  ) {
    this.snapshot = new Snapshot(run, block);
    this.contours = new Contours(run, this.snapshot);
    this.passes = PASSES.flatMap((make) => make(run, block) ?? []);
  }

  async update(
    { view, source, staging, cuts, flags }: Scene,
    { pose, loaded, values, volume, sentNodes }: Contents,
  ): Promise<void> {
    const { snapshot } = this;
    snapshot.flags.write(flags);
    await snapshot.updateValues(pose, source, values.loaded, values.id);
    await snapshot.updateShape(pose, loaded, staging.hold, sentNodes);
    await snapshot.updateMarks(view, volume);
    this.contour = await this.contours.field(view, source, cuts);
  }

  /** After `update`, once the bands are known. What each pass gives, in the order of the passes. */
  prepare(whole: Scene, { pose, loaded }: Contents): Promise<Prepared[]> {
    const { snapshot, contour } = this;
    const scene = { ...whole, snapshot, contour, contourVersion: this.contours.averaged.version };
    if (whole.view.deform.outline) this.outline ??= new UndeformedOutline(this.run, snapshot.block);
    const outline = whole.view.deform.outline ? this.outline?.prepare(scene, pose, loaded) : undefined;
    return Promise.all([...this.passes.map((pass) => pass.prepare(scene)), ...(outline ? [outline] : [])]);
  }
}
