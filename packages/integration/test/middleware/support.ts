import { requestBody, requestParam, requestPart, signature, toJson } from 'reqbind';
import { onTestFinished } from 'vitest';
import * as z from 'zod';
import { listen, multipart } from '../hosts.js';

export const Pet = z.object({ chip: z.bigint() });
const Order = z.object({ tags: z.array(z.string()), rows: z.array(z.object({ n: z.int() })), gift: z.boolean() });
export const ROUTES = [
  {
    pattern: '/json',
    signature: signature({ pet: requestBody(Pet.optional()) }, { limits: { bodyBytes: 100 } }),
    handle: ({ pet }) => `${pet?.chip}`,
  },
  { pattern: '/text', signature: signature({ text: requestBody(z.string()) }), handle: ({ text }) => text },
  { pattern: '/form', signature: signature({ order: Order }), handle: ({ order }) => toJson(Order, order) },
  {
    pattern: '/upload',
    signature: signature({ n: requestParam(z.int()), pet: requestPart(Pet), file: requestParam(z.file()) }),
    handle: async ({ n, pet, file }) => `${n} ${pet.chip} ${file.name} ${file.type} ${await file.text()}`,
  },
];

export const json = (body, url = '/json', more = {}) => ({
  url,
  headers: { 'content-type': 'application/json', ...more },
  body,
});
export const EXACT = json('{"chip":9007199254740993}');
export const FORM = {
  url: '/form',
  headers: { 'content-type': 'application/x-www-form-urlencoded' },
  body: 'tags[]=a%2Cb&rows[0][n]=1&rows[1].n=2&gift=0&gift=1',
};
export const BOUND_FORM = '{"tags":["a,b"],"rows":[{"n":1},{"n":2}],"gift":true}';
export const UPLOAD = {
  url: '/upload',
  ...(await multipart({ n: '1', pet: '{"chip":2}', file: new File(['x'], 'é素.txt', { type: 'text/plain' }) })),
};
export const BOUND_UPLOAD = '1 2 é素.txt text/plain x';

export async function serving(listener, h2?) {
  const host = await listen(await listener, h2);
  onTestFinished(host.close);
  return { ...host, text: async (request) => (await host.send(request)).text };
}
