/** A d3ssd with both its parts, beside a deck and in exports. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { saveFiles } from '../../../../testing/families.ts';
import { saveText } from '../../../../testing/rig.ts';
import { stateOf, steadyState } from '../../../../testing/steady-state.ts';
import { filesOf } from '../../../../testing/words.ts';
import { openRun } from '../library.ts';
import { scratchFolder } from '../testing/ramp.ts';

const [folder, out] = [scratchFolder(afterAll), scratchFolder(afterAll)];
const states = [0, 20].map((frequency) => ['real', 'imaginary'].map((part) => stateOf(frequency, part)));
saveFiles(folder, filesOf(...steadyState(states)), 'd3ssd');
saveText(folder, { 'main.k': ['*PART', '', '1,1,1', '*SECTION_SHELL', '1,,,1', '1.0', '*MAT_ELASTIC', '1,1,1'] });

async function opened() {
  const notes = [];
  return { run: await openRun(folder, { onNote: (note) => notes.push(note) }), notes };
}

test("the surfaces that a deck places have both parts of a shell's stress", async () => {
  const { run } = await opened();
  const stresses = ['magnitude', 'phase'].map((complex) => run.values('sxx', 'shell', { state: 2, complex })[0]);
  // At resonance it is five times the static 100, and lags by 90°.
  expect(stresses).toEqual([500, 270].map((value) => expect.closeTo(value, 3)));
});

test('a part that is asked of what is not complex is noted', async () => {
  const { run, notes } = await opened();
  run.values('secthk', 'shell', { state: 2, complex: 'phase' });
  expect(notes.join()).toContain('secthk is not complex');
});

test('an export has the shape at its angle', async () => {
  const { run, notes } = await opened();
  const holdsTip = async (complex) => {
    const path = join(out, `${complex}.vtu`);
    await run.export(path, { states: 2, complex });
    const bytes = readFileSync(path);
    return [...bytes.keys()].slice(0, -8).filter((at) => Math.abs(bytes.readDoubleLE(at) - 0.2) < 1e-6).length;
  };
  // Two nodes, in the points and in the displacements.
  expect([await holdsTip(0), await holdsTip(90)]).toEqual([0, 4]);
  expect(notes.join()).toContain('the shape is as at 90° of the cycle');
});

test('a state without displacements is exported as the mesh', async () => {
  const { run } = await opened();
  for (const name of ['still.stl', 'still.k']) await run.export(join(out, name), { states: 1 });
  expect(readFileSync(join(out, 'still.stl')).readUInt32LE(80)).toBe(4);
  expect(readFileSync(join(out, 'still.k'), 'utf8')).toMatch(/at frequency 0.*\n +3 +2\. +0\.0 +0\.0\n/s);
});
