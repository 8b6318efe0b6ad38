// Compiles the packages and gathers them in dist/ as the one published package, `reqbind`.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const require = createRequire(import.meta.url);

// `npm pack` in a fresh clone: nothing is installed yet, and the set-up builds too.
if (!existsSync(join(root, 'node_modules', 'typescript'))) {
  await import('./setup.mjs');
  process.exit(0);
}
const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin', 'tsc');

function compile(...projects) {
  const { status } = spawnSync(process.execPath, [tsc, '-b', ...projects], { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// The published package refers to itself, so that a user has one copy of core.
const published = (source) =>
  source.replace(
    /(['"])@reqbind\/([a-z]+)\1/g,
    (_, quote, name) => `${quote}${name === 'core' ? 'reqbind' : `reqbind/${name}`}${quote}`,
  );

compile();
rmSync(join(root, 'dist'), { recursive: true, force: true });
for (const { path } of require('../tsconfig.json').references) {
  const sources = readdirSync(join(root, path, 'src'), { recursive: true }).filter((file) =>
    /(?<!\.test)\.ts$/.test(file),
  );
  // By the sources, as tsc leaves the output of a deleted file behind.
  for (const file of sources.flatMap((source) => [source.replace(/ts$/, 'js'), source.replace(/ts$/, 'd.ts')])) {
    const target = join(root, 'dist', path.replace('packages/', ''), file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, published(readFileSync(join(root, path, 'dist', file), 'utf8')));
  }
}
// Private packages that use the result, such as packages/examples.
if (process.argv.length > 2) compile('--force', ...process.argv.slice(2));
