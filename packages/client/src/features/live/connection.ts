/** The page's stream of events from the server, which is also how it learns that the server has gone or come back. */
import { HEARTBEAT_SECONDS, type RunEvents, type Standing } from '@crumple/analysis';
import { ApiError, metadata } from '../../app/api.ts';
import { perSession } from '../../viewer/answers.ts';
import type { Interruption, Session } from '../../viewer/session.ts';

const RETRY_MILLISECONDS = { first: 250, most: 5000 };
/** A tunnel that dies, as when a laptop sleeps, closes nothing. */
const SILENCE_MILLISECONDS = 3000 * HEARTBEAT_SECONDS;

const LOST: Interruption = {
  message: 'The server cannot be reached. This view will go on when Crumple and the tunnel are running again.',
  remedy: 'wait',
};

class Connection {
  private readonly listeners: [keyof RunEvents, (data: never) => unknown][] = [];
  private source: EventSource | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;

  constructor(private readonly session: Session) {}

  /** Each is sent again, as things then stand, whenever the stream is reopened. */
  on<Name extends keyof RunEvents>(name: Name, listener: (data: RunEvents[Name]) => unknown): void {
    this.listeners.push([name, listener]);
  }

  /** A browser allows six connections to a server, so a tab that is out of sight gives its own up. */
  open(): void {
    this.close();
    if (document.hidden || this.session.isClosed) return;
    const source = new EventSource(new URL(`api/runs/${this.session.manifest.id}/events`, document.baseURI));
    source.addEventListener('error', () => this.enquire());
    source.addEventListener('heartbeat', () => this.hear());
    for (const [name, listener] of this.listeners)
      source.addEventListener(name, ({ data }) => listener(JSON.parse(data) as never));
    this.source = source;
    this.expect();
  }

  close(): void {
    clearTimeout(this.timer);
    this.source?.close();
  }

  private expect(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.enquire(), SILENCE_MILLISECONDS);
  }

  private hear(): void {
    const { session } = this;
    this.expect();
    if (session.interruption.get() === LOST) session.interruption.set(undefined);
    if (this.failures > 0) void session.retry();
    this.failures = 0;
  }

  /** A stream that fails does not say why, so an ordinary request finds out. */
  async enquire(): Promise<void> {
    const { session, source } = this;
    this.close();
    const wait = Math.min(RETRY_MILLISECONDS.most, RETRY_MILLISECONDS.first * 2 ** this.failures++);
    const signal = AbortSignal.timeout(1000 * HEARTBEAT_SECONDS);
    const answer = await metadata<Standing>(document.baseURI, 'session', { signal }).catch((error: ApiError) => error);
    if (session.isClosed || source !== this.source) return;
    const isShutOut =
      answer instanceof ApiError
        ? answer.status === 401
        : !answer.isOwner && !answer.grants.some(({ runs }) => runs.includes(session.manifest.path));
    if (isShutOut) return session.address.reopen();
    if (answer instanceof ApiError && !session.interruption.get()) session.interruption.set(LOST);
    this.timer = setTimeout(() => this.open(), wait);
  }
}

export const connectionOf = perSession((session) => new Connection(session));

/** Comes after the features that listen. */
export function keepConnected(session: Session, closed: AbortSignal): void {
  const connection = connectionOf(session);
  document.addEventListener('visibilitychange', () => connection.open(), { signal: closed });
  closed.addEventListener('abort', () => connection.close());
  connection.open();
}
