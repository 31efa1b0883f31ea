/** The routes that work values out in a reader, so that fewer bytes cross the link. */
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { frameBody, historyQuery, scanBody, sectionsBody, valuesBody } from '../queries/requests.ts';
import type { CallReader, ReaderPool } from '../readers/pool.ts';
import type { RunName, SlabName } from '../readers/protocol.ts';
import { checked, takeBodiesAsJson } from './json-body.ts';
import { type RunRoute, runOf, stateOf } from './run-routes.ts';
import { sendMetadata } from './send-metadata.ts';
import { checkMatch } from './send-slab.ts';

const MAX_BODY_BYTES = 8_000_000;

export async function addReduceRoutes(app: FastifyInstance, readers: ReaderPool): Promise<void> {
  /** The run, the ETag that the slab has now, and the way to its reader. */
  const pin = async (
    request: FastifyRequest<RunRoute>,
    slab: SlabName = 'mesh',
  ): Promise<{ run: RunName; etag: string; call: CallReader }> => {
    const [run, call] = [runOf(request), readers.until(request.ended)];
    const { etag } = await call('version', run, slab);
    checkMatch(request, etag);
    return { run, etag, call };
  };
  await app.register(async (scope) => {
    takeBodiesAsJson(scope);
    const options = { bodyLimit: MAX_BODY_BYTES, config: { allow: 'guests' } } as const;

    scope.get<RunRoute>('/api/runs/:id/mesh/*', options, async (request, reply) => {
      const { run, etag, call } = await pin(request);
      return sendMetadata(request, reply, await call('section', run, etag, request.params['*']));
    });
    scope.post<RunRoute>('/api/runs/:id/states/:state/frame', options, async (request, reply) => {
      const [state, body] = [stateOf(request), checked(frameBody, request.body)];
      const { run, etag, call } = await pin(request, state);
      return sendMetadata(request, reply, await call('frame', run, state, etag, body));
    });
    scope.post<RunRoute>('/api/runs/:id/scans', options, async (request, reply) => {
      const [body, { run, etag, call }] = [checked(scanBody, request.body), await pin(request)];
      const answer = await call('scan', run, etag, body);
      return sendMetadata(request, reply.code(answer.result ? 200 : 202), answer);
    });
    scope.post<RunRoute>('/api/runs/:id/values', options, async (request, reply) => {
      const [body, { run, etag, call }] = [checked(valuesBody, request.body), await pin(request)];
      return sendMetadata(request, reply, await call('values', run, etag, body));
    });
    scope.post<RunRoute>('/api/runs/:id/sections', options, async (request, reply) => {
      const [body, { run, etag, call }] = [checked(sectionsBody, request.body), await pin(request)];
      return sendMetadata(request, reply, await call('sections', run, etag, body));
    });
    scope.get<RunRoute>('/api/runs/:id/history', options, async (request, reply) => {
      const { generation: _generation, ...rest } = request.query;
      const [query, { run, etag, call }] = [checked(historyQuery, rest), await pin(request)];
      return sendMetadata(request, reply, await call('history', run, etag, query));
    });
  });
}
