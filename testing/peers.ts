/** An sshd and an nginx of the test's own, on loopback, with all their files in a folder that it gives. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { findProgram, isRoot } from '../scripts/system.mjs';
import { freePort } from './server.ts';

export function hasProgram(name) {
  if (!findProgram(name) && process.env.CI) throw new Error(`CI needs ${name}.`);
  return findProgram(name) !== undefined;
}

export const isListening = (port) =>
  new Promise((resolve) => {
    const probe = connect(port, '127.0.0.1', () => resolve(Boolean(probe.destroy())));
    probe.on('error', () => resolve(false));
  });

/** Resolves once the program listens on the port. */
export async function startPeer(name, args, port) {
  const child = spawn(findProgram(name), args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'exit');
  let said = '';
  child.stderr.on('data', (text) => {
    said += text;
  });
  const kill = () => child.kill();
  process.once('exit', kill);
  for (let turn = 0; !(await isListening(port)); turn++, await delay(50))
    if (child.exitCode !== null || turn > 600) throw new Error(`${name} did not start: ${said}`);
  const stop = async () => {
    process.off('exit', kill);
    kill();
    await closed;
  };
  return { port, stop };
}

/** `options` are those with which ssh logs in to `host`. */
export async function startSshd(folder) {
  const [port, file] = [await freePort(), (name) => join(folder, name)];
  for (const key of ['host-key', 'user-key'])
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', file(key)]);
  writeFileSync(file('known'), `[127.0.0.1]:${port} ${readFileSync(file('host-key.pub'))}`);
  const homes = ['DATA', 'CACHE', 'CONFIG'].map((use) => `XDG_${use}_HOME=${folder}`);
  const settings = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${file('host-key')}`,
    `AuthorizedKeysFile ${file('user-key.pub')}`,
    `SetEnv ${homes.join(' ')}`,
    ...['PidFile none', 'StrictModes no', 'UsePAM no', 'AuthenticationMethods publickey'],
  ];
  writeFileSync(file('sshd.conf'), settings.join('\n'));
  // The package's service makes this, and none has run.
  if (isRoot) mkdirSync('/run/sshd', { recursive: true });
  const login = [
    `Port=${port}`,
    `IdentityFile=${file('user-key')}`,
    `UserKnownHostsFile=${file('known')}`,
    'IdentitiesOnly=yes',
    'BatchMode=yes',
  ];
  const peer = await startPeer('sshd', ['-D', '-e', '-f', file('sshd.conf')], port);
  return { ...peer, host: `${userInfo().username}@127.0.0.1`, options: login.flatMap((option) => ['-o', option]) };
}

export function makeCertificate(folder, name) {
  const [cert, key] = [join(folder, `${name}.crt`), join(folder, `${name}.key`)];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key], { stdio: 'ignore' });
  return { cert, key };
}

/** It speaks HTTPS, with these locations. */
export function startNginx(folder, port, locations) {
  const { cert, key } = makeCertificate(folder, 'nginx');
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${folder}/${use};`);
  const server = `listen 127.0.0.1:${port} ssl; ssl_certificate ${cert}; ssl_certificate_key ${key};\n${locations}`;
  const text = `daemon off; master_process off; pid ${folder}/nginx.pid; events {}
    http { access_log ${folder}/access.log; ${paths.join(' ')} server { ${server} } }`;
  writeFileSync(join(folder, 'nginx.conf'), text);
  return startPeer('nginx', ['-e', 'stderr', '-c', join(folder, 'nginx.conf')], port);
}
