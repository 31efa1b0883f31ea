import type { FastifyInstance } from 'fastify';
import type * as z from 'zod';
import { parseJson } from '../library/item-file.ts';
import { HttpError } from './failures.ts';

/** In this scope a body is taken as JSON whatever its type says, since curl calls it a form. */
export function takeBodiesAsJson(scope: FastifyInstance): void {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) =>
    done(null, parseJson(body as Buffer)),
  );
}

export function checked<Value>(schema: z.ZodType<Value>, given: unknown): Value {
  const { data, error } = schema.safeParse(given);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new HttpError(
    400,
    `The request is not valid${path.length > 0 ? ` at ${path.join('.')}` : ''}: ${message.slice(0, 200)}.`,
  );
}
