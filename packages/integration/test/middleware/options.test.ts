import { gzipSync } from 'node:zlib';
import { rawBody, requestBody, requestParam, signature } from 'reqbind';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { EXPRESSES, HOSTS, listen } from '../hosts.js';

const TEXT = '{ "n" : 1.0 }\n';
const JSON_TYPE = { 'content-type': 'application/json' };
const ROUTES = [
  {
    pattern: '/hook',
    signature: { raw: rawBody(), event: requestBody(z.object({ n: z.number() })) },
    handle: ({ raw, event }) => `${event.n} ${Buffer.from(raw)}`,
  },
  {
    pattern: '/page',
    signature: signature({ n: requestParam(z.int()) }, { locales: { en: z.locales.en(), de: z.locales.de() } }),
  },
];

async function start(listener, h2?) {
  const server = await listen(await listener, h2);
  onTestFinished(server.close);
  return server;
}

describe.each(HOSTS)('on $name', ({ serve, h2 }) => {
  test('a webhook has its bytes, inflated, beside its JSON', async () => {
    const { send } = await start(serve(ROUTES), h2);
    const answer = await send({
      url: '/hook',
      headers: { ...JSON_TYPE, 'content-encoding': 'gzip' },
      body: gzipSync(TEXT),
    });
    expect(answer.text).toBe(`1 ${TEXT}`);
  });

  test("a problem is in the client's language, and says so", async () => {
    const { send } = await start(serve(ROUTES), h2);
    const { headers, text } = await send({ method: 'GET', url: '/page?n=x', headers: { 'accept-language': 'de-CH' } });
    expect(headers).toMatchObject({ 'content-language': 'de', vary: 'Accept-Language' });
    expect(JSON.parse(text).errors[0].message).toMatch(/^Ungültige/);
  });
});

describe.each(EXPRESSES)('behind the JSON parser of $name', ({ serve, framework: express }) => {
  const hook = async (parser, onError?) =>
    (await start(serve(ROUTES, { use: [parser], onError }))).send({ url: '/hook', headers: JSON_TYPE, body: TEXT });

  test('the bytes that it has kept are the raw body', async () => {
    const verify = (request, _response, bytes) => Object.assign(request, { rawBody: bytes });
    expect((await hook(express.json({ verify }))).text).toBe(`1 ${TEXT}`);
  });

  test("bytes that are gone are the server's mistake, and never made anew", async () => {
    const errors = [];
    expect((await hook(express.json(), (error) => errors.push(error.message))).status).toBe(500);
    expect(errors).toEqual([expect.stringContaining('rawBody')]);
  });
});
