import { hasFaces, IsoSurface, MASK, pieceSource, VISIBLE, without } from '@crumple/compute-wgsl';
import type { MeshBlock } from '../../engine/blocks.ts';
import lineSource from '../../engine/draw/line.wgsl?raw';
import piecesSource from '../../engine/draw/pieces.wgsl?raw';
import type { Draw } from '../../engine/draw/renderer.ts';
import { drawingBindings, drawingSources, layerOf, type Style, structureStyles } from '../../engine/draw/style.ts';
import type { Run } from '../../engine/run.ts';
import type { BlockScene, Pass, Prepared } from '../../engine/scene.ts';
import { Stage } from '../../engine/scheduling.ts';
import { combined } from '../deform/staging.ts';
import capsSource from './caps.wgsl?raw';
import linesSource from './lines.wgsl?raw';
import type { Cut } from './plane.ts';
import valuesSource from './values.wgsl?raw';

const CUT_ELEMENTS = without(VISIBLE.bits | MASK.uncut);

interface Face {
  readonly surface: IsoSurface;
  readonly found: Stage<number | undefined>;
}

/** Caps through solids and lines through shells. Every other pass leaves out what the planes remove. */
class SectionPass implements Pass {
  /** By the cut's place among those that are on. A thick cut has two. */
  private readonly faces = new Map<string, Face>();
  private readonly isSolid: boolean;

  constructor(
    private readonly run: Run,
    private readonly block: MeshBlock,
  ) {
    this.isSolid = block.shape.name === 'hexahedron';
  }

  async prepare(scene: BlockScene): Promise<Prepared> {
    const draws: Draw[] = [];
    let cutArea: number | undefined;
    for (const [slot, cut] of scene.cuts.entries()) {
      const isPlain = cut.thickness === 0 && cut.copies.first === cut.copies.last;
      for (const [side, base] of (cut.thickness > 0 ? [-cut.thickness / 2, cut.thickness / 2] : [0]).entries()) {
        const face = this.faces.get(`${slot} ${side}`) ?? {
          surface: new IsoSurface(this.run.gpu, this.block),
          found: new Stage<number | undefined>(),
        };
        this.faces.set(`${slot} ${side}`, face);
        const area = await this.find(scene, cut, base, face);
        if (isPlain && cut.index === scene.view.section.current) cutArea = area;
        for (const style of structureStyles(scene)) draws.push(this.draw(scene, style, cut, slot, face.surface));
      }
    }
    return { draws, cutArea };
  }

  private find(
    { snapshot }: BlockScene,
    { origin, normal, space, copies }: Cut,
    base: number,
    { surface, found }: Face,
  ): Promise<number | undefined> {
    return found.run([origin, normal, space, copies, base, snapshot.maskVersion, snapshot.shape.version], async () => {
      await surface.cut(
        snapshot.positions,
        { origin, normal, space },
        { ...copies, base },
        CUT_ELEMENTS,
        snapshot.shape.version,
      );
      return this.isSolid ? surface.measure(snapshot.positions) : undefined;
    });
  }

  private draw(scene: BlockScene, whole: Style, cut: Cut, slot: number, surface: IsoSurface): Draw {
    const { block, isSolid } = this;
    const own: Style = { ...whole, zones: ['normal', 'transparent'] };
    // A wireframe has nothing to cap, so its cut shows as a ghost's does.
    const style: Style =
      isSolid && own.structure === 'wire' ? { ...own, paint: 'plain', structure: 'ghost' } : { ...own, width: 3 };
    const { capWidth, capSize } = scene.view.section;
    const { thickness } = scene.snapshot;
    const { magnify } = scene.view.deform;
    const cap = {
      normal: combined(scene.staging.hold.turn, cut.normal),
      slot,
      is_flat: Number(cut.space === 'deformed' && `${magnify}` === '1,1,1'),
      width: capWidth === 'fixed' ? capSize : 0,
      factor: capWidth === 'true' && thickness ? capSize : 0,
    };
    return {
      sources: drawingSources(
        block,
        pieceSource,
        piecesSource,
        valuesSource,
        ...(isSolid ? [capsSource] : [lineSource, linesSource]),
      ),
      entryPoint: isSolid ? 'cap_vertex' : 'cut_line_vertex',
      bindings: {
        ...drawingBindings(scene, block, style),
        pieces: surface.pieces.buffer,
        cap,
        thicknesses: thickness ?? block.mask,
      },
      vertices: surface.pieces.draw(isSolid ? 3 : 6),
      layer: layerOf(style),
    };
  }
}

export function sectionPass(run: Run, block: MeshBlock): Pass | undefined {
  return hasFaces(block.shape) ? new SectionPass(run, block) : undefined;
}
