/** The values of `Frame` in frame.wgsl. */
import { SPACES } from '@crumple/compute-wgsl';
import { axesOf, type Camera, unitsPerPixel } from '../../features/camera/camera.ts';
import { ABSENT_COLOUR, type Colour } from '../../features/levels/colour-maps.ts';
import { SIDE_ORDER } from '../../features/section/plane.ts';
import type { Screen } from '../protocol.ts';
import type { Scene } from '../scene.ts';

/** Depth is linear. It reaches this many diagonals of the mesh to each side of the target, for what has flown off. */
const DEPTH_DIAGONALS = 20;

const THEMES = {
  light: { paper: [246, 247, 249], ink: [40, 46, 56], plain: [200, 205, 212] },
  dark: { paper: [22, 24, 29], ink: [205, 212, 224], plain: [150, 157, 168] },
} as const;

const fractions = (colour: Colour): number[] => colour.map((channel) => channel / 255);

/** Of what is selected or pointed at. It is in no part's palette, and is `--highlight` in the page. */
export const HIGHLIGHT = fractions([230, 20, 200]);

export function paperOf({ dark }: Screen): number[] {
  return fractions(THEMES[dark ? 'dark' : 'light'].paper);
}

/** The length from depth 0, the nearest, to depth 1. */
export function depthSpan(camera: Camera, { run }: Scene): number {
  return 2 * (DEPTH_DIAGONALS * run.diagonal + 2 * camera.size);
}

export function frameValues(camera: Camera, screen: Screen, scene: Scene, textureWidth: number): object {
  const [right, up, toward] = axesOf(camera);
  const pixel = unitsPerPixel(camera, screen);
  const { ink, plain } = THEMES[screen.dark ? 'dark' : 'light'];
  const bounds = new Float32Array(36);
  bounds.set(scene.bands?.bounds ?? []);
  return {
    right,
    up,
    toward,
    centre: camera.target,
    scale: [2 / (pixel * screen.width), 2 / (pixel * screen.height), 1 / depthSpan(camera, scene)],
    model_pixel: pixel,
    texture_pixel: textureWidth / screen.width,
    cut_count: scene.cuts.length,
    cuts: scene.cuts.map(({ origin, normal, space, thickness, copies, positive, negative }) => ({
      origin,
      normal,
      ...copies,
      space: SPACES.indexOf(space),
      half_thickness: thickness / 2,
      positive: SIDE_ORDER.indexOf(positive),
      negative: SIDE_ORDER.indexOf(negative),
    })),
    ink: fractions(ink),
    paper: paperOf(screen),
    plain: fractions(plain),
    absent: fractions(ABSENT_COLOUR),
    highlight: HIGHLIGHT,
    band_count: scene.bands?.colours.length ?? 0,
    bounds,
    colours: scene.bands?.colours.flatMap((colour) => [...fractions(colour), 1]) ?? [],
  };
}
