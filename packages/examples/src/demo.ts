import { inspect } from 'node:util';
import { createClient } from 'reqbind/client';
import { startClinic } from './app.js';
import { addPet, addPhoto, findPets } from './clinic/contract.js';
import { SAMPLE_TOKEN } from './clinic/records.js';

/** A request as any client might write it, with the status that it gets. */
interface Demo {
  readonly title: string;
  readonly path: string;
  readonly status: number;
  readonly headers?: Record<string, string>;
  readonly body?: string;
}

const signedIn = { authorization: `Bearer ${SAMPLE_TOKEN}` };
const json = { ...signedIn, 'content-type': 'application/json' };
const path = '/owners/1/pets';

const DEMOS: Demo[] = [
  {
    title: 'A query and a cookie, converted',
    path: '/pets?species=dog,CAT',
    status: 200,
    headers: { cookie: 'pageSize=1' },
  },
  {
    title: 'JSON with an alias',
    path,
    status: 201,
    headers: json,
    body: '{"Name":"Mog","species":"cat","born":"2020-02-29"}',
  },
  {
    title: 'XML, by the same rules',
    path,
    status: 201,
    headers: { ...signedIn, 'content-type': 'application/xml' },
    body: '<pet species="bird"><name>Pip</name><chip>42</chip></pet>',
  },
  {
    title: 'The errors of all sources in one problem',
    path: '/pets?species=dog,fish&page=0',
    status: 400,
    headers: { cookie: 'pageSize=many' },
  },
  {
    title: 'Errors that name their cause',
    path,
    status: 400,
    headers: json,
    body: '{"NAME":"Tom","species":"cat","born":"2023-02-29"}',
  },
  { title: 'Malformed JSON', path, status: 400, headers: json, body: '{"name":"Tom",}' },
  {
    title: 'JSON without its content type',
    path,
    status: 415,
    headers: signedIn,
    body: '{"name":"Tom","species":"cat"}',
  },
  { title: 'A stranger is refused before the body is read', path, status: 401, body: '{"name":"Tom","species":"cat"}' },
];

const show = (value: unknown): string =>
  inspect(value, { depth: 5, breakLength: 110, colors: process.stdout.isTTY }).replaceAll('\n', '\n  ');

const { server, url } = await startClinic(0);

const api = createClient({ addPet, addPhoto, findPets }, { baseUrl: url, headers: signedIn });
const pet = { name: 'Tom', species: 'cat', born: new Date('2020-02-29'), chip: 9007199254740993n } as const;
const photo = new File([Uint8Array.of(0x89, 0x50, 0x4e, 0x47)], 'Ræx.png', { type: 'image/png' });
console.log('# The typed client: dates come back as dates, and big integers whole');
console.log(`> api.addPet\n< ${show((await api.addPet({ ownerId: 1, pet })).body)}`);
console.log(`> api.findPets\n< ${show((await api.findPets({ species: ['cat'] })).body)}`);
console.log(`> api.addPhoto\n< ${show((await api.addPhoto({ caption: 'Asleep', photo })).body)}`);

for (const { title, path, status, headers, body } of DEMOS) {
  const method = body ? 'POST' : 'GET';
  const reply = await fetch(url + path, { method, headers, body });
  const answer = await reply.text();
  console.log(`\n# ${title}\n> ${method} ${path}`);
  for (const [name, value] of Object.entries(headers ?? {})) console.log(`> ${name}: ${value}`);
  if (body) console.log(`> ${body}`);
  console.log(`< ${reply.status} ${reply.ok ? answer : show(JSON.parse(answer))}`);
  if (reply.status !== status) process.exitCode = 1;
}
server.close().closeAllConnections();
console.log('\n`npm start` keeps the clinic serving, with a form wizard, a page on the typed client and an API page.');
