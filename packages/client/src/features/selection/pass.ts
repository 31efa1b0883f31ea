import { findSites, type Records, Scratch, siteRecords, siteSource } from '@crumple/compute-wgsl';
import type { MeshBlock } from '../../engine/blocks.ts';
import ballSource from '../../engine/draw/ball.wgsl?raw';
import { drawingBindings, drawingSources } from '../../engine/draw/style.ts';
import type { Run } from '../../engine/run.ts';
import type { BlockScene, Pass, Prepared } from '../../engine/scene.ts';
import { Stage } from '../../engine/scheduling.ts';
import nodesSource from './nodes.wgsl?raw';

const NODE_RADIUS = 1.6;

class NodePass implements Pass {
  private readonly sites: Records;
  private readonly flags: Scratch;
  private readonly found = new Stage();
  private chosen:
    | { readonly from: Uint8Array | undefined; readonly buffer: GPUBuffer; readonly any: boolean }
    | undefined;

  constructor(
    run: Run,
    private readonly block: MeshBlock,
  ) {
    this.sites = siteRecords(run.gpu);
    this.flags = new Scratch(run.gpu);
  }

  async prepare(scene: BlockScene): Promise<Prepared> {
    const { block, sites } = this;
    const [from, showsAll] = [scene.flags.selectedNodes, scene.view.parts.nodes];
    if (!from && !showsAll) return { draws: [] };
    if (!this.chosen || this.chosen.from !== from) {
      const own = from ? block.nodes.map((node) => from[node]) : new Uint32Array(1);
      this.chosen = { from, buffer: this.flags.holding([own]), any: own.includes(1) };
    }
    if (!this.chosen.any && !showsAll) return { draws: [] };
    await this.found.run(scene.snapshot.maskVersion, () => findSites(block, true, sites));
    const style = {
      paint: 'plain',
      lit: false,
      edges: 'none',
      structure: 'solid',
      width: showsAll ? NODE_RADIUS : 0,
    } as const;
    const draw = {
      sources: drawingSources(block, siteSource, ballSource, nodesSource),
      entryPoint: 'node_vertex',
      bindings: { ...drawingBindings(scene, block, style), sites: sites.buffer, chosen_nodes: this.chosen.buffer },
      vertices: 6 * sites.count,
      layer: 'backdrop' as const,
    };
    return { draws: [draw] };
  }
}

export const nodePass = (run: Run, block: MeshBlock): Pass => new NodePass(run, block);
