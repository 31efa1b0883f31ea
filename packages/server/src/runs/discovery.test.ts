import { chmodSync, lstatSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpack } from 'msgpackr';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { isRoot } from '../../../../scripts/system.mjs';
import { ask, askJson, cli, crumple, runRoute, type Server, startServer } from '../../../../testing/server.ts';
import { saveRamp, scratchFolder } from '../testing/ramp.ts';
import { Discovery } from './discovery.ts';
import { listFolder } from './folder.ts';

const scratch = scratchFolder(afterAll);
const root = join(scratch, 'served');
const outside = join(scratch, 'served-not');
/** In the order of the list, with the states of each. */
const RUNS = {
  'a/b/c/job.ptf': 3,
  'Crâsh #2 50%?/job.d3plot': 3,
  d3plot: 3,
  'inner-link/d3plot': 0,
  'leaky/d3plot': 2,
  'numbered/job2': 1,
  'numbered/job21': 2,
  'run9/d3plot': 3,
  'run10/d3plot': 3,
};
let server: Server;

const settled = (which) => vi.waitUntil(async () => !(await askJson(which, 'api/scan')).scanning, { timeout: 30_000 });
const snapshot = () =>
  ['', ...readdirSync(scratch, { recursive: true })].sort().map((name) => {
    const { size, mtimeMs, ctimeMs } = lstatSync(join(scratch, name));
    return { name, size, mtimeMs, ctimeMs };
  });

beforeAll(async () => {
  for (const [path, states] of Object.entries(RUNS)) saveRamp(join(root, path), { states });
  saveRamp(join(root, '.snapshot/d3plot'));
  saveRamp(join(outside, 'd3plot'));
  rmSync(join(root, 'inner-link/d3plot'));
  symlinkSync('../d3plot', join(root, 'inner-link/d3plot'));
  symlinkSync(join(outside, 'd3plot03'), join(root, 'leaky/d3plot03'));
  symlinkSync(outside, join(root, 'folder-link'));
  symlinkSync(root, join(root, 'loop'));
  symlinkSync(join(outside, 'd3plot'), join(root, 'out.ptf'));
  writeFileSync(join(root, 'notes.txt'), 'private '.repeat(200));
  mkdirSync(join(root, 'broken'));
  writeFileSync(join(root, 'broken/d3plot'), '');
  // Through a link, so that the root has to be resolved.
  symlinkSync(root, join(scratch, 'alias'));
  server = await startServer(join(scratch, 'alias'));
  await settled(server);
});
afterAll(() => server.stop());

test('runs are found at any depth and under any name, and listed in natural order', async () => {
  const runs = await askJson(server, 'api/runs');
  expect(runs.map((run) => run.path)).toEqual(Object.keys(RUNS));
  for (const { id, path, title } of runs) {
    expect([id, title]).toEqual([expect.stringMatching(/^[\w-]+$/), 'Ramp']);
    expect((await askJson(server, `api/runs/${id}/summary`)).counts.states, path).toBe(RUNS[path]);
  }
  // Four members of one block each.
  expect(runs[0].bytes).toBe(4 * 2048);
});

test('what is refused says why', async () => {
  expect((await askJson(server, 'api/scan')).refused).toEqual([
    { path: 'out.ptf', reason: 'out.ptf is a link out of the served folder, so it is not read.' },
    { path: 'broken/d3plot', reason: 'broken/d3plot is empty.' },
  ]);
});

test('metadata is MessagePack unless JSON is asked for', async () => {
  for (const path of ['api/runs', `${runRoute('d3plot')}/manifest`]) {
    const { headers, body } = await ask(server, path, { accept: '*/*' });
    expect(headers).toMatchObject({ 'content-type': 'application/msgpack', vary: 'Accept' });
    expect(unpack(body)).toEqual(await askJson(server, path));
  }
  expect(await askJson(server, `${runRoute('d3plot')}/manifest`)).toMatchObject({
    path: 'd3plot',
    counts: { nodes: 20, solid: 4, shell: 0, parts: 1, states: 3 },
    times: [0.5, 1, 1.5],
    parts: [{ id: 7, title: 'Row' }],
    components: expect.arrayContaining(['dm', 'svon']),
    warnings: [],
  });
});

