import fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { ask, open } from '../../../../testing/server.ts';
import { LIMITS, limitLoad, noteEndings } from './admission.ts';
import { sendFailure } from './failures.ts';

test('an answer that a client is slow to take keeps other large ones out until it has gone, and no small one', async () => {
  const app = fastify({ forceCloseConnections: true }).setErrorHandler(sendFailure);
  onTestFinished(() => app.close());
  noteEndings(app);
  app.addHook('onRequest', async (request) => void Object.assign(request, { caller: { isOwner: true } }));
  limitLoad(app, { ...LIMITS, answerBytes: 10e6 });
  app.get('/:bytes', async ({ params }) => Buffer.alloc(Number(params.bytes)));
  const server = { url: `${await app.listen({ host: '127.0.0.1', port: 0 })}/` };
  const statusOf = async (bytes) => (await ask(server, `${bytes}`)).status;

  // More than any socket holds.
  const slow = await open(server, '60000000');
  expect([slow.statusCode, await statusOf(2e6), await statusOf(1000)]).toEqual([200, 503, 200]);
  slow.destroy();
  await expect.poll(() => statusOf(2e6), { timeout: 30_000 }).toBe(200);
});
