/** The routes that work values out in a reader, so that fewer bytes cross the link. */
import type { Transform } from '@crumple/analysis';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type * as z from 'zod';
import { parseJson } from '../library/item-file.ts';
import { frameBody, historyQuery, scanBody, sectionsBody, valuesBody } from '../queries/requests.ts';
import type { ReaderPool } from '../readers/pool.ts';
import type { SlabName } from '../readers/protocol.ts';
import { HttpError } from './failures.ts';
import { type RunRoute, stateOf, transformOf } from './run-routes.ts';
import { sendMetadata } from './send-metadata.ts';
import { checkMatch } from './send-slab.ts';

const MAX_BODY_BYTES = 8_000_000;

function checked<Value>(schema: z.ZodType<Value>, given: unknown): Value {
  const { data, error } = schema.safeParse(given);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new HttpError(
    400,
    `The request is not valid${path.length > 0 ? ` at ${path.join('.')}` : ''}: ${message.slice(0, 200)}.`,
  );
}

export async function addReduceRoutes(app: FastifyInstance, readers: ReaderPool): Promise<void> {
  const versionOf = async (request: FastifyRequest<RunRoute>, slab: SlabName): Promise<string> => {
    const { etag } = await readers.call('version', request.params.id, transformOf(request), slab);
    checkMatch(request, etag);
    return etag;
  };
  /** The id, the transform, and the ETag of the mesh. */
  const runOf = async (request: FastifyRequest<RunRoute>): Promise<[string, Transform, string]> => [
    request.params.id,
    transformOf(request),
    await versionOf(request, 'mesh'),
  ];
  await app.register(async (scope) => {
    // A body is taken as JSON whatever its type says, since curl calls it a form.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) =>
      done(null, parseJson(body as Buffer)),
    );
    const options = { bodyLimit: MAX_BODY_BYTES };

    scope.get<RunRoute>('/api/runs/:id/mesh/*', async (request, reply) => {
      const packed = await readers.call('section', ...(await runOf(request)), request.params['*']);
      return sendMetadata(request, reply, packed);
    });
    scope.post<RunRoute>('/api/runs/:id/states/:state/frame', options, async (request, reply) => {
      const [state, body] = [stateOf(request), checked(frameBody, request.body)];
      const frame = await readers.call(
        'frame',
        request.params.id,
        transformOf(request),
        state,
        await versionOf(request, state),
        body,
      );
      return sendMetadata(request, reply, frame);
    });
    scope.post<RunRoute>('/api/runs/:id/scans', options, async (request, reply) => {
      const body = checked(scanBody, request.body);
      const answer = await readers.call('scan', ...(await runOf(request)), body);
      return sendMetadata(request, reply.code(answer.result ? 200 : 202), answer);
    });
    scope.post<RunRoute>('/api/runs/:id/values', options, async (request, reply) => {
      const body = checked(valuesBody, request.body);
      return sendMetadata(request, reply, await readers.call('values', ...(await runOf(request)), body));
    });
    scope.post<RunRoute>('/api/runs/:id/sections', options, async (request, reply) => {
      const body = checked(sectionsBody, request.body);
      return sendMetadata(request, reply, await readers.call('sections', ...(await runOf(request)), body));
    });
    scope.get<RunRoute>('/api/runs/:id/history', async (request, reply) => {
      const query = checked(historyQuery, request.query);
      return sendMetadata(request, reply, await readers.call('history', ...(await runOf(request)), query));
    });
  });
}
