import AxeBuilder from '@axe-core/playwright';
import { PNG } from 'pngjs';
import { bar, tumblingBar } from './runs.ts';
import { expect, fromAbove, isNear, PAPER, test, Viewer } from './viewer.ts';

const camera = fromAbove(2, 0.5, 6);

test('a colleague opens a shared view, explores, follows, breaks away, sees nothing else, and is shut out', async ({
  viewer,
  folder,
  page,
  browser,
}) => {
  const [run, other] = [folder.add('shared', bar()), folder.add('confidential', bar())];
  const notes = { list: [{ node: 110, text: 'Look here' }] };
  await viewer.open(folder, run, {
    camera,
    notes,
    time: { state: 2 },
    plot: { mode: 'si' },
    data: { component: 'sxx' },
  });
  const [picture, plain] = [await viewer.picture(), await viewer.link()];
  await viewer.click('Share');
  await page.getByLabel('Name of the link').fill('Review');
  await page.keyboard.press('Enter');
  const link = await page.getByLabel('Shared link').inputValue();
  const { port } = new URL(folder.url);
  expect(link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#share=[\w-]{22}$/);
  await expect(page.getByRole('dialog')).toContainText(`ssh -L ${port}:127.0.0.1:${port} `);
  expect((await new AxeBuilder({ page }).include('.sharing').analyze()).violations).toEqual([]);

  const context = await browser.newContext();
  const guest = Object.assign(new Viewer(await context.newPage()), { isFresh: false, defaults: viewer.defaults });
  await guest.prefer({});
  await guest.page.goto(plain);
  await expect(guest.page.getByRole('heading', { level: 1 })).toContainText('needs its access token');
  await guest.follow(link);
  expect((await guest.picture()).differences(picture)).toBe(0);
  await expect(guest.page.locator('.marker.note')).toHaveText('Look here');
  await expect(guest.page.getByRole('button', { name: /^(Share|Saved views.*)$/ })).toHaveCount(0);
  await guest.press('End');
  expect(await guest.link()).toMatch(/#run=shared\/d3plot&view=[\w.-]+$/);
  await expect(viewer.caption).toContainText('State 2 of 3');

  await viewer.click('Follow me');
  await expect(guest.caption).toContainText('State 2 of 3');
  await viewer.press('Home');
  await viewer.press('4');
  await expect.poll(async () => (await guest.picture()).differences(await viewer.picture())).toBe(0);
  await guest.press('ArrowRight');
  await expect(guest.page.getByRole('status').filter({ hasText: 'on your own' })).toBeVisible();
  await viewer.find('sav');
  await viewer.press('End');
  await expect(guest.caption).toContainText(/XX stress.*State 2 of 3/s);
  await guest.click('Follow again');
  await expect(guest.caption).toContainText(/Pressure.*State 3 of 3/s);
  await viewer.follow(plain);
  await expect(guest.caption).toContainText(/XX stress.*State 2 of 3/s);
  await viewer.click('Stop presenting');
  await expect(guest.page.getByRole('button', { name: 'Break away' })).toHaveCount(0);

  await guest.page.goto(`${folder.url}#run=${other}`);
  await expect(guest.page.getByRole('heading', { level: 1 })).toHaveText('This run is not shared with you');
  await guest.page.goto(`${folder.url}#runs`);
  await expect(guest.page.locator('a.run strong')).toHaveText([run]);
  await guest.follow(plain);

  await page.getByRole('link', { name: 'Crumple' }).click();
  await page.getByRole('button', { name: 'Shared links' }).click();
  await page.getByRole('listitem', { name: 'Review' }).getByRole('button', { name: 'Revoke' }).click();
  await expect(page.getByRole('dialog')).toContainText('Nothing is shared');
  await expect(guest.page.getByRole('heading', { level: 1 })).toHaveText('This run is not shared with you');
  await guest.page.goto(link);
  await expect(guest.page.getByRole('heading', { level: 1 })).toHaveText('This link no longer works');
  expect(guest.faults).toEqual([]);
  await context.close();
});

test('a note moves with its node, and a saved view brings it back with a thumbnail of its own', async ({
  viewer,
  folder,
  page,
}) => {
  const wide = fromAbove(3, 2, 8);
  const run = folder.add('noted', tumblingBar());
  await viewer.open(folder, run, { camera: wide });
  await viewer.find('Pin a note');
  await viewer.clickAt(wide, [3.9, 0.9]);
  await expect(page.getByLabel('Note on node 119', { exact: true })).toBeFocused();
  await page.keyboard.type('Far end');
  await viewer.click('Undo (Ctrl Z)');
  await expect(page.locator('.marker.note')).toHaveCount(0);
  await viewer.click('Redo (Ctrl Y)');
  await viewer.type('State', 2);
  const note = page.locator('.marker.note');
  const [box, canvas, [x, y]] = [
    await note.boundingBox(),
    await viewer.canvas.boundingBox(),
    await viewer.pixelOf(wide, [4, 4]),
  ];
  expect([box.x + box.width / 2 - canvas.x, box.y + box.height / 2 - canvas.y]).toEqual([
    expect.closeTo(x, 0),
    expect.closeTo(y, 0),
  ]);
  const [picture, stored] = [await viewer.picture(), await viewer.storedView()];
  await viewer.click('Saved views and notes');
  await viewer.type('Name of the view', 'Turned');

  await viewer.open(folder, run, { plot: { mode: 'si' }, parts: { hidden: [10] } });
  const card = page.getByRole('button', { name: 'Turned', exact: true });
  // The bar stands upright, to the right of the middle.
  const thumbnail = PNG.sync.read(await card.locator('img').screenshot());
  const colourAt = (across) =>
    [...thumbnail.data.subarray(4 * Math.floor(thumbnail.width * (Math.floor(thumbnail.height / 3) + across)))].slice(
      0,
      3,
    );
  const across = 0.5 + (1.5 / 8) * Math.min(1, canvas.height / canvas.width);
  expect([isNear(colourAt(0.2), PAPER, 6), isNear(colourAt(across), PAPER, 20)]).toEqual([true, false]);
  await card.click();
  await expect(note).toHaveText('Far end');
  expect([(await viewer.picture()).differences(picture), await viewer.storedView()]).toEqual([0, stored]);
  page.once('dialog', (dialog) => dialog.accept());
  await viewer.click('Delete Turned');
  await expect(card).toHaveCount(0);
});

test('markup in a path, a title, a part, a note and a name stays text', async ({ viewer, folder, page }) => {
  const markup = '<img src=x onerror=alert(1)>"&amp;';
  const { mesh, ...rest } = bar();
  const run = folder.add(markup, {
    ...rest,
    mesh: { ...mesh, parts: mesh.parts.map((part) => ({ ...part, title: markup })) },
  });
  await viewer.open(folder, run, { notes: { list: [{ node: 110, text: markup }] } });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(run + markup);
  await expect(page.locator('.part .name, .marker.note')).toHaveText([markup, markup, markup]);
  await viewer.click('Share');
  await page.getByLabel('Name of the link').fill(markup);
  await page.keyboard.press('Enter');
  await expect(page.locator('.sharing li strong')).toHaveText([markup]);
  await viewer.click('Revoke');
  await page.goto(`${folder.url}#runs`);
  await page.getByLabel('Filter runs').fill('onerror');
  await expect(page.locator('a.run .name')).toHaveText(run + markup);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  // The policy would stop it even if some code were to forget.
  await expect(page.evaluate(() => Object.assign(document.body, { innerHTML: '<b>' }))).rejects.toThrow(/TrustedHTML/);
  viewer.faults.length = 0;
});
