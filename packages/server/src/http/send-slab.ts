import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import type { ByteRange } from '@crumple/analysis';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { CallReader } from '../readers/pool.ts';
import type { RunName, SlabName } from '../readers/protocol.ts';
import { HttpError } from './failures.ts';
import { listsTag, parseRanges } from './ranges.ts';

/** What one response holds in memory at a time, however long its range. */
const CHUNK_BYTES = 2 * 2 ** 20;
const SLAB_TYPE = 'application/octet-stream';

/** Literal bytes, or a range of the slab. */
type BodyPiece = Buffer | ByteRange;

function contentRange({ offset, length }: ByteRange, size: number): string {
  return `bytes ${offset}-${offset + length - 1}/${size}`;
}

function multipartBody(ranges: readonly ByteRange[], size: number, boundary: string): BodyPiece[] {
  const heading = (range: ByteRange): Buffer =>
    Buffer.from(
      `\r\n--${boundary}\r\nContent-Type: ${SLAB_TYPE}\r\nContent-Range: ${contentRange(range, size)}\r\n\r\n`,
    );
  return [...ranges.flatMap((range) => [heading(range), range]), Buffer.from(`\r\n--${boundary}--\r\n`)];
}

async function* bytesOf(
  pieces: readonly BodyPiece[],
  read: (range: ByteRange) => Promise<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for (const piece of pieces) {
    if (Buffer.isBuffer(piece)) {
      yield piece;
      continue;
    }
    for (let done = 0; done < piece.length; done += CHUNK_BYTES) {
      yield read({ offset: piece.offset + done, length: Math.min(CHUNK_BYTES, piece.length - done) });
    }
  }
}

export function checkMatch({ headers: { 'if-match': ifMatch } }: FastifyRequest, etag: string): void {
  if (ifMatch !== undefined && !listsTag(ifMatch, etag, 'strong'))
    throw new HttpError(412, 'The run has changed on disk.');
}

/** If the files change part-way, the response is broken off: its bytes never come from two versions. */
export async function sendSlab(
  request: FastifyRequest,
  reply: FastifyReply,
  call: CallReader,
  run: RunName,
  slab: SlabName,
): Promise<FastifyReply> {
  const { etag, length: size } = await call('version', run, slab);
  const { 'if-none-match': ifNoneMatch, 'if-range': ifRange, range } = request.headers;
  reply.headers({ etag, 'accept-ranges': 'bytes', 'cache-control': 'private, no-cache, no-transform' });
  checkMatch(request, etag);
  if (ifNoneMatch !== undefined && listsTag(ifNoneMatch, etag, 'weak')) return reply.code(304).send();

  const ranges =
    request.method === 'GET' && (ifRange === undefined || ifRange === etag) ? parseRanges(range, size) : 'whole';
  let body: BodyPiece[] = [{ offset: 0, length: size }];
  if (ranges === 'whole') {
    reply.type(SLAB_TYPE);
  } else if (ranges.length === 0) {
    reply.header('content-range', `bytes */${size}`);
    throw new HttpError(416, `That range cannot be served from a slab of ${size} bytes.`);
  } else if (ranges.length === 1) {
    body = ranges;
    reply.code(206).type(SLAB_TYPE).header('content-range', contentRange(ranges[0], size));
  } else {
    const boundary = randomUUID();
    body = multipartBody(ranges, size, boundary);
    reply.code(206).type(`multipart/byteranges; boundary=${boundary}`);
  }
  reply.header(
    'content-length',
    body.reduce((sum, piece) => sum + piece.length, 0),
  );
  const chunks = bytesOf(request.method === 'HEAD' ? [] : body, (part) => call('read', run, slab, etag, part));
  return reply.send(Readable.from(chunks, { objectMode: false }));
}
