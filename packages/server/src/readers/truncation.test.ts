import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { ask, askJson, runRoute, startServer } from '../../../../testing/server.ts';
import { saveRamp, scratchFolder } from '../testing/ramp.ts';

const folder = scratchFolder(afterAll);
const member = join(folder, 'cut/d3plot01');
saveRamp(join(folder, 'cut/d3plot'), { solids: 4000, states: 1, content: { solidHistory: 500 } });
saveRamp(join(folder, 'calm/d3plot'));
const bytes = readFileSync(member);

const readerOf = ({ pid }) => Number(execFileSync('pgrep', ['-P', `${pid}`]));

// The one reader is stopped again and again until it is caught inside the mapping, and the file is cut under it.
test.skipIf(!existsSync('/proc/self/maps')).each(['http', 'https'])(
  'over %s, a file that is truncated under its reader costs that read alone',
  async (scheme) => {
    const started = await startServer(folder, { args: ['--readers', '1', ...(scheme === 'https' ? ['--https'] : [])] });
    const server = { ...started, connection: { rejectUnauthorized: false } };
    onTestFinished(() => server.stop());
    const calm = async () =>
      (await askJson(server, `${runRoute('calm/d3plot')}/history?entity=solid&component=sxx&ids=20`)).values.sxx;
    await calm();
    const first = readerOf(server);

    for (let turn = 0; readerOf(server) === first; turn++) {
      expect(turn, 'the reader was never caught').toBeLessThan(100);
      writeFileSync(member, bytes);
      const { generation, stateLength } = await askJson(server, `${runRoute('cut/d3plot')}/manifest`);
      const reading = ask(server, `${runRoute('cut/d3plot')}/states/1?generation=${generation}`).then(
        ({ status, body }) => (status === 200 && body.length === stateLength ? 'whole' : status),
        ({ code }) => code,
      );
      await delay(5 + 3 * (turn % 20));
      process.kill(first, 'SIGSTOP');
      const others = [calm(), calm()];
      truncateSync(member, 0);
      process.kill(first, 'SIGCONT');
      expect(await Promise.all(others)).toEqual([[[101, 201, 301]], [[101, 201, 301]]]);
      expect(['ECONNRESET', 409, 410, 'whole']).toContain(await reading);
      await calm();
    }
    expect([(await ask(server, 'api/health')).status, server.output.stderr]).toEqual([200, '']);
  },
);
