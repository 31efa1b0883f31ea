import { closeSync, fstatSync, openSync, type Stats, statSync } from 'node:fs';
import { type ByteSource, InputError } from '@crumple/dbformat';

/** A file as it was when its folder was listed. */
export interface DiskFile {
  /** What messages call it. */
  readonly name: string;
  /** With links resolved. */
  readonly path: string;
  readonly size: number;
  readonly modified: number;
  readonly inode: number;
  /** Changes when the file is written or replaced. */
  readonly identity: string;
}

export type OpenSource = (file: DiskFile) => ByteSource;

export class FileChangedError extends InputError {
  constructor(name: string) {
    super(`${name} changed while it was being read; try again.`);
  }
}

// `cp -p` and rsync put the time of modification back, which they cannot do to the time of change.
const identityOf = (stats: Stats): string => `${stats.ino}-${stats.size}-${stats.mtimeMs}-${stats.ctimeMs}`;
const isSameInode = (file: DiskFile, { ino }: Stats): boolean => file.inode === ino;

export function diskFile(name: string, path: string, stats: Stats): DiskFile {
  return { name, path, size: stats.size, modified: stats.mtimeMs, inode: stats.ino, identity: identityOf(stats) };
}

function statsNow(file: DiskFile): Stats | undefined {
  try {
    return statSync(file.path);
  } catch {
    return undefined;
  }
}

export function isUnchanged(file: DiskFile): boolean {
  const stats = statsNow(file);
  return stats !== undefined && identityOf(stats) === file.identity;
}

/** A running job appends to its last member, which leaves the listed bytes as they were. */
export function isUnchangedOrLonger(file: DiskFile): boolean {
  const stats = statsNow(file);
  if (stats === undefined) return false;
  return identityOf(stats) === file.identity || (isSameInode(file, stats) && stats.size > file.size);
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'it is a loop of links',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the file system is read-only',
};

/** A system error as a sentence that holds no path but the given name. */
export function fileError(name: string, error: unknown, action = 'read'): InputError {
  if (error instanceof InputError) return error;
  const code = (error as NodeJS.ErrnoException).code ?? 'unknown';
  const cause = code === 'ENOENT' && action !== 'read' ? 'its folder does not exist' : CAUSES[code];
  return new InputError(`${name} cannot be ${action}: ${cause ?? `the system reports ${code}`}.`);
}

/** Opens the file if it is still the one that was listed. One that has only grown still holds the listed bytes. */
export function openListed(file: DiskFile): number {
  try {
    const descriptor = openSync(file.path, 'r');
    const stats = fstatSync(descriptor);
    if (isSameInode(file, stats) && stats.size >= file.size) return descriptor;
    closeSync(descriptor);
    throw new FileChangedError(file.name);
  } catch (error) {
    throw fileError(file.name, error);
  }
}
