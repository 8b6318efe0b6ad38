// Writes the files of docs/guide.md to a folder, type-checks them, runs their tests, and tries their server.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';

const guide = readFileSync(new URL('../docs/guide.md', import.meta.url), 'utf8');
// Here the guide's packages are installed.
process.chdir(fileURLToPath(new URL('../packages/examples', import.meta.url)));
const OUT = '.tmp';
rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT);

for (const [, name, text] of guide.matchAll(/^<!-- file (\S+) -->\n+```\w+\n(.*?)^```/gms)) {
  writeFileSync(join(OUT, name), text);
  if (name.endsWith('.ts'))
    writeFileSync(join(OUT, name.replace(/ts$/, 'js')), transformSync(text, { loader: 'ts' }).code);
}
const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: ['node'] };
writeFileSync(join(OUT, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
execSync(`npx tsc -p ${OUT} && node --test-reporter dot --test ${join(OUT, 'notes.test.js')}`, { stdio: 'inherit' });

const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const { port } = probe.address();
await once(probe.close(), 'close');

const server = spawn(process.execPath, [join(OUT, 'server.js')], {
  env: { ...process.env, PORT: port },
  stdio: [0, 'pipe', 2],
});
try {
  await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const send = (path, init) => fetch(`http://127.0.0.1:${port}${path}`, init);
  for (const path of ['/docs', '/ui/swagger-ui-bundle.js']) assert.equal((await send(path)).status, 200, path);
  assert.deepEqual((await (await send('/openapi.json')).json()).paths['/notes'].post.security, [{ Token: [] }]);
  const [, body] = /curl .* -d '(.*)'/.exec(guide);
  const refused = await send('/users', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  assert.deepEqual(await refused.json(), JSON.parse(readFileSync(join(OUT, 'problem.json'), 'utf8')));
} finally {
  server.kill();
}
rmSync(OUT, { recursive: true });
console.log('The guide runs.');