test.each([
  '../served-not/d3plot',
  'a/../../served-not/d3plot',
  'a/../d3plot',
  './d3plot',
  '/d3plot',
  '..',
  'folder-link/d3plot',
  'out.ptf',
  'notes.txt',
  'notes.txt/d3plot',
  'd3plot01',
  'd3plot\0',
  '.snapshot/d3plot',
  'a',
  'a/',
])('the id of the path %j is no run', async (path) => {
  for (const route of ['summary', 'manifest', 'mesh', 'states/1']) {
    const { status, body } = await ask(server, `${runRoute(path)}/${route}`);
    expect([status, JSON.parse(body)]).toEqual([404, { error: 'There is no such run under the served folder.' }]);
  }
});

test('no file is served by its path', async () => {
  const paths = ['d3plot', 'notes.txt', '../cli.mjs', '%2e%2e/cli.mjs', 'api/runs/..%2Fserved-not%2Fd3plot/mesh'];
  for (const path of [...paths, `${runRoute(join(outside, 'd3plot'))}/mesh`, `${runRoute('x'.repeat(4000))}/mesh`]) {
    expect((await ask(server, path)).status, path).toBe(404);
  }
  const { status, body } = await ask(server, 'api/runs/%zz/mesh');
  expect([status, Object.keys(JSON.parse(body))]).toEqual([400, ['error']]);
});

test('a member that is a link out of the folder is left out, with a warning', async () => {
  const run = runRoute('leaky/d3plot');
  expect((await askJson(server, `${run}/manifest`)).warnings).toEqual([
    'leaky/d3plot03 is a link out of the served folder, so it is not read.',
  ]);
  expect((await ask(server, `${run}/states/3`)).status).toBe(404);
});

test('another server gives the same ids and ETags, and nothing is written among the results', async () => {
  const before = snapshot();
  const other = await startServer(root);
  await settled(other);
  const runs = await askJson(other, 'api/runs');
  expect(runs).toEqual(await askJson(server, 'api/runs'));
  for (const { id } of runs) {
    const path = `api/runs/${id}/states/0`;
    expect((await ask(other, path)).headers.etag).toBe((await ask(server, path)).headers.etag);
  }
  await other.stop();
  expect((await crumple('info', join(root, 'run9'))).status).toBe(0);
  expect((await crumple('extract', join(root, 'run9'), '--entity', 'node', '--component', 'dm')).status).toBe(0);
  expect(snapshot()).toEqual(before);
});

test('a run that starts later joins the list', async () => {
  saveRamp(join(root, 'z/d3plot'));
  await expect.poll(async () => (await askJson(server, 'api/runs')).at(-1).path, { timeout: 30_000 }).toBe('z/d3plot');
});

test('what cannot be read is named, and a loop of links too, and the rest is listed', async () => {
  const folder = scratchFolder(onTestFinished);
  for (const name of ['open', 'locked', 'private']) saveRamp(join(folder, name, 'd3plot'));
  chmodSync(join(folder, 'locked'), 0);
  chmodSync(join(folder, 'private/d3plot'), 0);
  symlinkSync('b.ptf', join(folder, 'a.ptf'));
  symlinkSync('a.ptf', join(folder, 'b.ptf'));
  // Permissions stop root only once it has given up its capabilities.
  const command = [...(isRoot ? ['setpriv', '--bounding-set=-all', '--inh-caps=-all'] : []), process.execPath, cli];
  const limited = await startServer(folder, { command });
  await settled(limited);
  const [runs, { refused }] = [await askJson(limited, 'api/runs'), await askJson(limited, 'api/scan')];
  await limited.stop();
  chmodSync(join(folder, 'locked'), 0o700);
  expect([runs.map(({ path }) => path), refused.map(({ reason }) => reason).sort()]).toEqual([
    ['open/d3plot'],
    [
      'a.ptf cannot be read: it is a loop of links.',
      'b.ptf cannot be read: it is a loop of links.',
      'locked cannot be read: permission is denied.',
      'private/d3plot cannot be read: permission is denied.',
    ],
  ]);
});

test('in a crowded folder the usual names are looked into first, and the others later', async () => {
  const folder = scratchFolder(onTestFinished);
  for (const name of ['d3plot', 'unusual']) saveRamp(join(folder, name));
  for (let file = 0; file < 300; file++) writeFileSync(join(folder, `mes${file}.txt`), '');
  const { families, isPartial } = await listFolder({ path: folder, prefix: '' }, '', 200);
  expect([families.map(({ name, members }) => [name, members.length]), isPartial]).toEqual([[['d3plot', 4]], true]);
  const discovery = new Discovery(folder);
  await vi.waitUntil(() => !discovery.status().scanning, { timeout: 30_000 });
  expect((await discovery.runs()).map(({ path }) => path)).toEqual(['d3plot', 'unusual']);
  discovery.close();
});
