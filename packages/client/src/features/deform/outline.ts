import type { MeshBlock } from '../../engine/blocks.ts';
import type { Loaded } from '../../engine/data/moment.ts';
import type { Pose } from '../../engine/pose.ts';
import type { Run } from '../../engine/run.ts';
import type { BlockScene, Pass, Prepared } from '../../engine/scene.ts';
import { Snapshot } from '../../engine/snapshot.ts';
import { MODES } from '../plot/modes.ts';
import { structurePass } from '../plot/pass.ts';

/** The feature edges of the undeformed mesh, or of the reference state, drawn beside the plot. */
export class UndeformedOutline {
  private readonly snapshot: Snapshot;
  private readonly pass: Pass;

  constructor(run: Run, block: MeshBlock) {
    this.snapshot = new Snapshot(run, { ...block, mask: run.gpu.buffer(block.mask.size) });
    this.pass = structurePass(run, this.snapshot.block);
  }

  async prepare(scene: BlockScene, pose: Pose, loaded: Loaded): Promise<Prepared> {
    const { snapshot } = this;
    const { view } = scene;
    const state = view.reference.ofOutline ? (view.reference.state ?? 0) : 0;
    const still: Pose = {
      ...pose,
      moment: { state, at: null },
      extent: '',
      isDeformed: state > 0,
      erosion: 'never',
      lessState: undefined,
      needsThickness: false,
    };
    const ofState: Loaded = (column) => loaded({ ...column, state });
    snapshot.flags.write({ blanking: scene.flags.blanking });
    await snapshot.updateValues(still, undefined, ofState, null);
    await snapshot.updateShape(still, ofState);
    const plot = { ...view.plot, mode: 'wire', lineEdges: 'feature' } as const;
    const own: BlockScene = {
      ...scene,
      view: { ...view, plot },
      mode: { ...MODES.wire, paint: 'plain' },
      snapshot,
      contour: undefined,
      cuts: [],
    };
    const { draws } = await this.pass.prepare(own);
    return { draws: draws.map((draw) => ({ ...draw, layer: 'backdrop', simplify: undefined })) };
  }
}
