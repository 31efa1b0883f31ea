/** A run with its deck, its binout and its interface forces, through the command and the server. */

import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { casePath, corpus, hasCorpus } from '../../../../testing/corpus.ts';
import { saveFiles } from '../../../../testing/families.ts';
import { adaptive } from '../../../../testing/other-kinds.ts';
import { RIG_DECK, rigBinout, saveRig, saveText } from '../../../../testing/rig.ts';
import { ask, askJson, crumple, runRoute, type Server, startServer } from '../../../../testing/server.ts';
import { sweep } from '../../../../testing/steady-state.ts';
import { filesOf } from '../../../../testing/words.ts';

const scratch = mkdtempSync(join(tmpdir(), 'crumple-sides-'));
const root = join(scratch, 'served');
afterAll(() => rmSync(scratch, { recursive: true }));

function rigAt(name, change = () => undefined) {
  saveRig(join(root, name));
  change(join(root, name));
  return join(root, name);
}
const edited = (from, to) => (folder) =>
  saveText(folder, { 'main.k': RIG_DECK['main.k'].map((line) => line.replace(from, to)) });
const rig = rigAt('rig');

/** Without the state and the time. */
async function extract(folder, entity, component, ...more) {
  const { stdout, stderr } = await crumple('extract', folder, '--entity', entity, '--component', component, ...more);
  return {
    rows: stdout
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split(',').slice(2).join()),
    stderr,
  };
}

describe.concurrent('the command line', () => {
  test.each([
    ['spring', 'spf,spe', ['71,200,2', '72,400,4']],
    ['belt', 'sbf,sbl', ['81,6,3']],
    ['retractor', 'rtf,rtp', ['1,8,10']],
    ['slipring', 'srp', ['2,12']],
    ['spc', 'spcfx', ['100,10', '105,2']],
    ['xsection', 'xsfx,xsmm', ['11,60,14', '12,40,20']],
    ['mass', 'mass', ['91,2.5']],
    ['segment', 'cn,cfz', ['1,2,6', '2,4,6', '3,6,-12']],
    ['beam', 'matid,matsigy,secy,secdia', ['1000,7,350,0.6,', '1001,7,350,,0.4']],
    ['shell', 'secnip,secthk,elform', ['1000,5,0.2,16', '1001,5,0.2,16', '1002,2,0.1,2', '1003,2,0.1,2']],
  ])('%s has %s', async (entity, keys, rows) => {
    expect((await extract(rig, entity, keys)).rows).toEqual(rows);
  });

  test('the sides of a contact carry equal and opposite forces', async () => {
    expect((await extract(rig, 'part', 'cfz')).rows.slice(-2).map((row) => row.split(',')[1])).toEqual(['12', '-12']);
  });

  test('a weld has the values of the nearest time, with the warning, and none where no time is near', async () => {
    const { rows, stderr } = await extract(rig, 'weld', 'swf', '--state', 'all');
    expect(rows).toEqual(['31,0', '31,10', '31,']);
    expect(stderr).toMatch(/swforc misses state 2 by over 10%.*\n.*no time near state 3/);
  });

  test.each([
    ['middle', [12, 17]],
    ['bottom', [22, 12]],
    ['top', [52, 22]],
    ['max', [52, 22]],
    ['3', [32, '']],
  ])("the deck's number of points decides which slots are the %s", async (surface, [five, two]) => {
    const { rows, stderr } = await extract(rig, 'shell', 'sxx', '--surface', surface, '--ids', '1000,1003');
    expect(rows).toEqual([`1000,${five}`, `1003,${two}`]);
    expect(stderr).not.toContain('assuming');
  });

  test('surfaces turn with a transform, and without the deck five points are assumed', async () => {
    expect(
      (await extract(rig, 'shell', 'syy', '--surface', 'top', '--ids', '1003', '--transform', 'rotate:0,0,90')).rows,
    ).toEqual(['1003,22']);
    const { rows, stderr } = await extract(rig, 'shell', 'sxx', '--surface', 'top', '--ids', '1003', '--no-deck');
    expect([rows, stderr]).toEqual([['1003,52'], expect.stringContaining('assuming 5 points')]);
  });

  test.each([
    ['thicker', edited(/0\.2$/, '0.3'), 'other thicknesses for 1 part (1)'],
    ['moved', edited(/^( +100 +)0/, '$19'), 'has nodes in other places (100)'],
    ['partless', edited('parts/frame.k', ''), 'lacks 2 parts (3, 4)'],
  ])('a deck that is %s is warned of, and does not order the layers', async (name, change, warning) => {
    const { rows, stderr } = await extract(rigAt(name, change), 'shell', 'sxx', '--surface', 'top', '--ids', '1003');
    expect([rows, stderr]).toEqual([['1003,52'], expect.stringContaining(warning)]);
  });

  test('damaged side files give warnings, and the run opens', async () => {
    const folder = rigAt('damaged', (own) => {
      for (const name of ['binout0000', 'intfor', 'main.k', 'd3thdt'])
        writeFileSync(join(own, name), Buffer.alloc(600, 'xy\0\0'));
    });
    const { counts, warnings } = JSON.parse((await crumple('info', folder, '--json')).stdout);
    expect(counts).toEqual({ nodes: 14, solid: 0, tshell: 0, beam: 2, shell: 4, sph: 0, parts: 6, states: 3 });
    for (const name of ['binout0000', 'intfor', 'main.k', 'd3thdt'])
      expect(warnings.join()).toContain(`damaged/${name} `);
  });

  test('history prints the tree, a column for each id, and the balance', async () => {
    const [tree, csv, scalar, balance, missing] = await Promise.all(
      [
        [],
        ['/DEFORC/displacement', '--ids', '71-72'],
        ['glstat/internal_energy'],
        ['--balance'],
        ['deforc/displacement', '--ids', '5'],
      ].map((args) => crumple('history', join(rig, 'binout0000'), ...args)),
    );
    expect(tree.stdout).toContain('deforc  (5 steps, time 0 to 2)\n  deforc/resultant_force  [2]\n');
    expect(csv.stdout).toBe('time,72,71\n0,0,0\n0.5,1,0.5\n1,2,1\n1.5,3,1.5\n2,4,2\n');
    expect(scalar.stdout).toMatch(/^time,internal_energy\n0,0\n0.5,25\n/);
    expect(balance.stdout).toMatch(/^FLAGGED\tHourglass energy: 12% .*\nok\tAdded mass: 2% .*\nok\tEnergy growth: 4% /);
    expect([missing.status, missing.stderr]).toEqual([
      1,
      expect.stringContaining('has no id 5 in deforc/displacement; it has 72, 71.'),
    ]);
  });

  test.skipIf(!hasCorpus)("on real runs, the balance agrees with the solver's own energy ratio", async () => {
    for (const [folder, name] of [
      [join(corpus, 'binout/cube-elout'), 'Energy growth'],
      [casePath('sph-r7'), 'Energy loss'],
    ]) {
      const ratio = Number((await crumple('history', folder, 'glstat/energy_ratio')).stdout.trim().split(',').at(-1));
      const check = JSON.parse((await crumple('history', folder, '--balance', '--json')).stdout).find(
        (each) => each.name === name,
      );
      expect([check.isFlagged, check.worst]).toEqual([true, expect.closeTo(100 * Math.abs(ratio - 1), 1)]);
    }
  });
});

