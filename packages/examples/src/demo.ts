import { inspect } from 'node:util';
import { startClinic } from './app.js';

interface Demo {
  readonly title: string;
  readonly path: string;
  readonly status: number;
  readonly headers?: Record<string, string>;
  readonly body?: string | FormData;
}

const json = { 'content-type': 'application/json' };
const upload = new FormData();
upload.set('caption', 'Asleep');
upload.set('photo', new File([Uint8Array.of(0x89, 0x50, 0x4e, 0x47)], 'Ræx.png', { type: 'image/png' }));

const DEMOS: Demo[] = [
  {
    title: 'Query, header and cookie, converted',
    path: '/pets?species=dog,CAT&page=1',
    status: 200,
    headers: { cookie: 'visits=3' },
  },
  {
    title: 'JSON with an alias, a date and an exact 64-bit integer',
    path: '/owners/1/pets?notify=on',
    status: 201,
    headers: json,
    body: '{"Name":"Tom","species":"cat","born":"2020-02-29","chip":9007199254740993}',
  },
  {
    title: 'XML, by the same rules',
    path: '/owners/1/pets',
    status: 201,
    headers: { 'content-type': 'application/xml' },
    body: '<pet species="bird"><name>Pip</name><chip>42</chip></pet>',
  },
  { title: 'An upload', path: '/photos', status: 201, body: upload },
  {
    title: 'The errors of all sources in one problem',
    path: '/pets?species=dog,fish&page=0',
    status: 400,
    headers: { cookie: 'visits=many' },
  },
  {
    title: 'Errors that name their cause',
    path: '/owners/1/pets?notify=maybe',
    status: 400,
    headers: json,
    body: '{"NAME":"Tom","species":"cat","born":"2023-02-29"}',
  },
  { title: 'Malformed JSON', path: '/owners/1/pets', status: 400, headers: json, body: '{"name":"Tom",}' },
  {
    title: 'JSON without its content type',
    path: '/owners/1/pets',
    status: 415,
    body: '{"name":"Tom","species":"cat"}',
  },
  {
    title: 'A provider refuses',
    path: '/owners/99/pets',
    status: 404,
    headers: json,
    body: '{"name":"Tom","species":"cat"}',
  },
];

const show = (value: unknown): string =>
  inspect(value, { depth: 5, breakLength: 110, colors: process.stdout.isTTY }).replaceAll('\n', '\n  ');

let bound: unknown;
const { server, url } = await startClinic(0, (args) => {
  bound = args;
});
for (const { title, path, status, headers, body } of DEMOS) {
  const method = body ? 'POST' : 'GET';
  const reply = await fetch(url + path, { method, headers, body });
  const answer = await reply.text();
  console.log(`\n# ${title}\n> ${method} ${path}`);
  for (const [name, value] of Object.entries(headers ?? {})) console.log(`> ${name}: ${value}`);
  if (body) console.log(`> ${typeof body === 'string' ? body : `multipart: ${[...body.keys()].join(', ')}`}`);
  console.log(
    reply.ok ? `  bound ${show(bound)}\n< ${reply.status} ${answer}` : `< ${reply.status} ${show(JSON.parse(answer))}`,
  );
  if (reply.status !== status) process.exitCode = 1;
}
server.close().closeAllConnections();
console.log('\n`npm start` keeps the clinic serving, with a form wizard and an interactive API page.');
