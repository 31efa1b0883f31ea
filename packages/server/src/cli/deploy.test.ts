import { X509Certificate } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { makeCertificate } from '../../../../testing/peers.ts';
import {
  ask,
  askJson,
  crumple,
  crumpleWith,
  freePort,
  listen,
  runRoute,
  shareOf,
  startServer,
} from '../../../../testing/server.ts';
import { saveRamp, scratchFolder } from '../testing/ramp.ts';

const scratch = scratchFolder(afterAll);
const folder = join(scratch, 'results');
const run = runRoute('d3plot');
saveRamp(join(folder, 'd3plot'));

async function start(args, options = {}, dir = folder) {
  const server = await startServer(dir ?? undefined, { args, ...options });
  onTestFinished(() => server.stop());
  return server;
}

const statesAt = async (server) => (await askJson(server, `${run}/summary`)).counts.states;
const failureOf = async (...args) => {
  const { status, stderr } = await crumple(folder, ...args);
  return `${status} ${stderr.replaceAll(`${scratch}/`, '').trim()}`;
};

test('a self-signed certificate is valid for its names, has the printed fingerprint, and is kept', async () => {
  const options = { env: { XDG_DATA_HOME: join(scratch, 'data') } };
  const args = ['--https', '--allow-host', 'head.test'];
  const first = await start(args, options);
  const kept = join(scratch, 'data/crumple/certificates');
  const path = join(kept, readdirSync(kept)[0]);
  const certificate = new X509Certificate(readFileSync(path));
  expect([certificate.checkHost('head.test'), certificate.ca, statSync(path).mode & 0o777]).toEqual([
    'head.test',
    false,
    0o600,
  ]);
  expect(first.output.stdout).toContain(certificate.fingerprint256);
  const again = { ...(await start(args, options)), connection: { ca: `${certificate}` } };
  expect([again.url, await statesAt(again)]).toEqual([expect.stringMatching(/^https:/), 3]);
  expect((await ask(again, 'api/session', { method: 'POST' })).headers['set-cookie'][0]).toContain('; Secure');
});

test('a given certificate is used, and a wrong one is named', async () => {
  const [own, other] = ['own', 'other'].map((name) => makeCertificate(scratch, name));
  const server = await start(['--tls-cert', own.cert, '--tls-key', own.key]);
  expect(await statesAt({ ...server, connection: { ca: readFileSync(own.cert) } })).toBe(3);
  expect(await failureOf('--tls-cert', own.cert, '--tls-key', other.key)).toBe(
    '1 The key in other.key does not belong to the first certificate in own.crt.',
  );
  expect(await failureOf('--tls-cert', own.key, '--tls-key', own.key)).toBe(
    '1 own.key does not hold a certificate in PEM.',
  );
  expect(await failureOf('--tls-key', own.key)).toBe('1 A key needs its certificate: give --tls-cert too.');
});

test('a socket is private, is taken over from a dead server only, and goes when its server does', async () => {
  const path = join(scratch, 'crumple.sock');
  const killed = await start(['--socket', path]);
  expect([statSync(path).mode & 0o777, killed.output.stdout]).toEqual([
    0o600,
    expect.stringContaining(`ssh -L 7450:${path} `),
  ]);
  expect(await failureOf('--socket', path)).toBe(
    '1 crumple.sock is in use by another server; choose another with --socket.',
  );
  process.kill(killed.pid, 'SIGKILL');
  await killed.ended;
  const server = { ...(await start(['--socket', path, '--socket-mode', '660'])), connection: { socketPath: path } };
  expect([statSync(path).mode & 0o777, await statesAt(server)]).toEqual([0o660, 3]);
  expect((await ask(server, 'api/runs', { authorization: undefined })).status).toBe(401);
  expect([await server.stop(), existsSync(path)]).toEqual([0, false]);
  expect(await failureOf('--socket', join(folder, 'd3plot'))).toMatch(/^1 results\/d3plot exists and is not a socket/);
  expect(await failureOf('--socket', path, '--port', '1')).toBe('1 Give a socket, or a host and a port, and not both.');
});

