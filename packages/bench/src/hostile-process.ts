// With the heap capped: hostile requests at the default limits, and how cost grows below them.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import { type BindRequest, bind, jsonAlias, type Problem, requestBody, type Signature, signature } from 'reqbind';
import { bindRequest as bindFetch } from 'reqbind/fetch';
import { bindHandler } from 'reqbind/node';
import { xml } from 'reqbind/xml';
import * as z from 'zod';
import { median, round, verdict } from './measure.js';

const typed =
  (type: string) =>
  (body: string): BindRequest => ({ headers: { 'content-type': type }, body: Buffer.from(body) });
const [json, form, asXml] = ['application/json', 'application/x-www-form-urlencoded', 'application/xml'].map(typed) as [
  ReturnType<typeof typed>,
  ReturnType<typeof typed>,
  ReturnType<typeof typed>,
];
const list = (count: number, item: (index: number) => string, separator = ','): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);
const body = (schema: z.ZodType): Signature => signature({ v: requestBody(schema) }, { messageConverters: [xml()] });

const Row = z.object({ id: z.int(), name: jsonAlias(z.string(), 'Name'), big: z.bigint().optional() });
const rows = signature({ v: z.object({ rows: z.array(Row.partial()), ids: z.array(z.int()) }) });
const Node: z.ZodType = z.lazy(() =>
  z.union([z.object({ kids: z.array(Node), a: z.int() }), z.object({ kids: z.array(Node), a: z.boolean() })]),
);
const chains = (count: number, last: string): string =>
  `[${list(count, () => `${'{"a":true,"kids":['.repeat(25)}{"kids":[],"a":${last}}${']}'.repeat(25)}`)}]`;

const summary = (problem: Problem | undefined): string =>
  problem ? `${problem.status} ${/limits\.\w+/.exec(JSON.stringify(problem)) ?? problem.errors[0]?.code}` : 'bound';

const HOSTILE: [string, Signature, () => BindRequest, string][] = [
  [
    'JSON nested 50,000 deep',
    body(z.unknown()),
    () => json('['.repeat(50_000) + ']'.repeat(50_000)),
    '400 limits.depth',
  ],
  ['JSON nested 1,000,000 deep', body(Row), () => json('['.repeat(1e6) + ']'.repeat(1e6)), '400 limits.depth'],
  ['XML nested 50,000 deep', body(z.unknown()), () => asXml('<a>'.repeat(50_000)), '400 limits.depth'],
  ['a form path of 50,000 steps', rows, () => form(`${'a.'.repeat(50_000)}a=1`), '400 limits.depth'],
  [
    '7,000 form paths 60 deep, into a recursive union',
    signature({ v: z.object({ k: z.array(Node) }) }),
    () => form(list(7000, (index) => `k.${index}${'.kids.0'.repeat(30)}.a=1`, '&')),
    '413 limits.params',
  ],
  ['rows[999999999]', rows, () => form('rows[999999999].id=1'), 'bound'],
  [
    '500,000 items of the wrong type',
    body(z.array(z.int())),
    () => json(`[${list(500_000, () => '"x"')}]`),
    '400 limits.errors',
  ],
  [
    '500,000 items that fail a check',
    body(z.array(z.int().min(1))),
    () => json(`[${list(500_000, () => '0')}]`),
    '400 limits.errors',
  ],
  [
    '500,000 objects that lack all fields',
    body(z.array(Row)),
    () => json(`[${list(500_000, () => '{}')}]`),
    '400 limits.errors',
  ],
  [
    '500,000 items that fit no option',
    body(z.array(Node)),
    () => json(`[${list(500_000, () => '{}')}]`),
    '400 limits.errors',
  ],
  [
    '150,000 unknown keys',
    body(Row.strict()),
    () => json(`{${list(150_000, (index) => `"k${index}":1`)}}`),
    '400 limits.errors',
  ],
  [
    '100 errors beside 150,000 unknown keys',
    body(z.object({ ids: z.array(z.int()) })),
    () => json(`{"ids":[${list(200, () => '"x"')}],${list(150_000, (index) => `"k${index}":1`)}}`),
    '400 limits.errors',
  ],
  ['a split list of 500,000 items', rows, () => form(`ids=${list(500_000, () => 'x')}`), '413 limits.params'],
  ['a number of a million digits', body(z.bigint()), () => json('9'.repeat(1e6)), '400 limits.numberLength'],
  ['the same in a form', rows, () => form(`rows[0].big=${'9'.repeat(1e6)}`), '400 limits.numberLength'],
];

