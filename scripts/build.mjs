// Compiles the packages and bundles them in dist/ as the one published package, `reqbind`.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { writeDeclarations } from './build/declarations.mjs';
import { root, writeExports } from './build/entries.mjs';

const require = createRequire(import.meta.url);

// `npm pack` in a fresh clone: nothing is installed yet, and the set-up builds too.
if (!existsSync(join(root, 'node_modules', 'rolldown'))) {
  await import('./setup.mjs');
  process.exit(0);
}
const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin', 'tsc');

function compile(...projects) {
  const { status } = spawnSync(process.execPath, [tsc, '-b', ...projects], { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// Only now, as it needs what the set-up installs.
const { writeBundles } = await import('./build/bundle.mjs');

compile();
rmSync(join(root, 'dist'), { recursive: true, force: true });
await writeBundles();
writeDeclarations();
writeExports();
// Private packages that use the result, such as packages/examples.
if (process.argv.length > 2) compile('--force', ...process.argv.slice(2));
