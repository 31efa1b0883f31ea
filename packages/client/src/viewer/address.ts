import { LARGE_VIEW_BYTES, linkIfItFits, linkTo } from '../view/link.ts';
import { GROUPS, type View } from '../view/schema.ts';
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

  private deferred: { readonly asked: View; readonly corrected: View } | undefined;

  constructor(private readonly session: Session) {}

  /** The view as links and saved views have it. */
  get view(): View {
    const { deferred, session } = this;
    if (!deferred) return session.view;
    const settingsOf = (group: keyof View): object =>
      Object.fromEntries(
        Object.entries(session.view[group]).map(([name, value]) => [
          name,
          value === Reflect.get(deferred.corrected[group], name) ? Reflect.get(deferred.asked[group], name) : value,
        ]),
      );
    return Object.fromEntries(GROUPS.map((group) => [group, settingsOf(group)])) as View;
  }

  /** Each setting that has just been corrected is written as it was `asked` for, until the user changes it. */
  defer(asked: View): void {
    this.deferred = { asked, corrected: { ...this.session.view } };
  }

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
    const link = linkIfItFits(session.manifest.path, this.view);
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
