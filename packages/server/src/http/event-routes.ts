/** The one stream of server-sent events that a page holds for its run. */
import { Readable } from 'node:stream';
import { HEARTBEAT_SECONDS, type RunEvents } from '@crumple/analysis';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { pathOfRun } from '../runs/served-run.ts';
import type { RunWatches } from '../runs/watch.ts';
import type { RunRoute } from './run-routes.ts';
import type { Sharing } from './share-routes.ts';

/** A reader that is slow gets only the newest event of each subject, so nothing piles up for it. */
class EventStream extends Readable {
  private readonly waiting = new Map<string, string>();
  private isWanted = false;

  send<Name extends keyof RunEvents>(name: Name, data: RunEvents[Name], subject: string = name): void {
    this.waiting.set(subject, `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`);
    if (this.isWanted) this._read();
  }

  override _read(): void {
    const text = [...this.waiting.values()].join('');
    this.waiting.clear();
    this.isWanted = text === '';
    if (text !== '') this.push(text);
  }
}

function eventsFor(
  request: FastifyRequest<RunRoute>,
  watches: RunWatches,
  { shares, presentations }: Sharing,
): EventStream {
  const { caller, ended, params } = request;
  const stream = new EventStream();
  const held = async (): Promise<string[]> =>
    (await caller.shares()).filter(({ runs }) => runs.includes(pathOfRun(params.id))).map(({ id }) => id);
  /** The links whose views this page has been sent. It is told when one ends, even if the link has ended too. */
  const followed = new Set<string>();
  const present = async (share: string): Promise<void> => {
    const view = (await held()).includes(share) ? presentations.viewOf(share) : null;
    if (view !== null) followed.add(share);
    if (view !== null || followed.delete(share)) stream.send('presented', { share, view }, share);
  };
  const beat = async (): Promise<void> => {
    if (await caller.mayRead(params.id)) stream.send('heartbeat', null);
    else request.raw.destroy();
  };

  stream.send('heartbeat', null);
  const timer = setInterval(beat, 1000 * HEARTBEAT_SECONDS);
  shares.on('revoked', beat);
  presentations.on('changed', present);
  ended.addEventListener('abort', () => {
    clearInterval(timer);
    shares.off('revoked', beat);
    presentations.off('changed', present);
  });
  watches.listen(params.id, (revision) => stream.send('files', { revision }), ended);
  // A page that reconnects must also hear of a presentation that ended meanwhile.
  void held().then((all) => all.map((share) => followed.add(share) && present(share)));
  return stream;
}

export function addEventRoutes(app: FastifyInstance, watches: RunWatches, sharing: Sharing): void {
  const options = { config: { allow: 'guests', isStream: true }, exposeHeadRoute: false } as const;
  app.get<RunRoute>('/api/runs/:id/events', options, (request, reply) => {
    request.ended.throwIfAborted();
    // The last header keeps nginx from holding events back.
    reply.headers({
      'content-type': 'text/event-stream',
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    });
    return reply.send(eventsFor(request, watches, sharing));
  });
}
