/** Whole views of a run, saved by name. */
import type { SavedItem } from '@crumple/analysis';
import { matchesAll } from '../../ui/search.ts';
import { DEFAULT_VIEW, withoutDefaults } from '../../view/schema.ts';
import type { Command } from '../../viewer/feature.ts';
import { reveal } from '../../viewer/panels.ts';
import type { Session } from '../../viewer/session.ts';
import { restore, save, savedItems } from '../saved/library.ts';

const THUMBNAIL = { width: 272, height: 170 };

/** The middle of the canvas, as much of it as has the thumbnail's shape. */
function takeThumbnail(): string | undefined {
  const source = document.querySelector<HTMLCanvasElement>('.viewport > canvas');
  if (!source) return undefined;
  const small = Object.assign(document.createElement('canvas'), THUMBNAIL);
  const [context, { clientWidth, clientHeight }] = [small.getContext('2d'), source];
  if (!context) return undefined;
  const scale = Math.max(small.width / clientWidth, small.height / clientHeight);
  const [width, height] = [scale * clientWidth, scale * clientHeight];
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, (small.width - width) / 2, (small.height - height) / 2, width, height);
  return small.toDataURL('image/jpeg', 0.85);
}

export function thumbnailOf({ value }: SavedItem): string | undefined {
  const { thumbnail } = Object(value);
  return typeof thumbnail === 'string' && thumbnail.startsWith('data:image/') ? thumbnail : undefined;
}

export async function saveView(session: Session, name: string): Promise<void> {
  session.playing.set(0);
  // The thumbnail must be of this view, and the canvas can be behind it.
  await session.change();
  await new Promise((resolve) => requestAnimationFrame(resolve));
  await save(session, 'views', name, withoutDefaults(session.address.view), { thumbnail: takeThumbnail() });
}

export const openView = (session: Session, { name, value }: SavedItem): unknown =>
  restore(session, name, value, DEFAULT_VIEW);

export function viewCommands({ standing }: Session): Command[] {
  const name = (): void => {
    reveal('Saved views');
    document.querySelector<HTMLElement>('[aria-label="Name of the view"]')?.focus();
  };
  return standing.isOwner ? [{ group: 'Saved views', name: 'Save this view', words: 'bookmark', run: name }] : [];
}

export function searchViews(session: Session, text: string): Command[] {
  return savedItems(session, 'views')
    .filter(({ name, error }) => !error && matchesAll(text, `${name} saved view`))
    .map((item) => ({ group: 'Saved views', name: item.name, run: () => openView(session, item) }));
}
