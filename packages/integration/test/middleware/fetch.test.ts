import { modelAttribute, modelProvider, rawBody, requestBody, signature } from 'reqbind';
import * as forFetch from 'reqbind/fetch';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { EXACT, Pet, ROUTES } from './support.js';

describe('fetch', () => {
  const endless = (type, start, more = {}) => {
    const sent = { bytes: 0 };
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(Buffer.from(start)),
      pull(controller) {
        sent.bytes += 10_000;
        controller.enqueue(new Uint8Array(10_000).fill(32));
      },
    });
    return {
      sent,
      request: new Request('http://localhost', {
        method: 'POST',
        headers: { 'content-type': type, ...more },
        body,
        duplex: 'half',
      }),
    };
  };

  test.each([
    ['application/json', '[', 'bodyBytes'],
    [
      'multipart/form-data; boundary=b',
      '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n',
      'fileBytes',
    ],
  ])('stops reading %s at the limit', async (type, start, limit) => {
    const { sent, request } = endless(type, start);
    const made = signature(limit === 'fileBytes' ? { file: z.file() } : { pet: requestBody(Pet) }, {
      limits: { bodyBytes: 50_000, fileBytes: 50_000 },
    });
    expect((await forFetch.bindRequest(made, request)).problem.detail).toContain(limit);
    expect(sent.bytes).toBeLessThan(100_000);
  });

  test("doesn't believe the Content-Length of a Request that a program has made", async () => {
    const { sent, request } = endless('application/json', '[', { 'content-length': '10' });
    const made = signature({ pet: requestBody(Pet) }, { limits: { bodyBytes: 50_000 } });
    expect((await forFetch.bindRequest(made, request)).problem.status).toBe(413);
    expect(sent.bytes).toBeLessThan(100_000);
  });

  test('shares the body between binds, and says so if another reader has it', async () => {
    const post = () => new Request('http://localhost', { method: 'POST', ...EXACT });
    const shared = post();
    await forFetch.bindRequest(ROUTES[1].signature, shared);
    expect((await forFetch.bindRequest(ROUTES[0].signature, shared)).args.pet.chip).toBe(9007199254740993n);
    const used = post();
    await used.text();
    await expect(forFetch.bindRequest(ROUTES[0].signature, used)).rejects.toThrow(/read already/);
  });
});

describe('a body of no type and no length', () => {
  const made = signature(
    { v: modelAttribute(z.object({ a: z.string() })) },
    { model: { v: modelProvider({}, () => ({ a: 'old' })) } },
  );
  const post = (pieces, url = 'http://localhost') =>
    new Request(url, {
      method: 'POST',
      body: ReadableStream.from(pieces.map((piece) => Buffer.from(piece))),
      duplex: 'half',
    });

  test('is refused where it would be lost', async () => {
    const bytes = new Request('http://localhost', { method: 'POST', body: Buffer.from('a=new') });
    const readBefore = post(['a=new']);
    await forFetch.bindRequest({ raw: rawBody() }, readBefore);
    for (const request of [bytes, bytes, post(['', 'a=new']), readBefore])
      expect((await forFetch.bindRequest(made, request)).problem.status).toBe(415);
  });

  test('binds if its stream is empty', async () => {
    for (const pieces of [[], ['']]) expect((await forFetch.bindRequest(made, post(pieces))).args.v.a).toBe('old');
  });

  test('is left for the handler to read', async () => {
    const request = post(['some ', 'text'], 'http://localhost?a=new');
    expect((await forFetch.bindRequest(made, request)).args.v.a).toBe('new');
    expect(await request.text()).toBe('some text');
  });

  test('is not waited for without a model attribute', async () => {
    const silent = new Request('http://localhost?a=1', { method: 'POST', body: new ReadableStream(), duplex: 'half' });
    expect((await forFetch.bindRequest({ a: z.int() }, silent)).args.a).toBe(1);
  });
});

describe("a server's stand-in for a Request", () => {
  /** As @hono/node-server makes them. `asked` has the ways in which the body was asked for. */
  function standIn(body, headers = { 'content-length': String(Buffer.byteLength(body)) }) {
    const real = new Request('http://localhost', {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
      duplex: 'half',
    });
    const asked = new Set();
    const prototype = {
      __proto__: Request.prototype,
      method: real.method,
      url: real.url,
      headers: real.headers,
      get bodyUsed() {
        return real.bodyUsed;
      },
      get body() {
        return asked.add('body') && real.body;
      },
      arrayBuffer: () => asked.add('arrayBuffer') && real.arrayBuffer(),
    };
    return { real, asked, request: Object.create(prototype) };
  }
  const made = signature({ v: requestBody(z.string()) }, { limits: { bodyBytes: 200_000 } });
  const small = signature({ v: requestBody(z.string()) }, { limits: { bodyBytes: 4 } });

  test.each([
    ['"Leo"', undefined, made, ['arrayBuffer']],
    ['"Leo', undefined, made, ['arrayBuffer']],
    ['', undefined, made, ['arrayBuffer']],
    ['"Leo"', undefined, small, []],
    ['"Leo"', { 'content-length': '1' }, small, ['arrayBuffer']],
    ['"Leo"', { 'content-length': '5', 'content-encoding': 'gzip' }, made, ['arrayBuffer']],
    ['"Leo"', { 'content-length': '5', 'transfer-encoding': 'chunked' }, made, ['body']],
    ['"Leo"', {}, made, ['body']],
    [`"${'x'.repeat(150_000)}"`, undefined, made, ['body']],
  ])('binds as the real one does (%#)', async (body, headers, declared, ways) => {
    const { request, asked } = standIn(body, headers);
    const expected = await forFetch.bindRequest(declared, standIn(body, headers).real);
    expect(await forFetch.bindRequest(declared, request)).toEqual(expected);
    expect(await forFetch.bindRequest(declared, request)).toEqual(expected);
    expect([...asked]).toEqual(ways);
  });

  test('tells a body that is cut off from one that another reader has', async () => {
    const failing = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) });
    const { problem } = await forFetch.bindRequest(made, standIn(failing, { 'content-length': '5' }).request);
    expect(problem.detail).toMatch(/ended before/);
    for (const take of [(real) => real.text(), (real) => real.body.getReader()]) {
      const { real, request } = standIn('"Leo"');
      await take(real);
      await expect(forFetch.bindRequest(made, request)).rejects.toThrow(/read already/);
    }
  });
});
