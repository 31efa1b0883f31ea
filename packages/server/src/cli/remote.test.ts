import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { hasProgram, startSshd } from '../../../../testing/peers.ts';
import { askJson, cli, crumple, freePort, runRoute, startCommand } from '../../../../testing/server.ts';
import { saveRamp, scratchFolder } from '../testing/ramp.ts';
import { parseTarget, shellWord } from './remote.ts';

test.each([
  ['me@head:/scratch/a:b', 'me@head', '/scratch/a:b'],
  ['head:~/jobs', 'head', './jobs'],
  ['head:', 'head', './'],
  ['head:-x', 'head', './-x'],
  ['me@site.org@head:jobs', 'me@site.org@head', './jobs'],
  ['me@[::1]:/a', 'me@::1', '/a'],
])('%s is on %s at %s', (target, host, path) => expect(parseTarget(target)).toEqual({ host, path }));

test.each(['head', '/scratch/a:b', '-oPort=1:/a', 'a b:/c', 'head:/a\nb'])('%j is no target', (target) =>
  expect(() => parseTarget(target)).toThrow('target'),
);

test.for(['sh', 'tcsh'])('any path reaches a command of %s as it is', (shell, { skip }) => {
  skip(!hasProgram(shell));
  const words = fc.sample(fc.string({ unit: fc.constantFrom(...'\'"!$`\\ *?;&|#~(){}^a%'), minLength: 1 }), {
    seed: 1,
    numRuns: 300,
  });
  const printed = execFileSync(shell, ['-fc', `printf '%s\\n' ${words.map(shellWord).join(' ')}`], {
    encoding: 'utf8',
  });
  expect(printed.split('\n').slice(0, -1)).toEqual(words);
});

describe.skipIf(!hasProgram('sshd'))('against a local sshd', () => {
  const scratch = scratchFolder(afterAll);
  const folder = join(scratch, "it's $HOME; a job!");
  let sshd: Awaited<ReturnType<typeof startSshd>>;
  beforeAll(async () => {
    saveRamp(join(folder, 'd3plot'));
    sshd = await startSshd(scratch);
    return sshd.stop;
  });

  const argsFor = (path, command = `${process.execPath} ${cli}`) => [
    'remote',
    `${sshd.host}:${path}`,
    ...sshd.options,
    '--command',
    command,
  ];
  const serversOf = () =>
    execFileSync('ps', ['-eo', 'args'], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => line.includes(folder));
  const until = (read) => expect.poll(read, { timeout: 30_000 });

  test('it starts the server, opens the browser at the tunnel, and stops both', async () => {
    const browser = join(scratch, 'browser');
    writeFileSync(browser, `#!/bin/sh\nprintf %s "$1" > ${browser}.draft && mv ${browser}.draft ${browser}.url\n`, {
      mode: 0o700,
    });
    // A configuration for another way in does not get in the way, nor does a talkative login.
    mkdirSync(join(scratch, 'crumple'), { recursive: true });
    writeFileSync(join(scratch, 'crumple/config.toml'), 'https = true\nsocket = "unused.sock"');
    const args = argsFor(join(folder, 'd3plot02'), `printf Welcome && ${process.execPath} ${cli}`);
    const server = await startCommand(args, { env: { BROWSER: browser } });
    onTestFinished(() => server.stop());
    expect(server.link).toBe(`${server.url}#token=${server.token}&run=d3plot`);
    expect((await askJson(server, `${runRoute('d3plot')}/manifest`)).times).toEqual([0.5, 1, 1.5]);
    await until(() => existsSync(`${browser}.url`) && readFileSync(`${browser}.url`, 'utf8')).toBe(server.link);
    // Both ends are one machine, so the server has had to give way to the tunnel's own port.
    expect(serversOf().join()).toContain(`serve --attached --port ${Number(new URL(server.url).port) + 1} `);
    expect(serversOf().join()).not.toContain(server.token);
    expect([await server.stop(), server.output.stderr]).toEqual([0, '']);
    await until(serversOf).toEqual([]);

    const again = await startCommand([...args, '--no-open']);
    expect(again.url).toBe(server.url);
    execFileSync('pkill', ['-KILL', '-P', `${again.pid}`]);
    expect([await again.ended, again.output.stderr]).toEqual([
      1,
      expect.stringMatching(/^The connection to .* has ended/),
    ]);
    await until(serversOf).toEqual([]);
  });

  test.each([
    [() => argsFor('/nowhere'), /^\/nowhere cannot be read: it does not exist\.\nCrumple did not start on /],
    [() => argsFor(folder, 'no-such-command'), /not found\nCrumple did not start on .* --command\.\n$/],
    [async () => ['remote', '127.0.0.1:/a', '-o', `Port=${await freePort()}`], /refused\nssh could not connect to 127/],
  ])('a failure says which end it was at (%#)', async (args, message) => {
    expect(await crumple(...(await args()), '--no-open')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
