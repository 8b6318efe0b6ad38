// Installs the last commit from git, and the working tree from a tarball, each into an empty folder,
// and uses them as a newcomer would. Then runs the installed core and fetch on Bun and Deno.
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const { exports, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => `reqbind${path.slice(1)}`);
const scratch = mkdtempSync(join(tmpdir(), 'reqbind-package-'));
const run = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' });
const INSTALL = 'npm install --prefer-offline --no-audit --no-fund --loglevel error';

function tryInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(`${INSTALL} "${source}"`, folder);
  copyFileSync(join(root, 'scripts', 'smoke.mjs'), join(folder, 'smoke.mjs'));
  writeFileSync(join(folder, 'import.mjs'), entries.map((entry) => `import '${entry}';`).join('\n'));
  writeFileSync(join(folder, 'require.cjs'), entries.map((entry) => `require('${entry}');`).join('\n'));
  // Before any framework is there: they are optional.
  run('node import.mjs && node require.cjs && node smoke.mjs', folder);

  const forTypes = ['typescript', '@types/node', '@types/express', '@types/koa', 'fastify'];
  run(`${INSTALL} ${forTypes.map((one) => `"${one}@${devDependencies[one]}"`).join(' ')}`, folder);
  const typed = `${entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}
    import { bind, requestParam } from 'reqbind';
    import * as z from 'zod';
    const result = bind({ n: requestParam(z.int()) }, {});
    // @ts-expect-error it is a number
    export const text: string = result.ok ? result.args.n : '';`;
  for (const file of ['types.mts', 'types.cts']) writeFileSync(join(folder, file), typed);
  run('npx tsc --noEmit --strict --module nodenext --target es2023 --types node types.mts types.cts', folder);
  console.log(`An install from ${name} works with import and require, and has types.`);
  return folder;
}

try {
  const tarball = join(
    scratch,
    execSync(`npm pack --silent --pack-destination "${scratch}"`, { cwd: root, encoding: 'utf8' }).trim(),
  );
  run(`npx publint run --strict "${tarball}"`, root);
  run(`npx attw --profile esm-only --quiet "${tarball}"`, root);
  tryInstall('git', `git+${pathToFileURL(root)}`);
  const folder = tryInstall('tarball', tarball);
  run('npx --yes bun@1.4 smoke.mjs', folder);
  run('npx --yes deno@2.9 run --allow-read --allow-env smoke.mjs', folder);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
