import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, inflateSync } from 'node:zlib';
import { unpack } from '@crumple/analysis';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ask, askJson, runRoute, type Server, startServer } from '../../../../testing/server.ts';
import { saveRamp, scratchFolder } from '../testing/ramp.ts';

const [folder, cache] = [scratchFolder(afterAll), scratchFolder(afterAll)];
const RUN = runRoute('d3plot');
const SOLIDS = 2000;
const svon = { entity: 'solid', component: 'svon' };
let server: Server;

beforeAll(async () => {
  saveRamp(join(folder, 'd3plot'), { solids: SOLIDS });
  server = await startServer(folder, { env: { XDG_CACHE_HOME: cache } });
});
afterAll(() => server.stop());

async function post(route, body, headers) {
  const { status, body: reply } = await ask(server, route, {
    method: 'POST',
    body: JSON.stringify(body),
    accept: 'application/json',
    ...headers,
  });
  return { status, ...JSON.parse(reply) };
}

function numbers(packed) {
  const bytes = Buffer.from(packed.bytes, 'base64');
  return [
    ...unpack({ ...packed, bytes: packed.deflated ? inflateSync(bytes) : bytes }, new Float64Array(packed.count)),
  ];
}

test('each packed section of the mesh has the values of the slab, and connectivity a fraction of its bytes', async () => {
  const [{ mesh }, { body }] = [await askJson(server, `${RUN}/manifest`), await ask(server, `${RUN}/mesh`)];
  const { buffer } = new Uint8Array(body);
  for (const { name, type, offset, length } of mesh.sections) {
    const packed = await askJson(server, `${RUN}/mesh/${name}`);
    expect(numbers(packed)).toEqual([
      ...new (type === 'uint32' ? Uint32Array : Float64Array)(buffer.slice(offset, offset + length)),
    ]);
    if (name === 'solid/nodes') expect(packed.bytes.length).toBeLessThan(length / 50);
  }
  expect((await ask(server, `${RUN}/mesh/constructor`)).status).toBe(404);
});

test('a frame has derived values, under the transform, and extremes without the deleted element', async () => {
  const quantities = [
    { program: svon, extremes: 1 },
    { program: { entity: 'node', component: 'dy' }, step: 1 },
  ];
  const { columns } = await post(`${RUN}/states/3/frame?transform=rotate:0,0,90`, { quantities });
  expect(numbers(columns[0].values)).toEqual(Array.from({ length: SOLIDS }, (_, solid) => 300 + solid));
  expect(columns[0].ranking.lowest).toEqual([{ index: 1, value: 301 }]);
  expect(new Set(numbers(columns[1].values))).toEqual(new Set([9]));
});

const reading = (input, step) => ({
  entity: 'solid',
  inputs: [{ entity: 'solid', key: 'sxx', point: 0, ...input }],
  steps: [{ kind: 'input', input: 0, ...step }],
  result: 0,
});

test.each([
  [400, /quantities\.0\.step/, { quantities: [{ program: svon, step: 0 }] }],
  [400, /not valid/, 'text'],
  [422, /"nope" is not a component/, { quantities: [{ program: { ...svon, component: 'nope' } }] }],
  [422, /refers to a step/, { quantities: [{ program: reading({}, { input: 1 }) }] }],
  [422, /refers to a step/, { quantities: [{ program: reading({}, { corner: 0 }) }] }],
  [422, /no solid sxx at point 9/, { quantities: [{ program: reading({ point: 8 }) }] }],
  [422, /no state 7/, { quantities: [{ program: reading({ state: 7 }) }] }],
  [422, /to pin/, { quantities: [], pinned: [1e6] }],
])('a bad request for a frame gets %i and %s', async (status, reason, body) => {
  expect(await post(`${RUN}/states/1/frame`, body)).toEqual({ status, error: expect.stringMatching(reason) });
});

test('a frame is refused for another version of the state', async () => {
  expect((await post(`${RUN}/states/1/frame`, { quantities: [] }, { 'if-match': '"other"' })).status).toBe(412);
});

test('a history has each id over the states, with nothing once it is deleted', async () => {
  expect(await askJson(server, `${RUN}/history?entity=solid&component=SVON&ids=50,10`)).toEqual({
    states: [1, 2, 3],
    times: [0.5, 1, 1.5],
    ids: [50, 10],
    values: {
      svon: [
        [104, 204, 304],
        [100, 200, null],
      ],
    },
  });
  expect((await askJson(server, `${RUN}/history?entity=solid&component=svon&ids=11`)).error).toMatch(/no solid 11/);
});

