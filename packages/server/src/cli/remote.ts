/**
 * One SSH connection both starts the server and carries its tunnel. So there is one login, and it cannot land on two
 * different login nodes. The token comes back over that connection, and is in no command line on the shared machine.
 */
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { InputError } from '@crumple/dbformat';
import { READY } from './greeting.ts';
import { print, tell } from './output.ts';

export interface RemoteOptions {
  readonly command: string;
  readonly sshOption?: readonly string[];
  readonly port?: number;
  /** In milliseconds. */
  readonly idle: number;
  readonly open: boolean;
}

/** Below those that systems hand out for outgoing connections. */
const PORTS = { first: 20_000, count: 10_000, tried: 5 };
const SSH_DEFAULTS = ['ExitOnForwardFailure=yes', 'ServerAliveInterval=30', 'ControlPath=none'];
const SSH_FAILED = 255;

export function parseTarget(target: string): { host: string; path: string } {
  const [, user = '', bracketed, name, path] = /^([^\s:/]+@)?(?:\[([^\s\]]+)\]|([^\s@:/[]+)):(.*)$/s.exec(target) ?? [];
  const host = user + (bracketed ?? name);
  if (path === undefined || host.startsWith('-'))
    throw new InputError(`"${target}" is no target; write it as user@host:DIR, such as me@cluster:/scratch/jobs.`);
  if (/\p{Cc}/u.test(path))
    throw new InputError('The path of a target cannot hold a line break or another control character.');
  // SSH starts in the home folder.
  return { host, path: path.startsWith('/') ? path : `./${path.replace(/^~(\/|$)/, '')}` };
}

/** For sh and for csh, which many clusters still give their users, and which acts on `!` even inside quotes. */
export const shellWord = (text: string): string => `'${text.replace(/['!]/g, "'\\$&'")}'`;

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer().on('error', () => resolve(false));
    probe.listen(port, '127.0.0.1', () => probe.close(() => resolve(true)));
  });
}

async function firstFree(ports: readonly number[]): Promise<number> {
  for (const port of ports) if (await isFree(port)) return port;
  throw new InputError(`Port ${ports.at(-1)} is in use on this computer; choose another with --port.`);
}

async function openBrowser(address: string): Promise<void> {
  const { default: open } = await import('open');
  const name = process.env.BROWSER;
  const failed = (): void => tell('No browser could be opened, so open that address yourself.');
  await open(address, name ? { app: { name } } : {}).then(
    (child) => child.on('exit', (status) => status && failed()),
    failed,
  );
}

/** Lasts as long as the connection. False if the far port was taken. */
async function connect(target: string, [near, far]: readonly number[], options: RemoteOptions): Promise<boolean> {
  const { host, path } = parseTarget(target);
  const command = `${options.command} serve --attached --port ${far} --idle ${options.idle / 1000}s ${shellWord(path)}`;
  // Of two values for an option, ssh takes the first.
  const settings = [...(options.sshOption ?? []), ...SSH_DEFAULTS].flatMap((option) => ['-o', option]);
  const ssh = spawn('ssh', [...settings, '-T', '-L', `127.0.0.1:${near}:127.0.0.1:${far}`, '--', host, command]);
  let [isReady, isTaken, isStopped, isMissing] = [false, false, false, false];
  const stop = (): void => {
    isStopped = true;
    ssh.kill();
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, stop);
  createInterface(ssh.stderr).on('line', (line) => {
    isMissing ||= /not found|No such file/i.test(line);
    if (line.startsWith(`Port ${far} is in use`)) isTaken = true;
    else tell(line);
  });
  // A login script may print other things first.
  createInterface(ssh.stdout).on('line', async (line) => {
    const fragment = line.startsWith(READY) && /^#[\w%*+.=&-]+$/.exec(line.slice(READY.length))?.[0];
    if (!fragment || isReady) return;
    isReady = true;
    const address = `http://127.0.0.1:${near}/${fragment}`;
    await print(`Crumple is serving ${target}\n\n  ${address}\n\nPress Ctrl+C to stop it, there and here.\n`);
    if (options.open) await openBrowser(address);
  });

  const [status] = await once(ssh, 'close').catch(() => {
    throw new InputError('The ssh command was not found; "crumple remote" needs OpenSSH on this computer.');
  });
  if (isStopped || isTaken || (isReady && status === 0)) return isStopped || !isTaken;
  if (isReady)
    throw new InputError(
      `The connection to ${host} has ended. Run this again, and reload the page to go on with its view.`,
    );
  if (status === SSH_FAILED) throw new InputError(`ssh could not connect to ${host}, for the reason above.`);
  const remedy = isMissing ? '. Install it there, or say how to start it with --command.' : ', for the reason above.';
  throw new InputError(`Crumple did not start on ${host}${remedy}`);
}

export async function remote(target: string, options: RemoteOptions): Promise<void> {
  const { host } = parseTarget(target);
  // The same each time, so that shared links and open pages find the server again.
  const usual = PORTS.first + (createHash('sha256').update(target).digest().readUInt32BE() % PORTS.count);
  const ports = options.port ? [options.port] : Array.from({ length: PORTS.tried }, (_, step) => usual + step);
  const near = await firstFree(ports);
  for (const far of ports) if (await connect(target, [near, far], options)) return;
  throw new InputError(`Port ${ports.at(-1)} is in use on ${host}; choose another with --port.`);
}
