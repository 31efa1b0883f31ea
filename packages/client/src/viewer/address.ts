import { LARGE_VIEW_BYTES, linkIfItFits, linkTo } from '../view/link.ts';
import type { Session } from './session.ts';

/** Safari throws if the address is replaced more often than this. */
const LINK_MILLISECONDS = 320;
const TOO_LONG =
  'This view is too large for a link, so the address has only the run. Remove imported curves, or name whole parts in place of many single elements.';

/** Keeps a session's view in the address bar. */
export class Address {
  private written = location.hash;
  private isLong = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly session: Session) {}

  /** A long link is slow to make, so it waits until the view rests. */
  writeSoon(): void {
    if (this.timer !== undefined && !this.isLong) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.write(), LINK_MILLISECONDS);
  }

  /** Opens the view afresh, as if its link had been followed. */
  reopen(): void {
    this.write();
    window.dispatchEvent(new HashChangeEvent('hashchange'));
  }

  /** Brings it up to date at once, and gives it. Undefined if the view does not fit. */
  write(): string | undefined {
    const { session } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    const link = linkIfItFits(session.manifest.path, session.view);
    // Another link that has just been pasted must not be written over before it is followed.
    if (!session.isClosed && location.hash === this.written) {
      history.replaceState(null, '', link ?? linkTo(session.manifest.path));
      this.written = location.hash;
    }
    this.isLong = !link || link.length > LARGE_VIEW_BYTES;
    if (!link) session.tell(TOO_LONG);
    else if (session.messages.get().includes(TOO_LONG)) session.dismiss(TOO_LONG);
    return link && new URL(link, location.href).href;
  }
}
