import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import axios from 'axios';
import { requestPart } from 'reqbind';
import { afterAll, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { HOSTS, listen } from './hosts.js';

const Search = z.object({
  q: z.string(),
  since: z.date(),
  ids: z.array(z.int()),
  filter: z.object({ open: z.boolean(), tags: z.array(z.string()) }),
  rows: z.array(z.object({ n: z.int() })),
});
const SEARCH = {
  q: 'a+b & é [x]',
  since: new Date(0),
  ids: [1, 2],
  filter: { open: true, tags: ['x', 'y z'] },
  rows: [{ n: 1 }, { n: 2 }],
};

const upload = { title: z.string(), files: z.array(z.file()), meta: requestPart(z.object({ n: z.int() })) };
const host = await listen(
  HOSTS[0].serve([
    { pattern: '/search', signature: { search: Search }, handle: ({ search }) => JSON.stringify(search) },
    {
      pattern: '/upload',
      signature: upload,
      handle: ({ title, files, meta }) =>
        JSON.stringify([title, meta.n, ...files.map(({ name, type }) => `${name} ${type}`)]),
    },
  ]),
);
afterAll(host.close);

test("Node's fetch with FormData", async () => {
  const body = new FormData();
  body.append('title', 'é');
  body.append('meta', new Blob(['{"n":"1"}'], { type: 'application/json' }));
  body.append('files', new File(['a'], '履歴 "1".txt', { type: 'text/plain;charset=utf-8' }));
  body.append('files', new File([], ''));
  body.append('files', new File([], 'empty.png', { type: 'image/png' }));
  expect(await (await fetch(`${host.url}/upload`, { method: 'POST', body })).json()).toEqual([
    'é',
    1,
    '履歴 "1".txt text/plain',
    'empty.png image/png',
  ]);
});

describe('axios', () => {
  const client = axios.create({ baseURL: host.url, proxy: false });
  const expected = JSON.parse(JSON.stringify(SEARCH));

  test.each([{}, { indexes: true }, { indexes: null }, { dots: true }])(
    'parameters with %j',
    async (paramsSerializer) => {
      expect((await client.get('/search', { params: SEARCH, paramsSerializer })).data).toEqual(expected);
    },
  );

  test.each(['application/x-www-form-urlencoded', 'multipart/form-data'])('an object as %s', async (type) => {
    expect((await client.post('/search', SEARCH, { headers: { 'content-type': type } })).data).toEqual(expected);
  });
});

describe.skipIf(spawnSync('curl', ['--version']).error && !process.env.CI)('curl', () => {
  const curl = async (...args) =>
    JSON.parse((await promisify(execFile)('curl', ['-sSg', '--noproxy', '*', ...args])).stdout);

  test('-F', async () => {
    const file = `files=@${fileURLToPath(import.meta.url)};filename=é.txt;type=text/plain`;
    expect(
      await curl('-F', 'title=é', '-F', 'meta={"n":1};type=application/json', '-F', file, `${host.url}/upload`),
    ).toEqual(['é', 1, 'é.txt text/plain']);
  });

  test('-d, with its text unescaped', async () => {
    expect(
      await curl('-d', 'q=50% é', '-d', 'since=2024-01-01T01:00+01:00', `${host.url}/search?ids=1,2`),
    ).toMatchObject({ q: '50% é', since: '2024-01-01T00:00:00.000Z', ids: [1, 2] });
  });
});
