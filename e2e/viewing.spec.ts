import { createRequire } from 'node:module';
import { PNG } from 'pngjs';
import { bar } from './runs.ts';
import { expect, fromAbove, isNear, PAPER, test } from './viewer.ts';

const near = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits));
const cameraOf = async (viewer) => (await viewer.storedView()).camera;
const dot = (a, b) => a.reduce((sum, term, at) => sum + term * b[at], 0);

/** A pinhole at `eye`, with its axes to the right, up and backward, and a view angle across the shorter side. */
function seenBy({ eye, axes, angle }, { width, height }, point) {
  const [x, y, z] = axes.map((axis) =>
    dot(
      axis,
      point.map((term, at) => term - eye[at]),
    ),
  );
  const focal = Math.min(width, height) / 2 / Math.tan((angle * Math.PI) / 360);
  return [width / 2 + (focal * x) / -z, height / 2 - (focal * y) / -z];
}

function pngOf(width, height, colourAt) {
  const png = new PNG({ width, height });
  for (let at = 0; at < width * height; at++) png.data.set([...colourAt(at % width), 255], 4 * at);
  return PNG.sync.write(png);
}

async function give(viewer, command, files) {
  const [chooser] = await Promise.all([viewer.page.waitForEvent('filechooser'), viewer.find(command)]);
  await chooser.setFiles(
    Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: 'application/octet-stream' })),
  );
}

const cornerOf = (page, selector) =>
  page
    .locator(selector)
    .evaluate((canvas) => [...canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data]);

test('in perspective, things are drawn, picked and boxed where a pinhole camera puts them @long', async ({
  viewer,
  folder,
  page,
}) => {
  const pinhole = {
    eye: [2, -4, 5],
    axes: [
      [1, 0, 0],
      [0, 0.6, 0.8],
      [0, -0.8, 0.6],
    ],
    angle: 60,
  };
  const view = { plot: { mode: 'ct' }, data: { component: 'cx' }, levels: { count: 4 }, camera: { angle: 60 } };
  await viewer.open(folder, folder.add('seen', bar()), view);
  await viewer.find('Open the panel: Camera');
  for (const [name, point] of [
    ['Target', [2, 0, 2]],
    ['Eye', pinhole.eye],
  ])
    for (const [axis, term] of point.entries()) await viewer.type(`${name} ${'XYZ'[axis]}`, term);
  const size = await viewer.canvas.boundingBox();
  const at = (...point) => seenBy(pinhole, size, point);
  const [picture, colours] = [await viewer.picture(), await viewer.legendColours()];
  const bandAt = (...point) => colours.findIndex((colour) => isNear(colour, picture.at(...at(...point))));
  // Low on the front face, where interpolating across the screen would be farthest out.
  expect([-0.05, 0.05, 0.95, 1.05, 2.95, 3.05, 3.95, 4.05].map((x) => bandAt(x, 0, 0.3))).toEqual([
    -1, 0, 0, 1, 2, 3, 3, -1,
  ]);
  await expect(await viewer.hover(at(3.8, 0.2, 2))).toContainText(/4\s+Node \d+ of Solid 1007/);
  await viewer.find('Pick elements');
  const [from, to] = [at(2.8, 0.5, 1.9), at(4.2, 0.5, 1.1)];
  await page.keyboard.down('Control');
  await viewer.drag(from, [to[0] - from[0], to[1] - from[1]]);
  await page.keyboard.up('Control');
  expect((await viewer.storedView()).selection.items).toEqual({ solid: '1007' });
  expect(await viewer.reopen()).toBe(0);
});

