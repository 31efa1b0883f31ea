import { createWriteStream, openSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { fileError } from '../files/disk-file.ts';
import { tell } from './output.ts';

/** Lines are dropped while this much is still to be written. */
const MOST_WAITING_BYTES = 2 ** 20;

function openFile(path: string): Writable {
  try {
    const stream = createWriteStream(path, { fd: openSync(path, 'a', 0o600) });
    return stream.on('error', (error) =>
      tell(`Warning: ${fileError(path, error, 'written').message} Requests are no longer logged.`),
    );
  } catch (error) {
    throw fileError(path, error, 'written');
  }
}

/** A disk that is full or slow never stops the server. */
export function openLog(path: string): (line: string) => void {
  const stream = path === '-' ? process.stderr : openFile(path);
  return (line) => void (stream.writable && stream.writableLength < MOST_WAITING_BYTES && stream.write(line));
}
