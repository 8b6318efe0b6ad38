// The MiB that stay in memory when one short string is kept from each of 40 bodies of a megabyte.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Argument, bind, modelAttribute, requestBody, signature } from 'reqbind';
import { xml } from 'reqbind/xml';
import * as z from 'zod';

const BODIES = 40;
const PADDING = 'x'.repeat(1e6);
const [JSON_TYPE, FORM_TYPE, XML_TYPE] = ['application/json', 'application/x-www-form-urlencoded', 'application/xml'];

const Named = z.object({ name: z.string() });
const exact = (name: z.ZodType): Argument => requestBody(z.object({ id: z.int64(), name }));
const exactly = (name: string): string => `{"id":9007199254740993,"name":${name},"pad":"${PADDING}"}`;

const CASES: [name: string, argument: Argument, type: string, body: (text: string) => string][] = [
  ['JSON', requestBody(Named), JSON_TYPE, (text) => `{"name":"${text}","pad":"${PADDING}"}`],
  ['JSON read exactly', exact(z.string()), JSON_TYPE, (text) => exactly(`"${text}"`)],
  ['the same with an escape', exact(z.string()), JSON_TYPE, (text) => exactly(`"${text}\\n${text}"`)],
  ['the same in z.unknown()', exact(z.unknown()), JSON_TYPE, (text) => exactly(`["${text}"]`)],
  ["the same as a map's key", exact(z.map(z.string(), z.int())), JSON_TYPE, (text) => exactly(`{"${text}":1}`)],
  ['a long number for a string', exact(z.string()), JSON_TYPE, () => exactly('1234567890.1234567890')],
  ['a form', modelAttribute(Named), FORM_TYPE, (text) => `name=${text}&pad=${PADDING}`],
  ['a form with escapes', modelAttribute(Named), FORM_TYPE, (text) => `name=${text}&%70ad=%E9${PADDING}`],
  [
    "a form's map key",
    modelAttribute(z.object({ name: z.map(z.string(), z.int()) })),
    FORM_TYPE,
    (text) => `name[${text}]=1&pad=${PADDING}`,
  ],
  ['XML text', requestBody(Named), XML_TYPE, (text) => `<r><name>${text}</name><pad>${PADDING}</pad></r>`],
  ['an XML attribute', requestBody(Named), XML_TYPE, (text) => `<r name="${text}"><pad>${PADDING}</pad></r>`],
];

async function bytesInUse(): Promise<number> {
  const collect = globalThis.gc as () => void;
  collect();
  // Buffers are freed a little after the collection.
  await sleep(50);
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function retainedMiB(argument: Argument, type: string, body: (text: string) => string): Promise<number> {
  const made = signature({ v: argument }, { messageConverters: [xml()] });
  const before = await bytesInUse();
  const kept = Array.from({ length: BODIES }, (_, index) => {
    // V8 copies a part of a string that is shorter than 13 characters, and only points to a longer one.
    const result = bind(made, {
      headers: { 'content-type': type },
      body: Buffer.from(body(`a-name-of-some-length-${index}`)),
    });
    if (!result.ok) throw new Error(`A body doesn't bind: ${JSON.stringify(result.problem)}`);
    return result.args.v;
  });
  const bytes = (await bytesInUse()) - before;
  // Read after the measurement, so that it is alive during it.
  kept.length = 0;
  return bytes / 2 ** 20;
}

const retained: Record<string, number> = {};
for (const [name, ...rest] of CASES) retained[name] = await retainedMiB(...rest);
console.log(JSON.stringify(retained));