test('exact turns, the view cube, a centre node, named views and the trail of views', async ({
  viewer,
  folder,
  page,
}) => {
  await viewer.open(folder, folder.add('turned', bar()), { camera: fromAbove(2, 0.5, 8) });
  await viewer.find('Open the panel: Camera');
  await viewer.type('Degrees to turn by', 90);
  await viewer.click('+Z');
  // The model's X now points up the screen.
  expect(await cameraOf(viewer)).toMatchObject({ toward: [0, 0, 1], up: [1, 0, 0] });
  await viewer.type('Centre node', 100);
  await viewer.click('Model axes');
  await viewer.click('−X');
  const centred = await cameraOf(viewer);
  expect([centred.target ?? [0, 0, 0], centred.toward, centred.pivot]).toEqual([[0, 0, 0], [0, -1, 0], 100]);
  await viewer.type('Name of the camera', 'From the side');
  await page.locator('.triad .patch', { hasText: /from \+X −Y$/ }).click();
  await viewer.settled();
  expect((await cameraOf(viewer)).toward).toEqual([1, -1, 0]);
  await viewer.press('[');
  expect(await cameraOf(viewer)).toEqual(centred);
  await viewer.press(']');
  expect((await cameraOf(viewer)).toward).toEqual([1, -1, 0]);
  await viewer.find('From the side', 'v');
  expect(await cameraOf(viewer)).toMatchObject({ toward: [0, -1, 0], size: 8 });
});

test("D3PLOT's buttons, a trackpad and two fingers @long", async ({ viewer, folder, page }) => {
  const [run, camera] = [folder.add('handled', bar()), fromAbove(2, 0.5, 8)];
  await viewer.open(folder, run, { camera });
  const { x, y, width, height } = await viewer.canvas.boundingBox();
  const [middle, unit] = [[width / 2, height / 2], Math.min(width, height) / 8];
  await viewer.find('Mouse: D3PLOT');
  await page.keyboard.down('Shift');
  await viewer.drag(middle, [40, -40], 'right');
  await viewer.drag([middle[0] + 220, middle[1]], [-220, -220]);
  await page.keyboard.up('Shift');
  await viewer.drag([20, 60], [width - 40, height - 160]);
  const { camera: rolled, selection } = await viewer.storedView();
  expect([rolled.size < 6, rolled.up, selection.items]).toEqual([true, near([1, 0, 0]), { part: '10,20' }]);

  await viewer.open(folder, run, { camera });
  await viewer.find('Mouse: Trackpad');
  await viewer.hover(middle);
  await page.mouse.wheel(unit, 0);
  await expect.poll(async () => (await cameraOf(viewer)).target).toEqual(near([3, 0.5, 0], 1));
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...reaches) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: reaches.map((reach, id) => ({ id, x: x + middle[0] + reach, y: y + middle[1] })),
    });
  await touch('touchStart', -50, 50);
  await touch('touchMove', -100, 100);
  await touch('touchEnd');
  await expect.poll(async () => (await cameraOf(viewer)).size).toBeCloseTo(4, 1);
  const after = await viewer.storedView();
  expect([after.camera.target, after.camera.toward, after.selection]).toEqual([
    near([3, 0.5, 0], 1),
    near([0, 0, 1]),
    undefined,
  ]);
});

test('six nodes, each clicked with its place in a photograph, give the camera that took it @long', async ({
  viewer,
  folder,
  page,
}) => {
  const flat = {
    eye: [2 + 600, 0.5 - 480, 1 + 640],
    axes: [
      [0.624695, 0.780869, 0],
      [-0.499756, 0.399805, 0.768375],
      [0.6, -0.48, 0.64],
    ],
  };
  const camera = { target: [2, 0.5, 1], toward: flat.axes[2], size: 7 };
  await viewer.open(folder, folder.add('matched', bar()), { camera });
  await give(viewer, 'Put a picture', { 'test.png': pngOf(40, 30, () => [0, 90, 0]) });
  await viewer.click('Pair nodes with points');
  expect(await cornerOf(page, '.backdrop')).toEqual([0, 90, 0, 255]);
  const size = await viewer.canvas.boundingBox();
  const truth = {
    eye: [2, -6, 5.8],
    axes: [
      [1, 0, 0],
      [0, 0.6, 0.8],
      [0, -0.8, 0.6],
    ],
    angle: 50,
  };
  const angle = (Math.atan(3.5 / 1000) * 360) / Math.PI;
  for (const node of [
    [0, 0, 0],
    [4, 0, 0],
    [4, 1, 0],
    [4, 1, 2],
    [0, 1, 2],
    [2, 0, 2],
  ]) {
    const within = node.map((term, axis) => term + 0.06 * (camera.target[axis] - term));
    for (const [x, y] of [seenBy({ ...flat, angle }, size, within), seenBy(truth, size, node)]) {
      await page.mouse.click(size.x + x, size.y + y);
      await viewer.settled();
    }
  }
  await viewer.click('Match');
  const found = await cameraOf(viewer);
  const distance = found.size / 2 / Math.tan((found.angle * Math.PI) / 360);
  const eye = found.target.map((term, axis) => term + distance * found.toward[axis]);
  // Clicks are to the nearest pixel.
  expect([eye, found.toward, found.up]).toEqual([near(truth.eye, 0), near(truth.axes[2], 1), near(truth.axes[1], 1)]);
  expect(Math.abs(found.angle - 50)).toBeLessThan(3);
  await expect(page.locator('.pair .muted')).toHaveText(new Array(6).fill(/^(0|0\.\d|1|1\.\d) px off/));
});

