/** Seeing a presenter's view live. One follows for as long as the view is the last that was sent, so any change breaks away. */

import { signal } from '@lit-labs/signals';
import { html, nothing } from 'lit';
import { Radio } from 'lucide';
import { Newest } from '../../engine/scheduling.ts';
import { button } from '../../ui/controls.ts';
import { icon } from '../../ui/icon.ts';
import { decodeView } from '../../view/link.ts';
import { differs, type View } from '../../view/schema.ts';
import { perSession } from '../../viewer/answers.ts';
import { adoptView } from '../../viewer/commands.ts';
import type { Session } from '../../viewer/session.ts';
import { connectionOf } from '../live/connection.ts';
import { stayOnNewest } from '../time/commands.ts';
import { presenterOf } from './presenting.ts';

class Follower {
  readonly presented = signal<{ readonly share: string; readonly view: string } | undefined>(undefined);
  private readonly adopted = signal<View | undefined>(undefined);
  private hasLeft = true;
  private wasOnNewest = false;
  private readonly showings = new Newest();

  constructor(private readonly session: Session) {}

  get isFollowing(): boolean {
    const adopted = this.adopted.get();
    // An undo that happens to lead back to that view does not rejoin.
    this.hasLeft ||= adopted === undefined || differs(this.session.view, adopted);
    return this.presented.get() !== undefined && !this.hasLeft;
  }

  hear(share: string, view: string | null): void {
    const [before, wasFollowing] = [this.presented.get(), this.isFollowing];
    if (presenterOf(this.session).hasPresented(share) || (before && before.share !== share)) return;
    this.presented.set(view === null ? undefined : { share, view });
    if (view === null && wasFollowing) this.breakAway();
    if (view === null && before) this.session.tell('The presentation has ended. Go on exploring from here.', true);
    else if (view !== null && !before) this.join();
    else if (wasFollowing) this.catchUp();
  }

  /** Undo then leads back to one's own view. */
  join(): void {
    const { history, view } = this.session;
    history.beginGesture();
    if (view.camera.size > 0) history.record({ ...view });
    void this.adopt();
  }

  breakAway(): void {
    this.adopted.set(undefined);
    if (this.wasOnNewest) void stayOnNewest(this.session, true);
  }

  /** Each picture is let finish, or over a slow link none would. */
  catchUp(): void {
    void this.showings.run(async () => (this.isFollowing ? this.adopt() : undefined));
  }

  private adopt(): Promise<void> {
    const { session } = this;
    const { view, problem } = decodeView(this.presented.get()?.view ?? null);
    if (problem) session.tell(problem);
    // Which state is the newest is the presenter's to say.
    adoptView(session, { ...view, time: { ...view.time, newest: false } }, true);
    [this.hasLeft, this.wasOnNewest] = [false, view.time.newest];
    this.adopted.set({ ...session.view });
    return session.change();
  }
}

const followerOf = perSession((session) => new Follower(session));

/** The presenter may be at a state that this page has only now heard of. */
export const catchUpWithPresenter = (session: Session): void => followerOf(session).catchUp();

export function attachFollowing(session: Session): void {
  connectionOf(session).on('presented', ({ share, view }) => followerOf(session).hear(share, view));
}

export function followingStatus(session: Session): unknown {
  const follower = followerOf(session);
  if (!follower.presented.get()) return nothing;
  return follower.isFollowing
    ? html`<div class="message live" role="status">${icon(Radio)}<span>You are following the presenter's view</span>${button('Break away', () => follower.breakAway())}</div>`
    : html`<div class="message" role="status">${icon(Radio)}<span>You are on your own, and the presentation goes on</span>${button('Follow again', () => follower.join())}</div>`;
}
