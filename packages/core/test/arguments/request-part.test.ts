import { bind, bindAsync, requestParam, requestPart } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { brief, hex, messages, outcome, refused, value } from '../support.js';

const Pet = z.object({ name: z.string() });

describe('parts', () => {
  const file = (name, text = 'x', type = 'text/plain') => new File([text], name, { type });
  const parts = (...list) => ({
    parts: list.map(([name, content, contentType]) => ({ name, value: content, contentType })),
  });

  test('files bind through every argument, with their checks', () => {
    const [a, b] = [file('a'), file('b')];
    const request = parts(['one', a], ['many[]', a], ['many[]', b], ['none', file('', '')], ['rows[0].photo', b]);
    const Files = z.array(z.file());
    const args = {
      one: z.file(),
      many: requestPart(Files),
      also: requestParam(Files, 'many'),
      none: z.file(),
      form: z.object({ rows: z.array(z.object({ photo: z.file() })) }),
    };
    const { one, many, also, form, ...rest } = outcome(args, request);
    expect([one, ...many, ...also, form.rows[0].photo].map(({ name }) => name)).toEqual(['a', 'a', 'b', 'a', 'b', 'b']);
    expect(rest).toEqual({});
    expect(value(z.file().min(5).mime('image/png'), parts(['v', a]))).toStrictEqual(
      refused('v constraint', 'v constraint'),
    );
  });

  test('an empty hidden field before a file input is no file', () => {
    const { one, many } = outcome(
      { one: z.file(), many: z.array(z.file()) },
      parts(['one', ''], ['one', file('a')], ['many', ''], ['many', file('b')]),
    );
    expect([one, ...many].map(({ name }) => name)).toEqual(['a', 'b']);
  });

  test('text is no file, and a file no text', () => {
    expect(outcome({ a: z.file(), b: z.string() }, parts(['a', 'text'], ['b', file('b')]))).toStrictEqual(
      refused('a type_mismatch', 'b type_mismatch'),
    );
  });

  test.each([
    [Pet, [['v', '{"name":1}']], { name: '1' }],
    [Pet, [['v', '{}', 'application/json']], refused('v.name missing')],
    [Pet, [['v', '{', 'application/json']], refused('v malformed')],
    [Pet, [['v', '{}', 'image/png']], refused('415', 'v unsupported_media_type')],
    [Pet, [['w', '{}']], refused('v missing')],
    [Pet.optional(), [['v', '']], undefined],
    [
      z.array(Pet),
      [
        ['v', '{"name":"a"}'],
        ['v', '{"name":"b"}'],
      ],
      [{ name: 'a' }, { name: 'b' }],
    ],
    [
      z.array(z.int()),
      [
        ['v', '1'],
        ['v', '2'],
      ],
      [1, 2],
    ],
    [z.array(z.int()), [['v', '[1,2]', 'application/json']], [1, 2]],
    [z.string(), [['v', '"a"', 'application/json']], 'a'],
    [
      z.string(),
      [
        ['_charset_', Buffer.from('gbk')],
        ['v', hex('d6d0')],
      ],
      '中',
    ],
    [z.instanceof(Uint8Array), [['v', Uint8Array.of(255)]], Uint8Array.of(255)],
  ])('requestPart %#', (schema, list, expected) =>
    expect(value(requestPart(schema), parts(...list))).toStrictEqual(expected),
  );

  test('a JSON part that is a file needs bindAsync', async () => {
    const body = new FormData();
    body.set('v', new Blob(['{"name":"a"}'], { type: 'application/json' }));
    expect(brief(await bindAsync({ v: requestPart(Pet) }, { body }))).toEqual({ v: { name: 'a' } });
    expect(() => bind({ v: requestPart(Pet) }, { body })).toThrow(/bindAsync/);
  });
});

test('a part is what its schema wants, whatever the client calls it', async () => {
  const part = (value, contentType, name = 'v') => ({ parts: [{ name, value, contentType }] });
  expect(value(requestPart(z.object({ x: z.int() })), part('{"x":1}', 'application/octet-stream'))).toEqual({ x: 1 });
  expect(value(requestPart(z.string().transform(JSON.parse)), part('"a"', 'application/json'))).toBe('a');
  const file = value(requestParam(z.file()), part(Uint8Array.of(255, 1), 'image/png'), { limits: { bodyBytes: 1 } });
  expect([file.type, file.size]).toEqual(['image/png', 2]);
  expect(messages({ v: requestParam(z.file()) }, part(new File(['x'], 'a'), undefined, 'upload'))[0]).toContain(
    '"upload"',
  );
});
