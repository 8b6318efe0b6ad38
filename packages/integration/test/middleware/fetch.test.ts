import { requestBody, signature } from 'reqbind';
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
