import type { Command } from '../../viewer/feature.ts';
import type { Session } from '../../viewer/session.ts';
import { axesOf, type Camera, fitted, zoomed } from './camera.ts';

interface StandardView extends Pick<Camera, 'toward' | 'up'> {
  readonly name: string;
  readonly key: string;
}

const ZOOM_STEP = 2;

/** With D3PLOT's names and keys. */
export const STANDARD_VIEWS: readonly StandardView[] = [
  { name: '+XY', key: '1', toward: [0, 0, 1], up: [0, 1, 0] },
  { name: '+YZ', key: '2', toward: [1, 0, 0], up: [0, 0, 1] },
  { name: '+XZ', key: '3', toward: [0, -1, 0], up: [0, 0, 1] },
  { name: '+ISO', key: '4', toward: [1, -1, 1], up: [0, 0, 1] },
  { name: '−XY', key: '5', toward: [0, 0, -1], up: [0, 1, 0] },
  { name: '−YZ', key: '6', toward: [-1, 0, 0], up: [0, 0, 1] },
  { name: '−XZ', key: '7', toward: [0, 1, 0], up: [0, 0, 1] },
  { name: '−ISO', key: '8', toward: [-1, 1, 1], up: [0, 0, 1] },
];

/** Frames the visible elements, from where the camera is or from another direction. */
export async function fit(
  session: Session,
  { toward, up }: Pick<Camera, 'toward' | 'up'> = session.view.camera,
): Promise<void> {
  const camera = { ...session.view.camera, toward, up };
  const extent = await session.ask((engine) => engine.extent(axesOf(camera)));
  if (extent) await session.change({ camera: fitted(camera, session.screen.get(), extent) });
}

export function cameraCommands(session: Session): Command[] {
  const group = 'Camera';
  const zoom = (magnification: number): Promise<void> => {
    const screen = session.screen.get();
    return session.change({
      camera: zoomed(session.view.camera, screen, [screen.width / 2, screen.height / 2], magnification),
    });
  };
  const all: Command[] = [
    { group, name: 'Fit the model', keys: ['a'], run: () => fit(session) },
    { group, name: 'Zoom in', keys: ['+', '='], run: () => zoom(ZOOM_STEP) },
    { group, name: 'Zoom out', keys: ['-', '_'], run: () => zoom(1 / ZOOM_STEP) },
    ...STANDARD_VIEWS.map((view) => ({
      group,
      name: `View ${view.name}`,
      keys: [view.key],
      run: () => fit(session, view),
    })),
  ];
  return [...all, { group, name: 'Choose a view', keys: ['v'], run: () => session.choose('Choose a view', all) }];
}
