/** What lies beside a d3plot, and the families that are not one mesh over time. */

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { saveFiles } from '../testing/families.ts';
import { branch, lsda } from '../testing/lsda.ts';
import { adaptive, modes } from '../testing/other-kinds.ts';
import { RIG_DECK, rigBinout, saveRig, saveText } from '../testing/rig.ts';
import { FREQUENCIES, response, sweep } from '../testing/steady-state.ts';
import { filesOf } from '../testing/words.ts';
import { expect, fromAbove, test } from './viewer.ts';

test.use({ viewport: { width: 1280, height: 720 } });

test("a deck's elements are contoured from the binout, and its files, sections and cross-sections are used", async ({
  viewer,
  folder,
  page,
}) => {
  saveRig(join(folder.path, 'rig'));
  const camera = fromAbove(2, 0.5, 5);
  await viewer.open(folder, 'rig/d3plot', { camera, time: { state: 2 } });
  await viewer.find('Weld axial force');
  await expect(viewer.caption).toContainText(/swforc misses state 2 by over 10%.*Max\s*10\s*Spotweld 31/s);
  await viewer.find('Interface pressure');
  await expect(await viewer.hover(await viewer.pixelOf(camera, [3.5, 0.15]))).toContainText(/3\s+Interface segment 3/);

  await viewer.choose('Order of the parts', 'By include file');
  await viewer.click('Isolate frame.k');
  await viewer.find('Open the panel: Display');
  await viewer.flip('True sections, from the deck');
  // From above, the bar is 0.2 wide and the rod 0.4.
  expect(
    await viewer.drawnAt(camera, [
      [1, 0.58],
      [1, 0.65],
      [3, 0.65],
      [3, 0.75],
    ]),
  ).toEqual([true, false, true, false]);

  await viewer.find('Open the panel: Load paths');
  for (const [button, section] of [
    ['Start a load path', 'Near'],
    ['Extend load path 1', 'Far'],
  ]) {
    await viewer.click(button);
    await viewer.find(section, null);
  }
  await expect(page.locator('.loads tr').nth(1)).toHaveText(/11\s*30\s*5\s*7\s*0/);
  await viewer.find(['Cut at a cross-section', 'Far']);
  await viewer.find(['Take a set as a group', 'Root']);
  expect(await viewer.storedView()).toMatchObject({
    deck: { loadPaths: [[11, 12]] },
    section: { planes: [{ origin: [3.4, 0.5, 0], normal: [1, 0, 0], space: 'basic' }] },
    groups: { list: [{ title: 'Node set 1: Root', items: { node: '100,105' } }] },
  });
  expect(await viewer.reopen()).toBe(0);
  await expect(page.locator('.deck-outlines')).toContainText('12: axial 20');
});

test('a folder with only a binout opens as graphs, with its energy balance', async ({ viewer, folder, page }) => {
  mkdirSync(join(folder.path, 'alone'));
  writeFileSync(join(folder.path, 'alone/binout'), rigBinout());
  await viewer.open(folder, 'alone/binout');
  await expect(page.locator('.inspector')).toContainText('12% of the peak internal energy, at time 2 (limit 10%)');
  await page.locator('summary', { hasText: 'deforc' }).click();
  await page.getByTitle('Graph deforc/resultant_force').click();
  await viewer.find('71', null);
  await viewer.follow(await viewer.link());
  expect((await viewer.exported()).map((row) => Object.values(row).slice(0, 2).map(Number))).toEqual(
    [0, 0.5, 1, 1.5, 2].map((time) => [time, 100 * time]),
  );
});

test('an adaptive run changes its mesh as it plays, and a mode swings through its phase', async ({
  viewer,
  folder,
  page,
}) => {
  for (const [root, members] of Object.entries(adaptive()))
    saveFiles(join(folder.path, 'adaptive'), filesOf(...members), root);
  const camera = fromAbove(1, 0.5, 3);
  await viewer.open(folder, 'adaptive/d3plot', {
    camera,
    plot: { mode: 'si' },
    data: { component: 'sxx' },
    time: { state: 2 },
  });
  const far = await viewer.pixelOf(camera, [1.75, 0.5]);
  await expect(await viewer.hover(far)).toContainText(/102\s+Shell 2/);
  await expect(viewer.caption).not.toContainText('shooting');
  await viewer.press('End');
  await expect(await viewer.hover([far[0] + 1, far[1]])).toContainText(/303\s+Shell 3/);

  saveFiles(join(folder.path, 'modes'), filesOf(...modes()), 'd3eigv');
  await viewer.open(folder, 'modes/d3eigv', { plot: { mode: 'si' }, data: { component: 'dz' } });
  await page.getByRole('group', { name: 'Modes by frequency' }).getByRole('button').first().click();
  await expect(viewer.caption).toContainText(/Mode 2 of 3 · frequency 12.5.*drawn × 2.8.*Max\s*0.08/s);
  await page.getByLabel('Phase').fill('180');
  await expect(viewer.caption).toContainText(/drawn × -2.8.*Max\s*0.08/s);
  expect(await viewer.reopen()).toBe(0);
});

test("a d3ssd shows its magnitude and its phase, swings through its cycle, and has its binout's curves", async ({
  viewer,
  folder,
  page,
}) => {
  saveFiles(join(folder.path, 'steady'), filesOf(...sweep('amplitude', 'degrees')), 'd3ssd');
  const steps = FREQUENCIES.map((frequency) => ({
    frequency,
    amplitude: [0, 0, 0, 0, 0, 0, 0.04 * response(frequency).size, 0, 0],
  }));
  writeFileSync(join(folder.path, 'steady/binout'), lsda(branch('nodout_ssd', { uid: [3] }, steps)));
  await viewer.open(folder, 'steady/d3ssd', { plot: { mode: 'si' }, data: { component: 'dz' }, time: { state: 3 } });
  // At resonance the tip moves five times its static 0.04, a quarter of a cycle late.
  await expect(viewer.caption).toContainText(/Frequency 20.*Max\s*0.2\s*Node/s);
  await viewer.choose('Part of a complex result', 'Phase angle');
  await expect(viewer.caption).toContainText(/Max\s*270\s*Node/);
  await viewer.choose('Part of a complex result', 'At the phase shown');
  await viewer.flip('Play through the phase');
  await viewer.follow(await viewer.link());
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await expect(viewer.caption).toContainText(/at [1-9]\d+° of the cycle/);
  await page.getByLabel('Phase', { exact: true }).fill('90');
  await expect(viewer.caption).toContainText(/Frequency 20.*at 90° of the cycle.*Max\s*0.2\s*Node/s);
  await viewer.find('nodout_ssd z_displacement_amplitude');
  await expect(page.locator('.curves strong')).toHaveText('0.2');
});

test('a load path has no values in a mode, whose frequency is no time of secforc', async ({ viewer, folder, page }) => {
  const path = join(folder.path, 'ringing');
  saveFiles(path, filesOf(...modes()), 'd3eigv');
  saveText(path, RIG_DECK);
  writeFileSync(join(path, 'binout'), rigBinout());
  await viewer.open(folder, 'ringing/d3eigv', { deck: { loadPaths: [[11, 12]] } });
  await expect(page.getByText('secforc is over time, and these states are not.')).toBeVisible();
  await expect(page.locator('.loads, .deck-outlines text')).toHaveCount(0);
});
