import type { Failure } from '@crumple/analysis';
import { formatBytes } from '@crumple/dbformat';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { LibraryFault } from '../library/library.ts';
import { ReaderFault } from '../readers/reader-process.ts';
import { NotFoundError } from '../runs/served-run.ts';

export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

const FAULT_STATUS: Readonly<Record<ReaderFault['kind'], number>> = {
  missing: 404,
  changed: 409,
  superseded: 410,
  input: 422,
  abandoned: 499,
  died: 503,
  stuck: 504,
  internal: 500,
};

const LIBRARY_STATUS: Readonly<Record<LibraryFault['kind'], number>> = {
  invalid: 400,
  absent: 404,
  conflict: 409,
  taken: 412,
  storage: 507,
};

function statusOf(error: Error): number {
  if (error instanceof ReaderFault) return FAULT_STATUS[error.kind];
  if (error instanceof NotFoundError) return 404;
  if (error instanceof LibraryFault) return LIBRARY_STATUS[error.kind];
  return (error as FastifyError).statusCode ?? 500;
}

function sentenceOf(error: Error, request: FastifyRequest): string {
  if ((error as FastifyError).code !== 'FST_ERR_CTP_BODY_TOO_LARGE') return error.message;
  return `This request is too large: its body can have at most ${formatBytes(request.routeOptions.bodyLimit)}.`;
}

/** Every failure is JSON with one sentence. The cause of an unexpected one goes to the server's terminal only. */
export function sendFailure(error: Error, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const status = statusOf(error);
  if (status === 500) console.error(`${request.method} ${request.routeOptions.url} failed: ${error.message}`);
  if (status !== 416) reply.removeHeader('content-range');
  reply.header('cache-control', 'no-store');
  const failure: Failure = {
    error: status === 500 ? 'The server failed; its terminal says why.' : sentenceOf(error, request),
  };
  return reply.code(status).removeHeader('content-length').type('application/json').send(failure);
}
