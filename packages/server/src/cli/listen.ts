import { chmod, lstat, unlink } from 'node:fs/promises';
import { type AddressInfo, connect, isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { InputError } from '@crumple/dbformat';
import type { FastifyInstance } from 'fastify';
import { fileError } from '../files/disk-file.ts';
import { FIRST_PORT, type ServeOptions } from './serve-options.ts';

const PORTS_TRIED = 100;
/** The least that any system allows. A longer path is cut short in silence. */
const MAX_SOCKET_BYTES = 103;

export interface Listening {
  /** What follows the local port in `ssh -L`. */
  readonly target: string;
  /** How this machine addresses it. Undefined for a socket. */
  readonly local?: string;
  /** For a socket, one to use at the near end of a tunnel. */
  readonly port: number;
  /** Whether other machines can reach it. */
  readonly isExposed: boolean;
}

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Other users of a head node run Crumple too, so the default port gives way to the next free one. */
async function onPort(app: FastifyInstance, { host, port: given }: ServeOptions): Promise<Listening> {
  const ports = given === undefined ? Array.from({ length: PORTS_TRIED }, (_, index) => FIRST_PORT + index) : [given];
  for (const candidate of ports) {
    try {
      await app.listen({ host, port: candidate });
    } catch (error) {
      if (codeOf(error) === 'EADDRINUSE') continue;
      throw new InputError(`Crumple cannot listen on ${host} port ${candidate} (${codeOf(error)}).`);
    }
    const { address, port } = app.server.address() as AddressInfo;
    const local = ['0.0.0.0', '::'].includes(address) ? '127.0.0.1' : isIPv6(address) ? `[${address}]` : address;
    return { target: `${local}:${port}`, local, port, isExposed: !/^(127\.|::1$)/.test(address) };
  }
  throw new InputError(`Port ${ports.at(-1)} is in use; choose another with --port.`);
}

/** A server that is killed leaves its socket behind. */
async function clearAway(path: string): Promise<void> {
  const stats = await lstat(path).catch(() => undefined);
  if (!stats) return;
  if (!stats.isSocket())
    throw new InputError(`${path} exists and is not a socket, so it is left alone; choose another path.`);
  const isDead = await new Promise((settle) => {
    const probe = connect(path, () => settle(!probe.destroy()));
    probe.on('error', (error) => settle(codeOf(error) === 'ECONNREFUSED'));
  });
  if (!isDead) throw new InputError(`${path} is in use by another server; choose another with --socket.`);
  await unlink(path);
}

async function onSocket(app: FastifyInstance, path: string, mode: string): Promise<Listening> {
  if (Buffer.byteLength(path) > MAX_SOCKET_BYTES)
    throw new InputError(`${path} is too long for a socket: the limit is ${MAX_SOCKET_BYTES} bytes.`);
  // So that it is never open to others, even for a moment.
  const usual = process.umask(0o077);
  try {
    await clearAway(path);
    await app.listen({ path });
    await chmod(path, Number.parseInt(mode, 8));
  } catch (error) {
    throw fileError(path, error, 'made a socket');
  } finally {
    process.umask(usual);
  }
  return { target: path, port: FIRST_PORT, isExposed: false };
}

export function listen(app: FastifyInstance, options: ServeOptions): Promise<Listening> {
  return options.socket === undefined
    ? onPort(app, options)
    : onSocket(app, resolve(options.socket), options.socketMode);
}
