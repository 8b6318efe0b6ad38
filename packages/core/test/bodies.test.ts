import {
  BindingError,
  bind,
  bindAsync,
  messageConverter,
  requestBody,
  requestParam,
  requestPart,
  signature,
  webRequest,
} from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { brief, json, messages, outcome, refused, value } from './support.js';

const Pet = z.object({ name: z.string() });
const typed = (type, body) => ({ headers: { 'content-type': type }, body });
const hex = (digits) => Buffer.from(digits, 'hex');
const FORM = 'application/x-www-form-urlencoded';

describe('charsets', () => {
  test.each([
    ['text/plain; charset=GBK', hex('d6d0cec4'), '中文'],
    ['text/plain; charset="shift_jis"', hex('955c'), '表'],
    ['text/plain; charset=windows-1252', hex('efbbbfc3a9'), 'é'],
    ['text/plain', hex('feff00e9'), 'é'],
    ['text/plain; charset=utf-16', hex('e900'), 'é'],
    ['text/plain; charset=utf-16', hex('00e9'), 'é'],
    ['text/plain', hex('efbfbd'), '\ufffd'],
    [
      'text/xml',
      Buffer.from('<?xml version="1.0" encoding="latin1"?>é', 'latin1'),
      '<?xml version="1.0" encoding="latin1"?>é',
    ],
    ['text/plain; charset=shift_jis', hex('95'), refused('malformed')],
    ['text/plain', hex('fffe00d8'), refused('malformed')],
    ['text/plain; charset=utf-7', hex('61'), refused('415', 'unsupported_media_type')],
  ])('%s %#', (type, bytes, expected) =>
    expect(value(requestBody(z.string()), typed(type, bytes))).toStrictEqual(expected),
  );

  test.each([
    ['shift_jis', Buffer.from('v=%95\\%95%5C+a'), '表表 a'],
    ['gbk', Buffer.concat([Buffer.from('v='), hex('d6d0')]), '中'],
    ['windows-1252', 'v=%80é', '€é'],
    ['utf-8', Buffer.from('w=\xe9&v=%C3%A9', 'latin1'), 'é'],
    ['utf-8', Buffer.from('\ufeffv=é'), 'é'],
    ['utf-16le', Buffer.from('v=é%C3%A9', 'utf16le'), 'éé'],
    ['utf-8', Buffer.from('v=\xe9', 'latin1'), refused('v malformed')],
  ])('a form in %s %#', (charset, sent, expected) => {
    const request = typed(`${FORM}; charset=${charset}`, sent);
    expect(value(requestParam(z.string()), request)).toStrictEqual(expected);
    expect(
      value(
        z.object({ v: z.string() }).transform(({ v }) => v),
        request,
      ),
    ).toStrictEqual(expected);
  });

  test('the refusal says to declare the charset', () => {
    expect(messages({ v: requestBody(Pet) }, typed('application/json', hex('22e922')))[0]).toMatch(
      /declare the charset/,
    );
  });

  test('gzip that is not declared is named as the cause', () => {
    expect(messages({ v: requestBody(Pet) }, typed('application/json', hex('1f8b0800')))[0]).toMatch(
      /Content-Encoding/,
    );
  });
});

describe('media types', () => {
  test('a 415 lists what is accepted, which consumes replaces', () => {
    expect(messages({ v: requestBody(Pet) }, typed('text/csv', 'a'))[0]).toContain('application/json, */*+json');
    expect(messages({ v: requestBody(z.string(), { consumes: ['Text/*'] }) }, json('1'))[0]).toContain('of text/*.');
    expect(value(requestBody(Pet, { consumes: ['text/plain'] }), typed('text/plain', '{"name":"a"}'))).toEqual({
      name: 'a',
    });
  });

  test('URLSearchParams and FormData imply theirs', () => {
    const data = new FormData();
    data.set('v', '1');
    for (const body of [data, new URLSearchParams({ v: '1' })]) expect(value(z.int(), { body })).toBe(1);
    expect(() => value(z.int(), { body: { v: 1 } })).toThrow(/parsedBody/);
  });

  test('a string takes what was sent, and says so if that is gone', () => {
    expect(value(requestBody(z.string()), { body: 'a' })).toBe('a');
    expect(() => value(requestBody(z.string()), { parsedBody: {} })).toThrow(/rawBody/);
  });

  test('a signature says which bodies it needs', () => {
    const needs = (args) =>
      ['application/json', FORM, 'Multipart/Form-Data; boundary=x', undefined].map((type) =>
        signature(args).needsBody(type),
      );
    expect(needs({ v: requestParam(z.int(), { from: 'query' }) })).toEqual([false, false, false, false]);
    expect(needs({ v: z.int() })).toEqual([false, true, true, false]);
    expect(needs({ v: webRequest() })).toEqual([false, true, true, false]);
    expect(needs({ v: requestPart(Pet) })).toEqual([false, false, true, false]);
    expect(needs({ v: requestBody(Pet) })).toEqual([true, true, true, true]);
  });
});

describe('message converters', () => {
  const csv = (read, more = {}) => ({
    messageConverters: [messageConverter({ mediaTypes: ['Text/CSV', 'application/json'], read, ...more })],
  });
  const sent = typed('text/csv; charset=latin1', hex('e92c31'));

  test('come first, and give data for the JSON rules', async () => {
    const Row = z.tuple([z.string(), z.int()]);
    const options = csv((message) => message.text().split(','));
    expect(value(requestBody(Row), sent, options)).toEqual(['é', 1]);
    expect(value(requestBody(Row), json('a,2'), options)).toEqual(['a', 2]);
    const later = signature(
      { v: requestBody(Row) },
      csv(async (message) => message.text().split(',')),
    );
    expect(brief(await bindAsync(later, sent))).toEqual({ v: ['é', 1] });
    expect(() => bind(later, sent)).toThrow(/bindAsync/);
  });

  test('may give values that JSON lacks', () => {
    const data = { at: new Date(0), n: 5n, map: new Map([[1, '2']]) };
    expect(
      value(
        requestBody(z.object({ at: z.date(), n: z.int(), map: z.map(z.int(), z.int()) })),
        sent,
        csv(() => data),
      ),
    ).toEqual({ ...data, n: 5, map: new Map([[1, 2]]) });
  });

  test('refuse by throwing', () => {
    const throwing = (error) =>
      messages(
        { v: requestBody(Pet) },
        sent,
        csv(() => {
          throw error;
        }),
      );
    expect(throwing(new Error('secret'))).toEqual(['Expected a well-formed body of this media type.']);
    expect(throwing(new BindingError({ status: 400, detail: 'Row 2 is short.' }))).toEqual(['Row 2 is short.']);
  });
});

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
    [z.string(), [['v', '"a"', 'application/json']], '"a"'],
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

  test('multipart that nothing has parsed is refused', () => {
    expect(value(z.int(), typed('multipart/form-data; boundary=b', '--b--'))).toStrictEqual(
      refused('415', 'unsupported_media_type'),
    );
  });
});
