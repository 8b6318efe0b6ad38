import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, pathOf, round, verdict } from './measure.js';

const ENDPOINTS = 300;
const RUNS = 5;
const TARGET = 2;
const TSC = pathOf('../../../node_modules/typescript/bin/tsc');

const schemas = (n: number): string => `
const Id${n} = z.int().min(1);
const Page${n} = z.int().default(1);
const Item${n} = z.object({ name${n}: z.string(), born: z.date(), chip: z.int64(), kind: z.enum(['a${n}', 'b']).default('b'),
  tags: z.array(z.string()).optional(), owner: z.object({ email${n}: z.email(), age: z.int().nullable() }) });
const Saved${n} = Item${n}.extend({ id: z.int() });
const Conflict${n} = z.object({ taken${n}: z.string() });`;

const item = (n: number): string => `{ name${n}: '', born: new Date(), chip: 1n, owner: { email${n}: '', age: null } }`;

/** Both programs make each input and read each output, or the compiler would never work those types out. */
const usedAlone = (n: number): string => `
export async function use${n}() {
  const input: { id: z.input<typeof Id${n}>; page?: z.input<typeof Page${n}>; item: z.input<typeof Item${n}> } = { id: 1, item: ${item(n)} };
  return input.id ? Saved${n}.parse(input).name${n} : Conflict${n}.parse(input).taken${n};
}`;

const usedByClient = (n: number): string => `
const e${n} = endpoint({ method: 'put', path: '/items${n}/{id}', responses: { 200: Saved${n}, 409: Conflict${n} },
  args: { id: pathVariable(Id${n}), page: requestParam(Page${n}), item: requestBody(Item${n}) } });
export async function use${n}() {
  const answer = await api.e${n}({ id: 1, item: ${item(n)} });
  return answer.status === 200 ? answer.body.name${n} : answer.body.taken${n};
}`;

const each = (write: (n: number) => string): string => Array.from({ length: ENDPOINTS }, (_, n) => write(n)).join('');

const PROGRAMS = {
  schemas: `import * as z from 'zod';${each(schemas)}${each(usedAlone)}`,
  client: `import * as z from 'zod';
import { endpoint, pathVariable, requestBody, requestParam } from 'reqbind';
import { createClient } from 'reqbind/client';${each(schemas)}${each(usedByClient)}
const api = createClient({ ${each((n) => `e${n}, `)}}, { baseUrl: '/' });`,
};

/** The time to type-check endpoints with a client, beside that of their schemas alone. */
export function types(): void {
  // Within the package, where the imports resolve.
  const folder = mkdtempSync(pathOf('../node_modules/.types-'));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2023',
    types: [],
  };
  const time = (name: keyof typeof PROGRAMS): number => {
    writeFileSync(join(folder, `${name}.mts`), PROGRAMS[name]);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [`${name}.mts`] }));
    const start = performance.now();
    execFileSync(process.execPath, [TSC, '-p', folder], { stdio: 'inherit' });
    return performance.now() - start;
  };
  try {
    const runs = Array.from({ length: RUNS }, () => ({ alone: time('schemas'), client: time('client') }));
    const ratio = round(median(runs.map(({ alone, client }) => client / alone)));
    console.table({
      'zod schemas alone': { ms: Math.round(median(runs.map(({ alone }) => alone))) },
      [`${ENDPOINTS} endpoints with a client`]: {
        ms: Math.round(median(runs.map(({ client }) => client))),
        ratio,
        target: TARGET,
        verdict: verdict(ratio <= TARGET),
      },
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
