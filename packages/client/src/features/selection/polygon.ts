import type { Pixel } from '../camera/camera.ts';

/** By the number of sides that a ray crosses, so the polygon need not be convex. */
export function isInPolygon(polygon: readonly Pixel[], x: number, y: number): boolean {
  let isInside = false;
  for (let at = 0, before = polygon.length - 1; at < polygon.length; before = at++) {
    const start = polygon[before];
    const end = polygon[at];
    if (start[1] > y !== end[1] > y && x < start[0] + ((end[0] - start[0]) * (y - start[1])) / (end[1] - start[1]))
      isInside = !isInside;
  }
  return isInside;
}

export const boxBetween = ([x0, y0]: Pixel, [x1, y1]: Pixel): Pixel[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
