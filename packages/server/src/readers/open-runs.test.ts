import { join } from 'node:path';
import { IDENTITY, parseTransform } from '@crumple/analysis';
import { afterAll, expect, test, vi } from 'vitest';
import { positionedSources } from '../files/positioned.ts';
import { runId } from '../runs/served-run.ts';
import { saveRamp, scratchFolder } from '../testing/ramp.ts';
import { OpenRuns } from './open-runs.ts';

const folder = scratchFolder(afterAll);

test('trying many transforms reopens neither that run nor another', async () => {
  const [one, other] = ['one/d3plot', 'other/d3plot'].map((path) => {
    saveRamp(join(folder, path));
    return runId(path);
  });
  const openSource = vi.fn(positionedSources());
  const runs = new OpenRuns(folder, openSource);
  for (const id of [other, one]) await runs.manifest({ id, transform: IDENTITY });
  openSource.mockClear();
  for (const step of [1, 2, 3, 4, 5, 6, 7, 8, 1]) {
    const transform = parseTransform(`translate:${step},0,0`);
    const { etags } = await runs.manifest({ id: one, transform });
    const bytes = await runs.read({ id: one, transform }, 'mesh', etags[0], { offset: 0, length: 8 });
    expect(new Float64Array(bytes.buffer)[0]).toBe(step);
  }
  await runs.manifest({ id: other, transform: IDENTITY });
  expect(openSource).not.toHaveBeenCalled();
});
