import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import type { TestRequest } from './host.js';
import { type Check, post } from './probe.js';
import { digest } from './routes.js';

const JSON_TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data; boundary=--kit';

type PartText = readonly [disposition: string, content: string | Uint8Array, type?: string];

function multipart(...parts: PartText[]): Buffer {
  const pieces = parts.flatMap(([disposition, content, type]) => [
    `----kit\r\nContent-Disposition: form-data; ${disposition}\r\n${type ? `Content-Type: ${type}\r\n` : ''}\r\n`,
    content,
    '\r\n',
  ]);
  return Buffer.concat([...pieces, '----kit--\r\n'].map((piece) => Buffer.from(piece)));
}

const upload = (url: string, ...parts: PartText[]): TestRequest => post(url, MULTIPART, multipart(...parts));
const chunked = (request: TestRequest): TestRequest => ({ ...request, chunked: true });
const encoded = (coding: string, body: Uint8Array, url = '/json'): TestRequest =>
  post(url, JSON_TYPE, body, ['Content-Encoding', coding]);
const everyByte = (length: number): Uint8Array => Uint8Array.from({ length }, (_, at) => at % 256);

const TITLE: PartText = ['name="title"', 'Café'];
const file = (bytes: number): PartText => ['name="files"; filename="a.bin"', everyByte(bytes), 'image/png'];
const REX = '{"name":"Rex"}';
const BOUND_REX = { pet: { name: 'Rex' } };

