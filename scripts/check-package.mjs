// node scripts/check-package.mjs [NAME...]: installs the package into empty folders and uses it as a newcomer would.
// `git` and `pnpm` install the last commit, and the other checks the working tree, from a tarball.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readJson, root } from './build/entries.mjs';
import { createApp, INSTALL } from './package/app.mjs';
import { checkBrowserBundles, checkServerBundles } from './package/bundles.mjs';
import { checkJest, checkNames, checkNode, checkOtherRuntimes, checkSourceMaps } from './package/loaders.mjs';
import { checkTypes } from './package/types.mjs';

const { version, devDependencies } = readJson(root, 'package.json');
const repository = `git+${pathToFileURL(root)}`;
const TARBALL = `reqbind-${version}.tgz`;
const TOOLS = [
  'jest@30',
  // @types/koa doesn't compile against the types of the later one that Express would put in this place.
  'content-disposition@0.5',
  'typescript5@npm:typescript@5',
  ...['typescript', '@types/node', '@types/express', '@types/koa', '@koa/router', 'express', 'koa', 'fastify'].map(
    (one) => `${one}@${devDependencies[one]}`,
  ),
];

function once(make) {
  let made;
  return () => (made ??= make());
}

const tarball = once(() => {
  execSync(`npm pack --silent --pack-destination "${scratch}"`, { cwd: root });
  return join(scratch, TARBALL);
});

function installed(name, packages) {
  const app = createApp(join(scratch, name));
  app.run(`${INSTALL} ${packages.map((one) => `"${one}"`).join(' ')}`);
  return app;
}

// Without any framework, since they are optional.
const bare = once(() => installed('bare', [tarball()]));
const equipped = once(() => installed('equipped', [tarball(), ...TOOLS]));

const CHECKS = {
  lint() {
    execSync(`npx publint run --strict "${tarball()}" && npx attw --format table-flipped "${tarball()}"`, {
      cwd: root,
      stdio: 'inherit',
    });
  },
  node: () => checkNode(bare()),
  names: () => checkNames(bare()),
  maps: () => checkSourceMaps(bare()),
  bundles() {
    checkServerBundles(bare());
    checkBrowserBundles(bare());
  },
  jest: () => checkJest(equipped()),
  types: () => checkTypes(equipped()),
  runtimes: () => checkOtherRuntimes(bare()),
  git: () => checkNode(installed('git', [repository])),
  /** The README's way for those who run no install scripts. */
  pnpm() {
    const env = { npm_config_ignore_scripts: 'true', npm_config_prefer_offline: 'true' };
    const [withPnpm, withNpm] = ['pnpm', 'no-scripts'].map((name) => createApp(join(scratch, name), env));
    withPnpm.run(`npm pack --silent --ignore-scripts=false "${repository}"`);
    withPnpm.run(`npx --yes pnpm@12.29.0 add --ignore-scripts zod ./${TARBALL}`);
    withNpm.run(`${INSTALL} --ignore-scripts zod ../pnpm/${TARBALL}`);
    checkNode(withPnpm);
    checkNode(withNpm);
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown) {
  console.error(`There is no check "${unknown}". Choose from ${Object.keys(CHECKS).join(', ')}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'reqbind-package-'));
try {
  for (const name of names) {
    await CHECKS[name]();
    console.log(`The package passes the check "${name}".`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
