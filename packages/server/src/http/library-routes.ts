import type { LibraryKind } from '@crumple/analysis';
import type { FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { parseJson } from '../library/item-file.ts';
import { LIBRARY_KINDS, type Library } from '../library/library.ts';
import { HttpError, sendFailure } from './failures.ts';
import { sendMetadata } from './send-metadata.ts';

const ROUTE = '/api/library/:kind';
const MAX_VALUE_BYTES = 64_000;
/** These can name elements one by one. */
const LARGE_KINDS = ['groups', 'properties'];
const MAX_LARGE_BYTES = 2_000_000;

interface LibraryRoute {
  Params: { kind: string };
  Querystring: { name?: string | string[] };
  Body: Buffer | undefined;
}

function kindOf({ params }: FastifyRequest<LibraryRoute>): LibraryKind {
  const kind = LIBRARY_KINDS.find((candidate) => candidate === params.kind);
  if (!kind) throw new HttpError(404, `The kinds of saved item are ${LIBRARY_KINDS.join(', ')}.`);
  return kind;
}

const limitOf = (request: FastifyRequest): number =>
  LARGE_KINDS.includes((request.params as LibraryRoute['Params']).kind) ? MAX_LARGE_BYTES : MAX_VALUE_BYTES;

const tooLarge = (request: FastifyRequest): HttpError =>
  new HttpError(413, `A saved item holds at most ${limitOf(request) / 1000} kB.`);

function nameOf({ query }: FastifyRequest<LibraryRoute>): string {
  if (typeof query.name !== 'string') throw new HttpError(400, "Give the item's name once, as ?name=NAME.");
  return query.name;
}

export async function addLibraryRoutes(app: FastifyInstance, library: Library): Promise<void> {
  await app.register(async (scope) => {
    // A body is taken as JSON whatever its type says, since curl calls it a form.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    scope.setErrorHandler((error: FastifyError, request, reply) => {
      return sendFailure(error.statusCode === 413 ? tooLarge(request) : error, request, reply);
    });

    scope.get<LibraryRoute>(ROUTE, async (request, reply) =>
      sendMetadata(request, reply, await library.list(kindOf(request))),
    );
    scope.put<LibraryRoute>(ROUTE, { bodyLimit: MAX_LARGE_BYTES }, async (request, reply) => {
      if ((request.body?.length ?? 0) > limitOf(request)) throw tooLarge(request);
      const [kind, name] = [kindOf(request), nameOf(request)];
      const value = request.body && parseJson(request.body);
      if (value === undefined) throw new HttpError(400, 'The body must be the value to save, as JSON.');
      await library.save(kind, name, value, request.headers['if-none-match'] === '*' ? 'keep' : 'replace');
      return reply.code(204).send();
    });
    scope.delete<LibraryRoute>(ROUTE, async (request, reply) => {
      await library.remove(kindOf(request), nameOf(request));
      return reply.code(204).send();
    });
  });
}