export const BODY_CHECKS: Readonly<Record<string, Check>> = {
  'bodies: JSON, read exactly': (probe) =>
    probe.binds(post('/json', JSON_TYPE, '{"name":"a","Name":"b","name":"é","chip":9007199254740993}'), {
      pet: { name: 'é', chip: '9007199254740993n' },
    }),
  'bodies: chunked': (probe) => probe.binds(chunked(post('/json', JSON_TYPE, REX)), BOUND_REX),
  'bodies: an odd Content-Type': (probe) => probe.binds(post('/json', 'Application/JSON; junk', REX), BOUND_REX),
  'bodies: empty': async (probe) => {
    await probe.binds(post('/optional', JSON_TYPE, ''), {});
    await probe.binds(chunked(post('/optional', 'text/plain', '')), {});
  },
  'bodies: malformed JSON': (probe) => probe.refuses(post('/json', JSON_TYPE, '{"name":'), 400, ['body: malformed']),
  'bodies: another media type': (probe) =>
    probe.refuses(post('/json', 'text/plain', REX), 415, ['body: unsupported_media_type']),
  'bodies: bytes as they were sent': (probe) =>
    probe.binds(post('/bytes', 'image/png', everyByte(200_000)), { bytes: digest(everyByte(200_000)) }),
  'bodies: a declared charset': (probe) =>
    probe.binds(post('/text', 'text/plain; charset=windows-1252', Uint8Array.of(0x80, 0xe9)), { text: '€é' }),
  'bodies: bytes that are not UTF-8': (probe) =>
    probe.refuses(post('/text', 'text/plain', Uint8Array.of(0x61, 0xe9)), 400, ['body: malformed']),
  'bodies: a form with the query': (probe) =>
    probe.binds(post('/form?owner=Ada', FORM, 'items%5B%5D=a&items%5B%5D=b+c'), {
      cart: { owner: 'Ada', items: ['a', 'b c'] },
    }),
  'bodies: not read unless needed': (probe) =>
    probe.binds(post('/small-query?v=1', JSON_TYPE, ' '.repeat(100)), { v: '1' }),

  'compression: gzip': (probe) => probe.binds(encoded('gzip', gzipSync(REX)), BOUND_REX),
  'compression: deflate': async (probe) => {
    await probe.binds(encoded('deflate', deflateSync(REX)), BOUND_REX);
    await probe.binds(encoded('deflate', deflateRawSync(REX)), BOUND_REX);
  },
  'compression: br': (probe) => probe.binds(encoded('br', brotliCompressSync(REX)), BOUND_REX),
  'compression: another coding': (probe) =>
    probe.refuses(encoded('compress', Buffer.from(REX)), 415, ['body: unsupported_media_type']),
  'compression: cut short': (probe) =>
    probe.refuses(encoded('gzip', gzipSync(REX).subarray(0, 20)), 400, ['body: malformed']),
  'compression: the limit is on the inflated bytes': (probe) =>
    probe.refuses(encoded('gzip', gzipSync(' '.repeat(100_000)), '/small-body'), 413, ['body: too_large'], 'bodyBytes'),

  'uploads: a field and files with UTF-8 names': (probe) =>
    probe.binds(upload('/upload', TITLE, ['name="files"; filename="résumé 履歴.txt"', 'x', 'text/plain'], file(300)), {
      title: 'Café',
      files: [`résumé 履歴.txt text/plain ${digest(Buffer.from('x'))}`, `a.bin image/png ${digest(everyByte(300))}`],
    }),
  'uploads: a large file': (probe) =>
    probe.binds(chunked(upload('/upload', file(3_000_000), TITLE)), {
      title: 'Café',
      files: [`a.bin image/png ${digest(everyByte(3_000_000))}`],
    }),
  'uploads: a file input left empty': (probe) =>
    probe.binds(upload('/upload', TITLE, ['name="files"; filename=""', '', 'application/octet-stream']), {
      title: 'Café',
    }),
  'uploads: an undeclared part is ignored': (probe) =>
    probe.binds(upload('/upload', ['name="other"; filename="a"', everyByte(100_000)], TITLE), { title: 'Café' }),
  'uploads: a JSON part, as a field or a file': async (probe) => {
    await probe.binds(upload('/part', ['name="pet"', REX, JSON_TYPE]), BOUND_REX);
    await probe.binds(upload('/part', ['name="pet"; filename="blob"', REX, JSON_TYPE]), BOUND_REX);
  },
  "uploads: a part's charset": async (probe) => {
    await probe.binds(upload('/upload', ['name="title"', Uint8Array.of(0x80), 'text/plain; charset=windows-1252']), {
      title: '€',
    });
    await probe.refuses(upload('/upload', ['name="title"', Uint8Array.of(0x80)]), 400, ['param:title malformed']);
  },
  'uploads: malformed': async (probe) => {
    await probe.refuses(post('/upload', MULTIPART, multipart(TITLE, file(100)).subarray(0, -30)), 400, [
      'body: malformed',
    ]);
    await probe.refuses(post('/upload', 'multipart/form-data', multipart(TITLE)), 400, ['body: malformed']);
  },

  'limits: bodyBytes, to the byte': async (probe) => {
    await probe.binds(post('/small-body', 'text/plain', 'x'.repeat(1000)), 1000);
    await probe.refuses(post('/small-body', 'text/plain', 'x'.repeat(1001)), 413, ['body: too_large'], 'bodyBytes');
  },
  'limits: the client receives its 413 while it still sends': async (probe) => {
    const large = post('/small-body', 'text/plain', Buffer.alloc(4_000_000, 'x'));
    await probe.refuses(large, 413, ['body: too_large'], 'bodyBytes');
    await probe.refuses(chunked(large), 413, ['body: too_large'], 'bodyBytes');
  },
  'limits: params': (probe) =>
    probe.refuses(post('/small-query?v=1&w=2', FORM, 'a=1&b=2'), 413, ['param: too_large'], 'params'),
  'limits: fileBytes': (probe) =>
    probe.refuses(upload('/small-upload', TITLE, file(1001)), 413, undefined, 'fileBytes'),
  'limits: parts': (probe) =>
    probe.refuses(upload('/small-upload', ...Array<PartText>(6).fill(TITLE)), 413, ['body: too_large'], 'limits.parts'),
  'limits: the text of a multipart body': (probe) =>
    probe.refuses(upload('/small-upload', ['name="title"', 'x'.repeat(501)]), 413, undefined, 'bodyBytes'),
  'limits: multipartBytes': (probe) =>
    probe.refuses(
      chunked(upload('/small-upload', TITLE, file(1000), file(1000), file(1000))),
      413,
      ['body: too_large'],
      'multipartBytes',
    ),
};