test('a scan is kept outside the results, and made again if that file is damaged or the run changes', async () => {
  saveRamp(join(folder, 'rerun', 'd3plot'));
  const range = async () =>
    (
      await post(`${runRoute('rerun/d3plot')}/scans`, { program: svon, states: [1, 2, 3], find: 'range' })
    ).result.flatMap(numbers);
  expect(await range()).toEqual([100, 303]);
  const [kept] = readdirSync(join(cache, 'crumple', 'scans')).map((name) => join(cache, 'crumple', 'scans', name));
  const sound = readFileSync(kept);
  writeFileSync(
    kept,
    sound.map((byte, at) => (at === sound.length - 8 ? byte ^ 1 : byte)),
  );
  expect(await range()).toEqual([100, 303]);
  expect(readFileSync(kept)).toEqual(sound);
  saveRamp(join(folder, 'rerun', 'd3plot'), { base: 5 });
  expect(await range()).toEqual([105, 308]);
  expect(readdirSync(join(folder, 'rerun'))).toEqual(['d3plot', 'd3plot01', 'd3plot02', 'd3plot03']);
  expect((await post(`${RUN}/scans`, { program: svon, states: [4], find: 'max' })).status).toBe(404);
});

test('scripts are compressed for a browser that takes it', async () => {
  const [, script] = /src="\.\/([^"]+\.js)"/.exec((await ask(server, '')).body.toString());
  const [plain, packed] = [await ask(server, script), await ask(server, script, { 'accept-encoding': 'gzip' })];
  expect(packed.headers).toMatchObject({ 'content-encoding': 'gzip', 'content-type': plain.headers['content-type'] });
  expect(gunzipSync(packed.body).equals(plain.body)).toBe(true);
});

test('values come exactly, in the order of the file and state by state, or as their summary', async () => {
  const request = { entity: 'solid', programs: [svon], items: { solid: '10,30', node: '116' }, states: [2, 3] };
  const { count, ids, alive, columns } = await post(`${RUN}/values`, request);
  expect([count, numbers(ids), numbers(alive)]).toEqual([4, [10, 30, 40, 50], [1, 1, 1, 1, 0, 1, 1, 1]]);
  expect(numbers(columns[0])).toEqual([200, 202, 203, 204, Number.NaN, 302, 303, 304]);
  const summary = await post(`${RUN}/values`, { ...request, summarise: true });
  expect(numbers(summary.columns[0])).toEqual([200, 204, 809, 4, 302, 304, 909, 3]);
});

test.each([
  [{ states: [9] }, 404, 'no state 9'],
  [{ items: { solid: '30,10' } }, 400, 'items.solid'],
  [{ entity: 'node' }, 422, 'must be of the entity node'],
  [{ states: new Array(1001).fill(1) }, 422, 'At most 2,000,000 values'],
])('values that cannot be given are refused with the cause (%#)', async (change, status, cause) => {
  const reply = await post(`${RUN}/values`, { entity: 'solid', programs: [svon], states: [1], ...change });
  expect(reply).toEqual({ status, error: expect.stringContaining(cause) });
});

test('single blanked elements are left out of extremes, of ranges and of section forces', async () => {
  const blanking = { blanked: { solid: '20,20000' } };
  const frame = await post(`${RUN}/states/3/frame`, { quantities: [{ program: svon, extremes: 1 }], ...blanking });
  expect(frame.columns[0].ranking).toMatchObject({ lowest: [{ value: 302 }], highest: [{ value: 2298 }] });
  const scan = await post(`${RUN}/scans`, { program: svon, states: [3], find: 'range', blanking });
  expect(scan.result.map(numbers)).toEqual([[302], [2298]]);
  const cuts = [1.5, 2.5].map((x) => ({ state: 2, plane: { origin: [6 + x, 0, 0], normal: [1, 0, 0] } }));
  const sums = await post(`${RUN}/sections`, { cuts, axes: 'global', blanking });
  expect([sums[0], sums[1]].map(({ total }) => [total.area, total.force[0]])).toEqual([
    [0, 0],
    [1, 202],
  ]);
});

test('nodes that have lost all their elements can be told, and left out of a summary', async () => {
  const request = {
    entity: 'node',
    programs: [{ entity: 'node', component: 'cx' }],
    items: { node: '103-104' },
    states: [2, 3],
    freeNodes: true,
  };
  const { alive, columns } = await post(`${RUN}/values`, request);
  expect([numbers(alive), numbers(columns[0])]).toEqual([
    [1, 1, 0, 1],
    [6, 7, 9, 10],
  ]);
  expect(numbers((await post(`${RUN}/values`, { ...request, summarise: true })).columns[0])).toEqual([
    6, 7, 13, 2, 10, 10, 10, 1,
  ]);
});

test("a program that would hold many states' coordinates at once is refused", async () => {
  const inputs = Array.from({ length: 9 }, (_, state) => ({ entity: 'node', key: 'cx', point: 0, state }));
  const program = { entity: 'solid', inputs, steps: [{ kind: 'input', input: 0, corner: 0 }], result: 0 };
  const answer = await post(`${RUN}/states/1/frame`, { quantities: [{ program }] });
  expect(answer).toEqual({ status: 422, error: expect.stringContaining('at most 8 fixed states') });
});
