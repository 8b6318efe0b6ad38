import 'reflect-metadata';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { NestFactory } from '@nestjs/core';
import { expect, onTestFinished, test } from 'vitest';
import { AppModule } from './apps/orders.js';

async function start(options) {
  const app = await NestFactory.create(AppModule, { logger: false, ...options });
  await app.listen(0, '127.0.0.1');
  onTestFinished(() => app.close());
  const origin = await app.getUrl();
  return (id, form) => fetch(`${origin}/owners/${id}/orders`, { method: 'POST', body: new URLSearchParams(form) });
}

const DOTTED = 'items[0].sku=a&items[0].qty=2';
const BOUND = { ownerId: 7, items: [{ sku: 'a', qty: 2 }] };

test.each([{ bodyParser: false }, { rawBody: true }])('with %j, it binds and answers problems', async (options) => {
  const post = await start(options);
  expect(await (await post(7, DOTTED)).json()).toEqual(BOUND);
  const refused = await post('x', DOTTED.replace('2', 'y'));
  expect([refused.status, refused.headers.get('content-type')]).toEqual([400, expect.stringMatching(/problem\+json/)]);
  expect((await refused.json()).errors.map(({ name }) => name)).toEqual(['ownerId', 'items[0].qty']);
});

test("behind Nest's default parsers, what they keep binds, and what they lose is the server's mistake", async () => {
  const post = await start({});
  expect(await (await post(7, 'items[0][sku]=a&items[0][qty]=2')).json()).toEqual(BOUND);
  expect(await (await post(7, DOTTED)).json()).toMatchObject({ status: 500, detail: expect.stringMatching(/rawBody/) });
});

// The check of the docs compiles without Nest's decorators, so it passes over this example.
test("the manual's controller is the tested one, and compiles", () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
  expect(read('../../../../docs/hosts.md')).toContain(`\`\`\`typescript\n${read('apps/orders.ts')}\`\`\``);
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  // Not through npx, which inherits the options of an npx that runs the tests.
  const tsc = '../../node_modules/typescript/bin/tsc';
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', 'test/recipes/apps'], { cwd, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
