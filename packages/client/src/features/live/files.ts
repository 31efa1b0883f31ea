/** Keeps up with a run whose files change: it takes in new states, and says when the run is no longer the same one. */
import type { Manifest } from '@crumple/analysis';
import { ApiError, metadata, PASSING, withRetries } from '../../app/api.ts';
import { Newest } from '../../engine/scheduling.ts';
import { correctView } from '../../viewer/commands.ts';
import type { Interruption, Session } from '../../viewer/session.ts';
import { listPatiently } from '../data/components.ts';
import { catchUpWithPresenter } from '../sharing/following.ts';
import { connectionOf } from './connection.ts';

const KEPT = 'What you see is from before.';
const CHANGED: Interruption = {
  message: `This run has changed on disk: it was restarted, cut short, replaced or filled in. ${KEPT}`,
  remedy: 'reload',
};
const GONE: Interruption = { message: `This run has been deleted, emptied or moved. ${KEPT}`, remedy: 'leave' };
const UNREADABLE: Interruption = {
  message: `This run has changed on disk, and the server failed to read it. ${KEPT}`,
  remedy: 'reload',
};
const BY_STATUS: Readonly<Record<number, Interruption>> = { 404: GONE, 410: CHANGED, 422: CHANGED };

/** A file system can fail for a moment, and then show the run as it was. */
function resume(session: Session): void {
  if (![CHANGED, GONE, UNREADABLE].includes(session.interruption.get() as Interruption)) return;
  session.interruption.set(undefined);
  void session.retry();
}

async function takeIn(session: Session, now: Manifest): Promise<void> {
  const before = session.manifest;
  // A run with no states has no results to offer, so its page is made anew.
  if (before.times.length === 0 && now.times.length > 0) return session.address.reopen();
  await listPatiently(now);
  await session.grow(now);
  const warnings = now.warnings.join(' ');
  session.dismissOfFiles(warnings);
  if (now.warnings.some((warning) => !before.warnings.includes(warning))) session.tellOfFiles(warnings);
  correctView(session);
  catchUpWithPresenter(session);
  void session.change();
}

async function check(session: Session, revision: string | null): Promise<void> {
  const { id, generation } = session.manifest;
  try {
    if (revision !== session.manifest.revision) {
      const route = `runs/${id}/manifest?generation=${generation}`;
      const now = await withRetries(() => metadata<Manifest>(document.baseURI, route));
      if (!session.isClosed && now.revision !== session.manifest.revision) await takeIn(session, now);
    }
    resume(session);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    // Enquiring reopens the stream, which repeats the news.
    if ([401, 403, ...PASSING].includes(error.status)) return connectionOf(session).enquire();
    session.dismissOfFiles();
    session.interruption.set(BY_STATUS[error.status] ?? UNREADABLE);
  }
}

export function followFiles(session: Session): void {
  const checks = new Newest();
  connectionOf(session).on('files', ({ revision }) => checks.run(() => check(session, revision)));
}
