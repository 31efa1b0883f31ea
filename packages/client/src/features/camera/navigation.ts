import { CLICK_PIXELS, followDrag } from '../../ui/drag.ts';
import type { Session } from '../../viewer/session.ts';
import { orbited, type Pixel, panned, zoomed } from './camera.ts';

const ZOOM_PER_PIXEL = 0.0015;
/** By `WheelEvent.deltaMode`: pixels, lines and pages. */
const WHEEL_PIXELS = [1, 32, 400];

/** Dragging orbits about the point that was grabbed; with Shift or another button it pans. The wheel zooms to the pointer. */
export function attachNavigation(session: Session, canvas: HTMLElement): void {
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    const magnification = Math.exp(-ZOOM_PER_PIXEL * event.deltaY * WHEEL_PIXELS[event.deltaMode]);
    void session.change({
      camera: zoomed(session.view.camera, session.screen.get(), [event.offsetX, event.offsetY], magnification),
    });
  });

  canvas.addEventListener('pointerdown', (down) => {
    if (!session.drawnCamera.get()) return;
    const pans = down.button !== 0 || down.shiftKey;
    const grabbed = pans ? undefined : session.ask((engine) => engine.pick([down.offsetX, down.offsetY]));
    let [done, isDrag]: [Pixel, boolean] = [[0, 0], false];
    followDrag(down, async (distance) => {
      isDrag ||= Math.hypot(...distance) > CLICK_PIXELS;
      if (!isDrag) return;
      const step: Pixel = [distance[0] - done[0], distance[1] - done[1]];
      done = distance;
      const hit = await grabbed;
      const { camera } = session.view;
      await session.change({
        camera: pans ? panned(camera, session.screen.get(), step) : orbited(camera, hit?.point ?? camera.target, step),
      });
    });
  });
}
