/** Bounds what the server holds at once, so that a crowd gets quick refusals and the head node keeps its memory. */
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { runIdOf } from './access.ts';
import { HttpError } from './failures.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Stays open for as long as a page does. */
    isStream?: boolean;
  }
  interface FastifyRequest {
    /** Signalled when the answer has been sent, or the client has gone. */
    ended: AbortSignal;
  }
}

export const LIMITS = { requests: 128, streams: 256, bodyBytes: 64e6, answerBytes: 512e6 } as const;
/** An answer of less than this is never refused. */
const SMALL_BYTES = 1e6;
/** Guests together may take so much of each, which leaves room for the owner. */
const GUEST_SHARE = 0.75;

type Load = Record<keyof typeof LIMITS, number>;
const MEASURES = Object.keys(LIMITS) as (keyof Load)[];

/** Lists and the page's own files take no reader and no body, and are always answered. */
function loadOf(request: FastifyRequest): Partial<Load> {
  const { headers, routeOptions } = request;
  const { bodyLimit, config } = routeOptions;
  const declared = headers['transfer-encoding'] ? bodyLimit : Number(headers['content-length'] ?? 0);
  // A body beyond its limit is refused unread.
  const bodyBytes = declared > bodyLimit || config.allow === 'anyone' ? 0 : declared;
  const streams = Number(config.isStream ?? false);
  return { requests: Number(!streams && runIdOf(request) !== undefined), streams, bodyBytes };
}

/** Comes before all else, so that no request ends unnoticed. */
export function noteEndings(app: FastifyInstance): void {
  app.decorateRequest('ended');
  app.addHook('onRequest', (request, reply, done) => {
    const controller = new AbortController();
    request.ended = controller.signal;
    reply.raw.once('close', () => controller.abort(new HttpError(499, 'The request was cancelled.')));
    done();
  });
}

export function limitLoad(app: FastifyInstance, limits: Load = LIMITS): void {
  const held: Load = { requests: 0, streams: 0, bodyBytes: 0, answerBytes: 0 };
  const hold = (request: FastifyRequest, reply: FastifyReply, load: Partial<Load>): void => {
    const share = request.caller.isOwner ? 1 : GUEST_SHARE;
    const amounts = MEASURES.map((measure) => [measure, load[measure] ?? 0] as const);
    // One answer is let through whatever its size, or a large enough model could never be shown.
    if (
      amounts.some(
        ([measure, amount]) => amount > 0 && held[measure] > 0 && held[measure] + amount > share * limits[measure],
      )
    ) {
      reply.header('retry-after', 1);
      throw new HttpError(503, 'The server has all the requests that it takes at once; try again in a moment.');
    }
    const add = (sign: number): void => {
      for (const [measure, amount] of amounts) held[measure] += sign * amount;
    };
    add(1);
    request.ended.addEventListener('abort', () => add(-1));
  };
  app.addHook('onRequest', async (request, reply) => {
    request.ended.throwIfAborted();
    hold(request, reply, loadOf(request));
  });
  // An answer stays in memory until a slow client has taken it. A slab is a stream, and holds little.
  app.addHook('onSend', async (request, reply, payload) => {
    const answerBytes = typeof payload === 'string' || payload instanceof Uint8Array ? payload.length : 0;
    if (answerBytes >= SMALL_BYTES && !request.ended.aborted) hold(request, reply, { answerBytes });
  });
}

/** Calls `idle` once nobody who may has asked for anything for this long. A page that is merely open does not count. */
export function watchIdleness(app: FastifyInstance, milliseconds: number, idle: () => void): void {
  let working = 0;
  const timer = setTimeout(() => working === 0 && idle(), milliseconds).unref();
  app.addHook('onRequest', async ({ routeOptions: { config }, ended }) => {
    if (config.allow === 'anyone' || config.isStream || ended.aborted) return;
    working++;
    ended.addEventListener('abort', () => {
      working--;
      timer.refresh();
    });
  });
}
