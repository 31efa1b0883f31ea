/** The server as others on its machine see it: under a crowd, and on a large tree. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Manifest, RunEntry, ScanStatus, Share } from '../packages/analysis/src/index.ts';
import { saveRamp } from '../packages/server/src/testing/ramp.ts';
import { warm } from './jobs.ts';
import { benchmarkRun, STATES } from './models.ts';
import { megabytes, ms, table } from './report.ts';
import { Server } from './server.ts';

const CLIENTS = 20;
const QUARTERS = 4;
const QUARTER_MILLISECONDS = 45_000;
/** A drag passes so many states, this quickly, and then rests until its last has come. */
const DRAG = { states: 4, milliseconds: 80 };
const ENTITIES = { shells: 'shell', solids: 'solid' };
const FILES = 100_000;

const quantile = (times: readonly number[], share: number): number =>
  times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))];
const spread = (times: readonly number[]): string =>
  `${ms(quantile(times, 0.5))}, and 95% within ${ms(quantile(times, 0.95))}`;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

interface Tally {
  isOver: boolean;
  cancelled: number;
  readonly waits: number[];
  readonly errors: string[];
}

/** A guest with a link, who holds a stream of events as a page does, and asks for exact frames of von Mises stress. */
async function scrub(server: Server, name: keyof typeof ENTITIES, client: number, tally: Tally): Promise<void> {
  const path = `${name}/d3plot`;
  const { secret } = await server.json<Share>('shares', { runs: [path] });
  const { id, generation } = await server.json<Manifest>(`runs/${Buffer.from(path).toString('base64url')}/manifest`);
  const events = await server.request(`runs/${id}/events`, {}, secret);
  const programs = [
    { entity: ENTITIES[name], component: 'svon' },
    ...['dx', 'dy', 'dz'].map((component) => ({ entity: 'node', component })),
  ];
  const body = JSON.stringify({ quantities: programs.map((program) => ({ program })), skin: name === 'solids' });
  const frame = async (state: number, signal?: AbortSignal): Promise<void> => {
    const route = `runs/${id}/states/${1 + (state % STATES)}/frame?generation=${generation}`;
    await (await server.request(route, { method: 'POST', body, signal }, secret)).body?.pipeTo(new WritableStream());
  };
  const note = (error: Error): number =>
    error.name === 'TimeoutError' ? tally.cancelled++ : tally.errors.push(error.message);
  for (let state = 7 * client; !tally.isOver; ) {
    for (let passed = 0; passed < DRAG.states; passed++)
      await frame(state++, AbortSignal.timeout(DRAG.milliseconds)).catch(note);
    tally.waits.push(await timed(() => frame(state++).catch(note)));
  }
  await events.body?.cancel();
}

async function underCrowd(folder: string): Promise<string[][]> {
  const names = Object.keys(ENTITIES) as (keyof typeof ENTITIES)[];
  for (const name of names) {
    await benchmarkRun(folder, name);
    warm(
      folder,
      name,
      Array.from({ length: STATES }, (_, index) => index + 1),
    );
  }
  const server = await Server.start(folder);
  const routes = { list: 'runs', manifest: `runs/${Buffer.from('shells/d3plot').toString('base64url')}/manifest` };
  const probe = async (route: string, isOver: (count: number) => boolean): Promise<number[]> => {
    const times: number[] = [];
    for (; !isOver(times.length); await delay(200)) times.push(await timed(() => server.json(route)));
    return times;
  };
  const probeBoth = (isOver: (count: number) => boolean): Promise<number[][]> =>
    Promise.all(Object.values(routes).map((route) => probe(route, isOver)));
  await server.json(routes.manifest);
  const quiet = await probeBoth((count) => count === 20);

  const tally: Tally = { isOver: false, cancelled: 0, waits: [], errors: [] };
  const crowd = Array.from({ length: CLIENTS }, (_, client) =>
    scrub(server, names[client % names.length], client, tally),
  );
  const probing = probeBoth(() => tally.isOver);
  const peaks: number[] = [];
  for (let quarter = 0; quarter < QUARTERS; quarter++) {
    server.peak = 0;
    await delay(QUARTER_MILLISECONDS);
    peaks.push(server.peak);
  }
  tally.isOver = true;
  const [busy] = await Promise.all([probing, ...crowd]);
  await server.stop();
  return [
    [
      'Frames delivered, cancelled and failed',
      `${tally.waits.length}, ${tally.cancelled} and ${tally.errors.length} ${tally.errors[0] ?? ''}`,
    ],
    ['Wait for a frame', spread(tally.waits)],
    ['Peak private memory in each quarter', peaks.map(megabytes).join(', ')],
    ...Object.keys(routes).map((name, at) => [
      `The ${name}`,
      `${spread(busy[at])}; ${ms(quantile(quiet[at], 0.5))} with no crowd`,
    ]),
  ];
}

/** Jobs three folders down, with a hundred files each. Or one folder of as many files, with one run among them. */
const TREES: Readonly<Record<string, (file: number) => string>> = {
  deep: (file) => `project${Math.floor(file / 2000)}/case${Math.floor(file / 100)}/out`,
  flat: () => '.',
};

async function onTree(name: string): Promise<string[]> {
  const root = mkdtempSync(join(tmpdir(), 'crumple-tree-'));
  const folders = new Set<string>();
  for (let file = 0; file < FILES; file++) {
    const folder = join(root, TREES[name](file));
    if (!folders.has(folder)) saveRamp(join(folder, 'd3plot'));
    folders.add(folder);
    writeFileSync(join(folder, `message${file}.txt`), '');
  }
  const server = await Server.start(root);
  const started = performance.now();
  let first: RunEntry[] = [];
  while (first.length === 0) first = await server.json('runs');
  const firstTime = performance.now() - started;
  while ((await server.json<ScanStatus>('scan')).scanning) await delay(100);
  const summary = `${first.length} of ${folders.size} runs after ${ms(firstTime)}; the search ends after ${ms(performance.now() - started)}`;
  await server.stop();
  rmSync(root, { recursive: true });
  return [`A ${name} tree of ${FILES.toLocaleString('en')} files`, `${summary}, within ${megabytes(server.peak)}`];
}

export async function asNeighbour(folder: string): Promise<string> {
  console.error(`Measuring ${CLIENTS} clients, and large trees`);
  const rows = await underCrowd(folder);
  for (const name of Object.keys(TREES)) rows.push(await onTree(name));
  return table([['On a shared machine', 'Measured'], ...rows]);
}
