import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { TextFile } from '@crumple/analysis';
import { InputError } from '@crumple/dbformat';
import { fileError } from '../files/disk-file.ts';
import { writeWhole } from '../files/write-whole.ts';
import { tell } from './output.ts';

const LEAST_LENGTH = 16;
const MAX_TOKEN_BYTES = 4096;

const newToken = (): string => randomBytes(24).toString('base64url');

function checked(token: string, source: string): string {
  if (!/^[!-~]+$/.test(token)) throw new InputError(`${source} can hold only ASCII letters, digits and punctuation.`);
  return token;
}

async function tokenIn(path: string): Promise<string> {
  try {
    if (!existsSync(path))
      await mkdir(dirname(path), { recursive: true, mode: 0o700 }).then(() =>
        writeWhole(path, `${newToken()}\n`, 'keep'),
      );
  } catch (error) {
    throw fileError(path, error, 'written');
  }
  try {
    const { mode, size } = await stat(path);
    if (size > MAX_TOKEN_BYTES) throw new InputError(`${path} is too large to be a token.`);
    if (mode & 0o004 && process.platform !== 'win32')
      tell(`Warning: every user can read ${path}, and so every run that is served. Use chmod 600.`);
    const token = new TextFile(path, await readFile(path)).text.trim();
    if (token === '') throw new InputError(`${path} is empty; remove it, and a new token is made.`);
    if (token.length < LEAST_LENGTH)
      tell(`Warning: the token in ${path} is short enough to be guessed. Remove the file, and a long one is made.`);
    return checked(token, `${path} must have one token, which`);
  } catch (error) {
    throw fileError(path, error);
  }
}

/** From the file if one is named, or else from the environment, or else new. */
export async function accessToken(file: string | undefined): Promise<string> {
  return file === undefined ? checked(process.env.CRUMPLE_TOKEN || newToken(), 'CRUMPLE_TOKEN') : tokenIn(file);
}
