// npm run test:zod [-- VERSION...]: runs the tests and the type tests on other versions of zod, each installed in a
// temporary folder. Without a version, it takes the lowest and the newest of the peer range.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const isVersion = (text) => /^\d+\.\d+\.\d+$/.test(text);
const passes = (command, env) =>
  spawnSync(command, { shell: true, cwd: root, stdio: 'inherit', env: { ...process.env, ...env } }).status === 0;

function stop(message) {
  console.error(message);
  process.exit(2);
}

function endsOfPeerRange() {
  const range = manifest(root).peerDependencies.zod;
  const lowest = range.slice(1);
  if (!range.startsWith('^') || !isVersion(lowest)) stop(`Expected a peer range like ^4.5.0 for zod, not ${range}.`);
  // Not what `npm install` would pick: it prefers the tag `latest` to a higher version.
  const published = [JSON.parse(execSync(`npm view "zod@${range}" version --json`, { encoding: 'utf8' }))].flat();
  return [lowest, published.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).at(-1)];
}

function typesPass(folder) {
  const zod = join(folder, 'node_modules', 'zod');
  const project = join(folder, 'tsconfig.json');
  const paths = { zod: [join(zod, 'index.d.ts')], 'zod/*': [join(zod, '*', 'index.d.ts')] };
  const compilerOptions = { paths, typeRoots: [join(root, 'node_modules', '@types')] };
  writeFileSync(
    project,
    JSON.stringify({ extends: join(root, 'packages/integration/tsconfig.json'), compilerOptions }),
  );
  const read = execSync(`npx tsc -p "${project}" --listFilesOnly`, { cwd: root, encoding: 'utf8' })
    .split('\n')
    .filter((file) => file.includes('/node_modules/zod/'));
  return read.length > 0 && read.every((file) => file.includes(basename(folder))) && passes(`npx tsc -p "${project}"`);
}

/** What is wrong on this version, if anything. */
function faultOn(version, folder) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  if (!passes(`npm install --prefix "${folder}" --no-audit --no-fund --loglevel error zod@${version}`))
    return 'it could not be installed';
  if (!passes('npx vitest run --project core --project packages --reporter dot', { ZOD_FOLDER: folder }))
    return 'tests failed';
  const record = join(folder, 'ran.txt');
  const ran = [...new Set(existsSync(record) ? readFileSync(record, 'utf8').trim().split('\n') : [])].join(' and ');
  if (ran !== version) return `the tests ran on ${ran || 'an unknown version'} instead`;
  return typesPass(folder) ? undefined : "the type tests failed, or read another zod's types";
}

const asked = process.argv.slice(2);
if (!asked.every(isVersion)) stop('Give exact versions, as in: npm run test:zod -- 4.5.0');

for (const version of new Set(asked.length > 0 ? asked : endsOfPeerRange())) {
  const folder = mkdtempSync(join(tmpdir(), 'reqbind-zod-'));
  try {
    const fault = faultOn(version, folder);
    console.log(fault ? `zod ${version} fails: ${fault}.` : `zod ${version} passes.`);
    if (fault) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
