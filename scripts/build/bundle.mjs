// Bundles all entries together, so that what they share is in one chunk, as ES modules and as CommonJS.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { rolldown } from 'rolldown';
import { entries, readJson, root, workspaceModule } from './entries.mjs';
import { treeShakable } from './tree-shakable.mjs';

const { dependencies, peerDependencies, devDependencies } = readJson(root, 'package.json');
const installedByUsers = { ...dependencies, ...peerDependencies };
const sourceOf = ({ entry, module = 'index' }) => join(root, 'packages', entry, 'src', `${module}.ts`);

/** The folder of the library that a file belongs to, if any. */
const libraryOf = (file) => /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file.slice(root.length - 1))?.[0];

const imports = {
  name: 'imports',
  resolveId(specifier, importer) {
    if (!importer || /^[.\0]/.test(specifier)) return null;
    const own = workspaceModule(specifier);
    if (own) return sourceOf(own);
    const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier);
    const isExternal = isBuiltin(specifier) || Object.hasOwn(installedByUsers, name);
    if (libraryOf(importer)) {
      // That would leave a require() in an ES module, which breaks in browsers and in users' ESM bundles.
      return isExternal ? this.error(`${importer} needs ${specifier}, so list its package in "dependencies".`) : null;
    }
    if (isExternal) return false;
    // An install from git has only what the root lists.
    return Object.hasOwn(devDependencies, name) ? null : this.error(`The root's package.json does not list ${name}.`);
  },
};

function licenceOf(library) {
  const folder = join(root, library);
  const { name, version } = readJson(folder, 'package.json');
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  if (!file) throw new Error(`${name} has no licence file to ship, so list it in "dependencies".`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

/** After the package of its last module, so that a stack trace says where it is. */
function chunkName({ moduleIds }) {
  const owner = moduleIds.map((id) => /^packages[\\/]([^\\/]+)/.exec(id.slice(root.length))?.[1]).findLast(Boolean);
  return `chunks/${owner ?? 'shared'}-[hash].js`;
}

export async function writeBundles() {
  const build = await rolldown({
    cwd: root,
    input: Object.fromEntries(entries.map((entry) => [entry, sourceOf({ entry })])),
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    plugins: [imports, treeShakable],
    // Or a chunk would import another for its effects alone, and users' bundlers would warn of that.
    treeshake: { moduleSideEffects: false },
    // That warning says only that the machine is busy.
    checks: { pluginTimings: false },
    onLog: (level, log, handle) => handle(level === 'warn' ? 'error' : level, log),
  });
  const write = (format) =>
    build.write({
      format,
      dir: join(root, 'dist', format),
      chunkFileNames: chunkName,
      sourcemap: true,
      strict: true,
      keepNames: true,
      minifyInternalExports: false,
      comments: { jsdoc: false },
    });
  const { output } = await write('esm');
  await write('cjs');
  await build.close();
  writeFileSync(join(root, 'dist/cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

  const libraries = new Set(output.flatMap(({ moduleIds = [] }) => moduleIds.flatMap((id) => libraryOf(id) ?? [])));
  writeFileSync(join(root, 'dist/THIRD-PARTY-LICENSES.txt'), [...libraries].map(licenceOf).sort().join('\n---\n\n'));
}
