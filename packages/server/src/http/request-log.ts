import type { FastifyInstance, FastifyRequest } from 'fastify';
import { pathOfRun } from '../runs/served-run.ts';
import { runIdOf } from './access.ts';
import type { Caller } from './credentials.ts';

async function nameOf(caller: Caller | undefined): Promise<string> {
  if (caller?.isOwner) return 'owner';
  return ((await caller?.shares()) ?? []).map(({ id }) => `link ${id}`).join(', ') || 'nobody';
}

/** Only a run that the caller was let at is named: any other id is text of their choosing. */
const runOf = (request: FastifyRequest, status: number): string | undefined =>
  (status < 400 && pathOfRun(runIdOf(request) ?? '')) || undefined;

/** A line of JSON for each request. It has the route's pattern and nothing of the address, headers or body, so no secret. */
export function logRequests(app: FastifyInstance, write: (line: string) => void): void {
  // By the time that a stream ends, its caller's link may have too.
  const names = new WeakMap<FastifyRequest, string>();
  app.addHook('onSend', async (request) => void names.set(request, await nameOf(request.caller)));
  app.addHook('onRequest', (request, reply, done) => {
    const [time, started, from] = [new Date().toISOString(), performance.now(), request.socket.remoteAddress];
    request.ended.addEventListener('abort', async () => {
      const [status, milliseconds] = [
        reply.raw.headersSent ? reply.statusCode : 499,
        Math.round(performance.now() - started),
      ];
      const { method, routeOptions } = request;
      const who = names.get(request) ?? (await nameOf(request.caller));
      write(
        `${JSON.stringify({ time, from, who, method, route: routeOptions.url, run: runOf(request, status), status, milliseconds })}\n`,
      );
    });
    done();
  });
}
