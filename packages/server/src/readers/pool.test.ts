import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../testing/ramp.ts';
import { ReaderPool } from './pool.ts';

const script = join(scratchFolder(afterAll), 'reader.mjs');
writeFileSync(
  script,
  `const calls = [];
  process.on('message', ({ args: [{ id }] }) => {
    if (id === 'fatal') process.kill(process.pid, 'SIGKILL');
    calls.push(id);
    if (id !== 'stuck') process.send({ result: { pid: process.pid, calls } });
  });`,
);

function poolOf(readers) {
  const pool = new ReaderPool({ script: pathToFileURL(script), root: '', io: 'read', readers });
  onTestFinished(() => pool.close());
  return { pool, call: pool.until(new AbortController().signal) };
}

test('metadata passes the values that wait, and what nobody wants any more is never read', async () => {
  const [{ pool, call }, leaver] = [poolOf(1), new AbortController()];
  const first = call('frame', { id: 'first' });
  const left = pool.until(leaver.signal)('frame', { id: 'left' });
  const [last, manifest] = [call('frame', { id: 'last' }), call('manifest', { id: 'manifest' })];
  leaver.abort();
  await Promise.all([first, manifest, expect(left).rejects.toMatchObject({ kind: 'abandoned' })]);
  expect((await last).calls).toEqual(['first', 'manifest', 'last']);
});

test('a call that kills every reader fails alone', async () => {
  const { call } = poolOf(1);
  const outcomes = await Promise.allSettled(['before', 'fatal', 'after'].map((id) => call('frame', { id })));
  expect(outcomes).toMatchObject([
    { value: { calls: ['before'] } },
    { reason: { kind: 'died' } },
    { value: { calls: ['after'] } },
  ]);
});

test('any number of runs takes no more processes than were allowed', async () => {
  const { call } = poolOf(2);
  const answers = await Promise.all(Array.from({ length: 40 }, (_, run) => call('manifest', { id: `${run}` })));
  expect(new Set(answers.map(({ pid }) => pid)).size).toBe(2);
});

test('a reader that is stuck is replaced, and one that is idle ends', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const { call } = poolOf(1);
  const [stuck, next] = [call('frame', { id: 'stuck' }), call('frame', { id: 'next' })];
  vi.advanceTimersByTime(10 * 60_000);
  await expect(stuck).rejects.toThrow('over 10 minutes');
  expect((await next).calls).toEqual(['next']);
  await vi.advanceTimersByTimeAsync(15 * 60_000);
  expect((await call('frame', { id: 'later' })).calls).toEqual(['later']);
});
