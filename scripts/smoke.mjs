// Core and the fetch adapter on whatever runtime runs this file. It imports nothing of Node's.
import { bind, cookieValue, pathVariable, requestBody, requestParam, signature } from 'reqbind';
import { bindHandler } from 'reqbind/fetch';
import * as z from 'zod';

function expect(actual, expected) {
  if (actual !== expected) throw new Error(`Expected ${expected}, got ${actual}`);
}

const search = signature(
  { id: pathVariable(z.int()), at: requestParam(z.date()), sid: cookieValue(z.string()) },
  { path: '/pets/{id}', timeZone: 'Europe/Paris' },
);
expect(
  JSON.stringify(bind(search, { url: '/pets/7?at=2024-07-01', headers: { cookie: 'sid=a' } }).args),
  '{"id":7,"at":"2024-06-30T22:00:00.000Z","sid":"a"}',
);

async function post(args, show, body, headers) {
  const handler = bindHandler(
    signature(args, { limits: { bodyBytes: 1000 } }),
    async (bound) => new Response(await show(bound)),
  );
  const reply = await handler(new Request('http://localhost/', { method: 'POST', body, headers }));
  return reply.ok ? reply.text() : reply.status;
}

const json = { 'content-type': 'application/json' };
const chip = (body, headers = json) =>
  post({ pet: requestBody(z.object({ chip: z.bigint() })) }, ({ pet }) => `${pet.chip}`, body, headers);
const gzip = (text) => new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
expect(await chip('{"chip":9007199254740993}'), '9007199254740993');
expect(await chip('{"chip":'), 400);
expect(await chip(await gzip('{"chip":1}'), { ...json, 'content-encoding': 'gzip' }), '1');
expect(await chip(await gzip(' '.repeat(100_000)), { ...json, 'content-encoding': 'gzip' }), 413);
expect(
  await post({ text: requestBody(z.string()) }, ({ text }) => text, Uint8Array.of(0x80), {
    'content-type': 'text/plain; charset=windows-1252',
  }),
  '€',
);

const rows = { form: z.object({ rows: z.array(z.object({ n: z.int() })), file: z.file().optional() }) };
const showRows = async ({ form }) => `${form.rows[0].n} ${form.file?.name} ${await form.file?.text()}`;
const data = new FormData();
data.set('rows[0].n', '2');
data.set('file', new File(['x'], '履歴.txt'));
expect(await post(rows, showRows, data), '2 履歴.txt x');
expect(await post(rows, showRows, new URLSearchParams('rows[0][n]=3')), '3 undefined undefined');
console.log(`The smoke test passes on ${globalThis.navigator?.userAgent ?? 'Node.js'}.`);