describe('the server', () => {
  let server: Server;
  beforeAll(async () => {
    saveText(root, { 'alone/notes.txt': [''] });
    for (const name of ['binout0000', 'binout0003'])
      writeFileSync(join(root, 'alone', name), rigBinout().subarray(0, name.endsWith('3') ? 25 : undefined));
    for (const [name, members] of Object.entries(adaptive()))
      saveFiles(join(root, 'adaptive'), filesOf(...members), name);
    server = await startServer(root);
  });
  afterAll(() => server.stop());
  const manifestOf = (path) => askJson(server, `${runRoute(path)}/manifest`);

  test('histories are a run only where there is no other, and an adaptive run is one', async () => {
    const paths = (await askJson(server, 'api/runs'))
      .map(({ path }) => path)
      .filter((path) => /^(rig|alone|adaptive)\//.test(path));
    expect(paths).toEqual(['adaptive/d3plot', 'alone/binout0000', 'rig/d3plot', 'rig/intfor']);
    expect((await manifestOf('adaptive/d3plot')).times).toEqual([0, 1, 2, 3]);
    expect((await manifestOf('adaptive/d3plotaa')).times).toEqual([2, 3]);
    const { rows } = await askJson(server, `${runRoute('alone/binout0000')}/histories/values?path=secforc/area&ids=12`);
    expect(rows).toEqual([{ name: '12', title: 'Far', values: new Array(5).fill(Math.fround(0.1)) }]);
  });

  test("a deck's sets, systems and planes are in the labels and places of the results", async () => {
    const { systems, crossSections, parts } = await askJson(server, `${runRoute('rig/d3plot')}/deck`);
    expect(systems).toEqual([{ id: 4, title: 'Turned', origin: [0, 0, 0], x: [0, 1, 0], y: [1, 0, 0] }]);
    expect(crossSections[0]).toMatchObject({
      id: 11,
      parts: [1, 2],
      patch: { centre: [0.6, 0.5, 0], normal: [1, 0, 0], size: [2, 1] },
    });
    expect(parts[0]).toEqual({ id: 1, file: 1, material: '7 PIECEWISE_LINEAR_PLASTICITY (Steel)', section: '1 SHELL' });
    expect(await askJson(server, `${runRoute('rig/d3plot')}/deck/set?kind=node&set=2`)).toEqual({
      labels: '104,108-109',
    });
  });

  test('of two decks neither is guessed at, and the one that is chosen holds', async () => {
    const folder = rigAt('two', (own) => cpSync(join(own, 'main.k'), join(own, 'other.key')));
    expect(await manifestOf('two/d3plot')).toMatchObject({ deck: null, decks: ['main.k', 'other.key'] });
    await ask(server, `${runRoute('two/d3plot')}/settings?name=deck`, { method: 'PUT', body: '{"file":"other.key"}' });
    expect(await manifestOf('two/d3plot')).toMatchObject({ deck: 'other.key', otherCounts: { spring: 2 } });
    rmSync(join(folder, 'other.key'));
    expect((await manifestOf('two/d3plot')).warnings).toEqual([expect.stringContaining('other.key, is not found')]);
  });

  test('includes outside the served folder are not read, by a path or through a link', async () => {
    saveText(scratch, { 'outside.k': RIG_DECK['parts/frame.k'] });
    rigAt('escape', edited('parts/frame.k', '../../outside.k'));
    rigAt('linked', (own) => {
      rmSync(join(own, 'parts/frame.k'));
      symlinkSync(join(scratch, 'outside.k'), join(own, 'parts/frame.k'));
    });
    for (const name of ['escape', 'linked']) {
      const { warnings, components } = await manifestOf(`${name}/d3plot`);
      expect([warnings.join(), components.includes('secy')]).toEqual([
        expect.stringContaining('is outside the served folder'),
        false,
      ]);
    }
  });

  test('a d3ssd becomes complex when its other part arrives, and is then no longer the run that was cached', async () => {
    const folder = join(root, 'steady');
    saveFiles(folder, filesOf(...sweep('real')), 're.d3ssd');
    const alone = await manifestOf('steady/re.d3ssd');
    saveFiles(folder, filesOf(...sweep('imaginary')), 'im.d3ssd');
    const paired = await manifestOf('steady/re.d3ssd');
    expect([alone.cases, paired.cases.length, paired.etags[3] === alone.etags[3]]).toEqual([undefined, 6, false]);
    const valuesOf = async (keys, ...more) => {
      const { rows } = await extract(join(folder, 'im.d3ssd'), 'shell', keys, '--state', '3', '--ids', '1', ...more);
      return rows[0].split(',').slice(1).map(Number);
    };
    // At resonance the response is five times the static one and lags by 90°. Two terms in quadrature peak at √1.5 times one.
    const near = (...all) => all.map((value) => expect.closeTo(value, 3));
    expect(await valuesOf('sxx,svon')).toEqual(near(500, 500 * Math.sqrt(1.5)));
    expect(await valuesOf('sxx', '--complex', 'phase')).toEqual(near(270));
  });

  test('a binout that grows gives its new steps, and side files go with their own job', async () => {
    const folder = rigAt('growing', (own) => writeFileSync(join(own, 'binout0000'), rigBinout().subarray(0, 420)));
    const steps = async () =>
      (await askJson(server, `${runRoute('growing/d3plot')}/histories`)).branches.find(({ path }) => path === 'glstat')
        .steps;
    expect(await steps()).toBeLessThan(5);
    writeFileSync(join(folder, 'binout0000'), rigBinout().subarray(420), { flag: 'a' });
    expect(await steps()).toBe(5);
    renameSync(join(folder, 'intfor'), join(folder, 'job.ctf'));
    writeFileSync(join(folder, 'job.ptf'), readFileSync(join(folder, 'd3plot')));
    expect(await manifestOf('growing/job.ptf')).toMatchObject({ historyFiles: [], otherCounts: { segment: 3 } });
    expect(await manifestOf('growing/d3plot')).toMatchObject({
      historyFiles: ['binout0000'],
      otherCounts: expect.not.objectContaining({ segment: 3 }),
    });
  });
});