test('a film shows the frame of each time and no other, and a watermark drops its background @long', async ({
  viewer,
  folder,
  page,
}) => {
  const run = folder.add('backdrop', bar());
  await viewer.open(folder, run);
  const chunks = await page.evaluate(async () => {
    const [found, canvas] = [[], new OffscreenCanvas(64, 48)];
    const output = (chunk) => {
      const bytes = new Uint8Array(chunk.byteLength);
      chunk.copyTo(bytes);
      found.push({ bytes: [...bytes], type: chunk.type });
    };
    const encoder = new VideoEncoder({ output, error: console.error });
    encoder.configure({ codec: 'vp8', width: 64, height: 48 });
    for (let frame = 1; frame <= 8; frame++) {
      Object.assign(canvas.getContext('2d'), { fillStyle: `rgb(${30 * frame} ${30 * frame} ${30 * frame})` }).fillRect(
        0,
        0,
        64,
        48,
      );
      encoder.encode(new VideoFrame(canvas, { timestamp: 4e4 * frame }));
    }
    await encoder.flush();
    return found;
  });
  const media = createRequire(new URL('../packages/client/', import.meta.url))('mediabunny');
  const film = new media.Output({ format: new media.WebMOutputFormat(), target: new media.BufferTarget() });
  const source = new media.EncodedVideoPacketSource('vp8');
  film.addVideoTrack(source);
  await film.start();
  for (const [at, { bytes, type }] of chunks.entries())
    await source.add(new media.EncodedPacket(Uint8Array.from(bytes), type, at / 25, 1 / 25), {
      decoderConfig: { codec: 'vp8', codedWidth: 64, codedHeight: 48 },
    });
  await film.finalize();

  await give(viewer, 'Put a picture', { 'test.webm': Buffer.from(film.target.buffer) });
  await viewer.type('Time of the analysis for each frame', 0.25);
  await viewer.type('Frame at time 0', -1);
  const frameShown = async () => Math.round((await cornerOf(page, '.backdrop'))[0] / 30);
  expect(await frameShown()).toBe(3);
  await viewer.press('ArrowRight');
  await viewer.follow(await viewer.link());
  await expect(viewer.caption).toContainText('Frame 7 of 8 of test.webm');
  expect(await frameShown()).toBe(7);
  await viewer.press('End');
  await expect(viewer.caption).toContainText('it would be 11 of 8');
  expect([await cornerOf(page, '.backdrop'), isNear((await viewer.picture()).at(5, 200), PAPER)]).toEqual([
    [0, 0, 0, 0],
    true,
  ]);

  const stills = Object.fromEntries(
    [10, 2, 1].map((number) => [`f${number}.png`, pngOf(4, 4, () => [20 * number, 0, 0])]),
  );
  await give(viewer, 'Put a picture', stills);
  await expect.poll(() => cornerOf(page, '.backdrop')).toEqual([200, 0, 0, 255]);
  await give(viewer, 'Add a watermark', { 'logo.png': pngOf(4, 4, () => [250, 250, 255]) });
  await expect.poll(() => cornerOf(page, '.watermark canvas')).toEqual([250, 250, 255, 255]);
  await viewer.flip('Leave out one colour');
  await expect.poll(async () => (await cornerOf(page, '.watermark canvas'))[3]).toBe(0);
  await give(viewer, 'Put a picture', { 'old.avi': Buffer.from('RIFF0000AVI LIST0000') });
  await expect(page.locator('.message')).toContainText([/old.avi cannot be used.*ffmpeg.*Nothing was changed/]);
});
