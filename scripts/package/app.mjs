// A user's app in a folder of its own.
import { execSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entries, specifierOf } from '../build/entries.mjs';

export const specifiers = entries.map(specifierOf);
export const INSTALL = 'npm install --prefer-offline --no-audit --no-fund --loglevel error';

export function createApp(folder, env = {}) {
  mkdirSync(folder);
  const app = {
    folder,
    write: (file, text) => writeFileSync(join(folder, file), text),
    run: (command) => execSync(command, { cwd: folder, stdio: 'inherit', env: { ...process.env, ...env } }),
  };
  app.write('package.json', '{ "private": true }');
  return app;
}

/** A function of a module loader, as text. It throws unless the entries that it loads work on one core. */
export const USE = `async (load) => {
  const assert = await load('node:assert');
  const z = await load('zod');
  const { BindingError, DefinitionError, requestBody, requestParam, resolver, signature } = await load('reqbind');
  const { bindHandler } = await load('reqbind/fetch');
  const { xml } = await load('reqbind/xml');
  const post = (args, options) =>
    bindHandler(signature(args, options), (bound) => Response.json(bound))(
      new Request('http://localhost/?n=1', {
        method: 'POST',
        headers: { 'content-type': 'application/xml' },
        body: '<pet><age>2</age></pet>',
      }),
    );
  const pet = { n: requestParam(z.int()), pet: requestBody(z.object({ age: z.int() })) };
  assert.equal(await (await post(pet, { messageConverters: [xml()] })).text(), '{"n":1,"pet":{"age":2}}');
  const refuse = resolver(() => { throw new BindingError({ status: 403, detail: 'No.' }); });
  assert.equal((await post({ refuse })).status, 403);
  for (const host of ['node', 'express', 'koa', 'fastify', 'fetch']) {
    const adapter = await load('reqbind/' + host);
    assert.throws(() => adapter.bindHandler({ n: 1 }, () => {}), DefinitionError);
  }
}`;