test('under --url, the prefix may be kept or stripped, and only that origin is let in', async () => {
  const port = await freePort();
  const started = await start(['--port', `${port}`, '--url', 'https://Portal.test:8443/node/n1/crumple']);
  expect(started.link).toBe(`https://portal.test:8443/node/n1/crumple/#token=${started.token}`);
  const server = { ...started, url: `http://127.0.0.1:${port}/` };
  const statusOf = async (path, headers) => (await ask(server, path, headers)).status;
  for (const path of ['', 'api/runs', 'node/n1/crumple/', 'node/n1/crumple/api/runs'])
    expect(await statusOf(path, { host: 'portal.test', origin: 'https://portal.test:8443' }), path).toBe(200);
  expect((await ask(server, 'node/n1/crumple', { authorization: undefined })).headers.location).toBe('./crumple/');
  expect([
    await statusOf('node/n1/crumplex/api/runs'),
    await statusOf('api/runs', { origin: 'https://portal.test' }),
  ]).toEqual([404, 403]);
  expect((await askJson(server, 'api/session')).reach.url).toBe(started.url);
});

test('an idle server ends, whatever pages are open and whoever probes it', async () => {
  const server = await start(['--idle', '2s']);
  const { closed } = await listen(server, run);
  const probe = async () => {
    for (let turn = 0; turn < 300; turn++, await delay(100))
      await Promise.all([ask(server, 'api/health'), ask(server, 'api/runs', { authorization: undefined })]);
  };
  await expect(probe()).rejects.toThrow();
  await closed;
  expect([await server.ended, server.output.stderr]).toEqual([0, expect.stringContaining('--idle')]);
});

test('the log says who did what, and holds no secret wherever one is sent', async () => {
  const path = join(scratch, 'requests.log');
  const server = await start(['--log', path]);
  const { guest, id, secret } = await shareOf(server, { runs: ['d3plot'], view: '1.private' });
  const [cookie] = (await ask(guest, 'api/session', { method: 'POST' })).headers['set-cookie'][0].split(';');
  await ask(server, `${run}/states/1?token=${server.token}`, {
    authorization: undefined,
    cookie,
    referer: server.link,
  });
  await ask(server, `${runRoute(secret)}/mesh`, { authorization: `Bearer ${server.token}x` });
  await ask(server, `%23token=${server.token}`);
  const lines = () => readFileSync(path, 'utf8').trim().split('\n');
  await expect.poll(() => lines().length, { timeout: 30_000 }).toBe(5);
  expect(
    lines()
      .map((line) => JSON.parse(line))
      .map(({ who, route, run: name, status }) => [who, route, name, status]),
  ).toEqual([
    ['owner', '/api/shares', undefined, 201],
    [`link ${id}`, '/api/session', undefined, 204],
    [`link ${id}`, '/api/runs/:id/states/:state', 'd3plot', 200],
    ['nobody', '/api/runs/:id/mesh', undefined, 401],
    ['owner', undefined, undefined, 404],
  ]);
  for (const hidden of [server.token, secret, cookie.split('=')[1], 'private'])
    expect(lines().join()).not.toContain(hidden);
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

test.skipIf(!existsSync('/dev/full'))('a log on a full disk is given up, and the server goes on', async () => {
  const server = await start(['--log', '/dev/full']);
  await statesAt(server);
  await expect
    .poll(() => server.output.stderr, { timeout: 30_000 })
    .toMatch(/^Warning: \/dev\/full cannot be written: the disk is full/);
  expect(await statesAt(server)).toBe(3);
});

test("the user's configuration applies, with paths from its own folder, and the command line overrides it", async () => {
  const home = join(scratch, 'config');
  mkdirSync(join(home, 'crumple'), { recursive: true });
  writeFileSync(join(home, 'crumple/token'), '\ufeffkept-token\r\n', { mode: 0o600 });
  writeFileSync(
    join(home, 'crumple/config.toml'),
    'dir = "../../results"\nsocket = "unused.sock"\ntoken-file = "token"\nhttps = true\nallow-host = ["a.test"]\n',
  );
  const started = await start(['--no-https', '--allow-host', 'b.test'], { env: { XDG_CONFIG_HOME: home } }, null);
  const server = { ...started, token: 'kept-token' };
  expect([await statesAt(server), started.token]).toEqual([3, null]);
  expect(await Promise.all(['a.test', 'b.test'].map(async (host) => (await ask(server, '', { host })).status))).toEqual(
    [403, 200],
  );
  const { stderr } = await crumpleWith({ cwd: scratch }, '--config', 'none.toml');
  expect(stderr).toBe('none.toml cannot be read: it does not exist.\n');
});
