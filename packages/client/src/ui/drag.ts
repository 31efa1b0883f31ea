import type { Pixel } from '../features/camera/camera.ts';

/** A pointer that moves no farther than this has clicked. */
export const CLICK_PIXELS = 4;

/** Calls `move` with the whole distance from where the pointer went down, until it comes up. */
export function followDrag(down: PointerEvent, move: (distance: Pixel) => void, end?: () => void): void {
  const finished = new AbortController();
  const options = { signal: finished.signal };
  const finish = (): void => {
    finished.abort();
    end?.();
  };
  // On the window, since what was grabbed may be drawn anew while it is dragged.
  window.addEventListener(
    'pointermove',
    (event) => event.pointerId === down.pointerId && move([event.clientX - down.clientX, event.clientY - down.clientY]),
    options,
  );
  window.addEventListener('pointerup', finish, options);
  window.addEventListener('pointercancel', finish, options);
}
