// Installs the dependencies if the lock file has changed, and builds. It needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@12.29.0';
const INSTALLED = 'node_modules/.installed-lock';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const lock = readFileSync('pnpm-lock.yaml', 'utf8');
if (!existsSync(INSTALLED) || readFileSync(INSTALLED, 'utf8') !== lock) {
  run(`npx --yes ${PNPM} install --frozen-lockfile --ignore-scripts`);
  writeFileSync(INSTALLED, lock);
}
run('node scripts/build.mjs packages/examples packages/bench');