const refusals: Record<string, object> = {};
async function refusal(name: string, expected: string, run: () => Promise<Problem | undefined>): Promise<void> {
  const start = performance.now();
  const answer = summary(await run());
  refusals[name] = { answer, ms: round(performance.now() - start, 1), verdict: verdict(answer === expected) };
}
for (const [name, made, make, expected] of HOSTILE) {
  const request = make();
  await refusal(name, expected, async () => (bind(made, request) as { problem?: Problem }).problem);
}

const bomb = Buffer.concat(
  await Readable.from(Array(200).fill(Buffer.alloc(2 ** 20, ' ')))
    .pipe(createGzip())
    .toArray(),
);
const gzipped = {
  method: 'POST',
  headers: { 'content-type': 'application/json', 'content-encoding': 'gzip' },
  body: bomb,
};
const server = createServer(bindHandler(body(Row), (_args, _request, response) => response.end('null'))).listen(
  0,
  '127.0.0.1',
);
await once(server, 'listening');
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
await (await fetch(url)).text();
await refusal(
  '200 MiB of spaces gzipped, Node',
  '413 limits.bodyBytes',
  async () => (await (await fetch(url, gzipped)).json()) as Problem,
);
await refusal(
  '200 MiB of spaces gzipped, fetch',
  '413 limits.bodyBytes',
  async () => ((await bindFetch(body(Row), new Request(url, gzipped))) as { problem?: Problem }).problem,
);
server.close().closeAllConnections();
console.log('Hostile requests, with the heap capped at 256 MiB');
console.table(refusals);

const GROWING: [string, Signature, (size: number) => BindRequest, number][] = [
  [
    'JSON, checked as parsed',
    body(z.array(z.object({ id: z.int() }))),
    (n) => json(`[${list(n, () => '{"id":1}')}]`),
    10_000,
  ],
  [
    'JSON, read exactly',
    body(z.array(Row)),
    (n) => json(`[${list(n, () => '{"id":"1","Name":1.0,"big":9007199254740993}')}]`),
    4000,
  ],
  ['a recursive union', body(z.array(Node)), (n) => json(chains(n, 'true')), 200],
  [
    'a recursive union that fails',
    body(z.array(Node)),
    (n) => json(`[${chains(n, 'true').slice(1, -1)},${chains(1, '[]').slice(1)}`),
    200,
  ],
  ['a map', body(z.map(z.int(), z.int())), (n) => json(`{${list(n, (index) => `"${index}":1`)}}`), 10_000],
  ['XML', body(z.array(Row)), (n) => asXml(`<r>${list(n, () => '<i id="1"><name>a</name></i>', '')}</r>`), 4000],
  ['form rows', rows, (n) => form(list(n, (index) => `rows[${n - index}].id=1`, '&')), 999],
  ['form rows with markers', rows, (n) => form(list(n, (index) => `_rows[${index}].id=`, '&')), 999],
];

/** Milliseconds, and KiB of heap that the result holds. */
function cost(made: Signature, request: BindRequest): [number, number] {
  const collect = globalThis.gc as () => void;
  const runs = Array.from({ length: 9 }, () => {
    collect();
    const [heap, start] = [process.memoryUsage().heapUsed, performance.now()];
    const result = bind(made, request);
    const ms = performance.now() - start;
    collect();
    const kib = (process.memoryUsage().heapUsed - heap) / 1024;
    if (!result.ok && result.problem.errors[0]?.code === 'too_large') throw new Error('The input is past a limit.');
    return [ms, kib] as const;
  });
  return [median(runs.map(([ms]) => ms)), median(runs.map(([, kib]) => kib))];
}

const growth = GROWING.map(([name, made, make, size]) => {
  const [[largeMs, largeKiB], [smallMs, smallKiB]] = [cost(made, make(size * 10)), cost(made, make(size))];
  const time = round(largeMs / smallMs, 1);
  // Twice the linear figure leaves room for the garbage collector, and quadratic growth would give 100.
  return [
    name,
    {
      smallMs: round(smallMs),
      largeMs: round(largeMs),
      time,
      smallKiB: Math.round(smallKiB),
      largeKiB: Math.round(largeKiB),
      verdict: verdict(time < 20),
    },
  ];
});
console.log('Ten times the input');
console.table(Object.fromEntries(growth));
