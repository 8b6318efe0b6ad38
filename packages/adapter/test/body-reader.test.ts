import { gzipSync } from 'node:zlib';
import { requestBody, requestParam, signature } from 'reqbind';
import { BodyReader } from 'reqbind/adapter';
import { nodeRuntime } from 'reqbind/node';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const TYPE = 'multipart/form-data; boundary=XX';
const body = (...parts) =>
  `${parts.map(([rest, content]) => `--XX\r\nContent-Disposition: form-data; ${rest}\r\n\r\n${content}\r\n`).join('')}--XX--`;

async function* chunksOf(sent) {
  yield Buffer.from(sent, 'latin1');
}
const reader = (sent, type = TYPE, runtime = nodeRuntime) =>
  new BodyReader({ 'content-type': type }, chunksOf(sent), runtime);
const text = signature({ a: requestParam(z.string()) });
const file = signature({ a: requestParam(z.file()) });

test.each([
  ['multipart/form-data, boundary=XX', /semicolon.*comma/],
  ['multipart/form-data; charset=utf-8, boundary=XX', /semicolon.*comma/],
  ['multipart/form-data', /Expected a boundary in/],
  [`multipart/form-data; boundary=${'X'.repeat(71)}`, /up to 70/],
  ['multipart/form-data; boundary=YY', /doesn't use the boundary/],
  ['multipart/form-data; boundary=X', /doesn't use the boundary/],
  ['multipart/form-data; boundary=--XX', /doesn't use the boundary/],
])('says what is wrong with %s', (type, message) =>
  expect(reader(body(['name="a"', 'x']), type).read(text)).rejects.toThrow(message),
);

test('a valid filename* makes bad bytes harmless in filename, and only there', async () => {
  const read = (rest) => reader(body([rest, 'x'])).read(file);
  expect((await read(`name="a"; filename="\xe9";\r\n filename*=utf-8''%C3%A9`)).parts[0].value.name).toBe('é');
  await expect(read(`name="a"; filename="\xe9"; filename*=utf-8''%E9`)).rejects.toThrow(/UTF-8/);
  await expect(read(`name="\xe9"; filename="a"; filename*=utf-8''a`)).rejects.toThrow(/UTF-8/);
});

test('passes on the names of an undeclared file', async () => {
  const { parts } = await reader(body(['name="b"; filename="b.png"', 'xyz'])).read(file);
  expect(parts.map(({ name, value }) => [name, value.name, value.size])).toEqual([['b', 'b.png', 0]]);
});

describe('a part without a file name, where a file is wanted', () => {
  const wanting = {
    limits: { ...file.limits, bodyBytes: 4, fileBytes: 8 },
    multipart: { ...file.multipart, takesFile: (name) => name === 'a' },
  };
  const first = async (reading) => (await reading).parts[0].value;

  test('is an upload under fileBytes', async () => {
    const createFile = () => ({ write() {}, finish: () => new Blob(['stored']) });
    const value = await first(
      reader(body(['name="a"', '12345678']), TYPE, { ...nodeRuntime, createFile }).read(wanting),
    );
    expect([value.name, await value.text()]).toEqual(['', 'stored']);
    await expect(reader(body(['name="a"', '123456789'])).read(wanting)).rejects.toThrow(/fileBytes/);
  });

  test('stays a text field if it is empty', async () =>
    expect(await first(reader(body(['name="a"', ''])).read(wanting))).toEqual(new Uint8Array()));

  test.each([[[wanting, text]], [[text, wanting]]])('is what each handler of a request wants', async (order) => {
    const shared = reader(body(['name="a"', 'xyz']));
    for (const made of order) {
      const value = await first(shared.read(made));
      expect([value instanceof File, await new Response(value).text()]).toEqual([made === wanting, 'xyz']);
    }
  });
});

describe('Content-Encoding', () => {
  const read = (coding, sent) =>
    new BodyReader({ 'content-encoding': coding }, chunksOf(sent), nodeRuntime).read(
      signature({ a: requestBody(z.string()) }),
    );

  test.each(['UTF-8', 'utf8', 'ISO-8859-1', 'windows-1252', 'charset=utf-8', 'UTF-8, gzip'])(
    '%s names a charset',
    async (coding) =>
      expect(String((await read(coding, coding.endsWith('gzip') ? gzipSync('x') : 'x')).body)).toBe('x'),
  );

  test.each(['zstd', 'utf-8, compress'])('%s is refused', (coding) =>
    expect(read(coding, 'x')).rejects.toMatchObject({ problem: { status: 415 } }),
  );
});
