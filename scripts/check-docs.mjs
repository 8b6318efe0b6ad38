// Type-checks each TypeScript example of the README and docs/ as a module of its own, against the built
// package, and runs the recipes. Also checks their links, and that a block after <!-- copy of FILE --> is that file.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// Here every package that an example imports is installed.
const OUT = 'packages/integration/.tmp';
rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT);

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

const anchorsOf = (page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

let examples = 0;
for (const page of [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => join('docs', file)),
]) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: original, 2: code, index } of text.matchAll(/^(?:<!-- copy of (\S+) -->\n)?```ts\n(.*?)^```/gms)) {
    // Those import each other, and check-guide.mjs runs them.
    if (/<!-- file \S+ -->\n+$/.test(text.slice(0, index))) continue;
    if (original && readFileSync(original, 'utf8') !== code) fail(`${page}: its copy of ${original} is out of date`);
    writeFileSync(
      join(OUT, `${basename(page, '.md')}-line-${text.slice(0, index).split('\n').length}.ts`),
      `${code}\nexport {};\n`,
    );
    examples++;
  }
  for (const [link, path, anchor] of text
    .replace(/```.*?```/gs, '')
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)))
      fail(`${page}: the link ${link} leads nowhere`);
  }
}

writeFileSync(
  join(OUT, 'tsconfig.json'),
  JSON.stringify({
    extends: '../tsconfig.json',
    compilerOptions: { skipLibCheck: true },
    include: [],
    files: readdirSync(OUT),
  }),
);
if (spawnSync(`npx tsc -p ${OUT}`, { shell: true, stdio: 'inherit' }).status !== 0)
  fail('An example does not compile.');
for (const file of readdirSync(OUT).filter((one) => one.startsWith('recipes-'))) {
  const { code } = transformSync(readFileSync(join(OUT, file), 'utf8'), { loader: 'ts' });
  // From the root, where `reqbind` is the built package.
  const { status } = spawnSync(process.execPath, ['--input-type=module'], { input: code, stdio: ['pipe', 1, 2] });
  if (status !== 0) fail(`docs/${file}: the recipe fails.`);
}
rmSync(OUT, { recursive: true });
console.log(`${examples} examples checked`);
