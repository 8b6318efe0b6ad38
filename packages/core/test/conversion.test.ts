import { converter, dateTimeFormat, isSimpleType, requestParam } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as zm from 'zod/mini';
import { body, form, messages, param, refused, value } from './support.js';

const mismatch = refused('v type_mismatch');
const text = (schema, sent, options?) => param(schema, `v=${encodeURIComponent(sent)}`, options);

describe('text', () => {
  const table = [
    [
      'integer',
      z.int(),
      { 42: 42, '+7': 7, '-7': -7, '010': 10, ' 12 ': 12, '0x1F': 31, '-0X1f': -31, '-0': 0 },
      ['1.5', '1e3', '1,000', '1 2', '12px', '2.0', '--1', '0x', '٣'],
    ],
    [
      'bigint',
      z.bigint(),
      { '9007199254740993': 9007199254740993n, '-0x10': -16n, '007': 7n },
      ['1.0', '1n', '1e3', '0b1'],
    ],
    [
      'number',
      z.number(),
      { 1.5: 1.5, '.5': 0.5, '5.': 5, '1e3': 1000, '-1E-2': -0.01, '0x1F': 31 },
      ['NaN', 'Infinity', '1,5', '1d', '.', '1e999', '1.2.3', 'e5'],
    ],
    [
      'boolean',
      z.boolean(),
      { true: true, ON: true, Yes: true, 1: true, False: false, off: false, no: false, ' 0 ': false },
      ['2', 'y', 't'],
    ],
    ['enum', z.enum(['red', 'Up', 'UP']), { red: 'red', RED: 'red', ' red ': 'red', Up: 'Up' }, ['up', 'blue']],
    [
      'literals',
      z.union([z.literal(1), z.literal(2n), z.literal(true), z.literal('a'), z.literal('A')]),
      { '01': 1, 2: 2n, on: true, A: 'A' },
      ['3'],
    ],
    ['union', z.union([z.int().min(10), z.boolean(), z.literal('all')]), { 12: 12, 1: true, ALL: 'all' }, ['x']],
  ];
  test.each(table)('%s', (_, schema, read, bad) => {
    for (const [sent, expected] of Object.entries(read)) expect(text(schema, sent), sent).toStrictEqual(expected);
    for (const sent of bad) expect(text(schema, sent), sent).toStrictEqual(mismatch);
  });

  test('strings are never trimmed', () => expect(text(z.string(), ' a ')).toBe(' a '));

  test('an unsafe integer is too big, however long', () => {
    expect(text(z.int(), '9007199254740993')).toStrictEqual(refused('v constraint'));
    expect(text(z.int(), '9'.repeat(400))).toStrictEqual(refused('v constraint'));
  });

  test('a miss of an enum lists the values', () => {
    expect(messages({ v: z.enum(['a', 'b']) }, { url: '?v=secret' })).toEqual(['Expected one of "a", "b".']);
  });
});

describe('dates', () => {
  const iso = (sent, options?, schema = z.date()) => text(schema, sent, options).toISOString?.() ?? 'refused';

  test.each([
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    ['0050-01-01', '0050-01-01T00:00:00.000Z'],
    ['2024-05-01 10:20', '2024-05-01T10:20:00.000Z'],
    ['2024-05-01T10:20:30.1234567Z', '2024-05-01T10:20:30.123Z'],
    ['2024-05-01T10:20:30.5-0130', '2024-05-01T11:50:30.500Z'],
    ['2024-05-01T10:20:30 02:00', '2024-05-01T08:20:30.000Z'],
    ['Wed, 21 Oct 2015 07:28:00 GMT', '2015-10-21T07:28:00.000Z'],
    ['Wednesday, 21-Oct-15 07:28:00 GMT', '2015-10-21T07:28:00.000Z'],
    ['Thu Oct  1 07:28:00 2015', '2015-10-01T07:28:00.000Z'],
    ...[
      '2023-02-29',
      '1900-02-29',
      '2024-13-01',
      '2024-04-31',
      '2024-00-10',
      '2024-05-01T24:00',
      '2024-05-01T10:60',
      '2024-05-01T10:20+25:00',
      '1714558830',
      '2024',
      '01/02/2024',
      'Wed, 31 Feb 2015 07:28:00 GMT',
    ].map((sent) => [sent, 'refused']),
  ])('%s', (sent, expected) => expect(iso(sent)).toBe(expected));

  test.each([
    ['2024-07-01', 'Europe/Paris', '2024-06-30T22:00:00.000Z'],
    ['2024-10-27T02:30', 'Europe/Paris', '2024-10-27T00:30:00.000Z'],
    ['2024-10-27T03:30', 'Europe/Paris', '2024-10-27T02:30:00.000Z'],
    ['2024-03-31T02:30', 'Europe/Paris', '2024-03-31T01:30:00.000Z'],
    ['2024-11-03T01:30', 'America/New_York', '2024-11-03T05:30:00.000Z'],
    ['2024-01-01T00:00', 'Asia/Kathmandu', '2023-12-31T18:15:00.000Z'],
    ['2024-01-01T00:00Z', 'Asia/Tokyo', '2024-01-01T00:00:00.000Z'],
  ])('%s in %s', (sent, timeZone, expected) => expect(iso(sent, { timeZone })).toBe(expected));

  test('a pattern replaces ISO 8601', () => {
    const full = dateTimeFormat(z.date(), "d.M.yyyy 'o''clock' H:mm:ss.SSS XXX");
    expect(iso("1.2.2024 o'clock 9:05:06.007 +01:00", {}, full)).toBe('2024-02-01T08:05:06.007Z');
    const day = dateTimeFormat(z.date(), 'dd/MM/yyyy').optional();
    expect([iso('01/02/2024', {}, day), iso('30/02/2024', {}, day), iso('2024-02-01', {}, day)]).toEqual([
      '2024-02-01T00:00:00.000Z',
      'refused',
      'refused',
    ]);
  });

  test('a pattern on a list is for its dates', () => {
    expect(param(dateTimeFormat(z.array(z.date()), 'yyyyMMdd'), 'v=20240201,20240202')).toEqual([
      new Date('2024-02-01'),
      new Date('2024-02-02'),
    ]);
  });
});

describe('no value', () => {
  const missing = refused('v missing');
  test.each([
    // schema, absent, empty, blank
    [z.int(), missing, missing, missing],
    [z.int().optional(), undefined, undefined, undefined],
    [z.int().nullable(), null, null, null],
    [z.int().nullish(), undefined, null, null],
    [z.int().nullable().default(3), 3, 3, 3],
    [z.string(), missing, '', ' '],
    [z.string().default('d'), 'd', 'd', ' '],
    [z.array(z.int()), missing, [], []],
    [z.array(z.int()).default([1]), [1], [1], [1]],
    [z.union([z.int(), z.boolean()]).nullish(), undefined, null, null],
    [z.coerce.string(), missing, '', ' '],
    [z.coerce.boolean(), missing, missing, missing],
  ])('%#', (schema, ...expected) =>
    expect(['', 'v=', 'v=+'].map((query) => param(schema, query))).toStrictEqual(expected),
  );

  test('required demands the name but not a value', () => {
    const argument = requestParam(z.int().optional(), { required: true });
    expect([value(argument, { url: '?' }), value(argument, { url: '?v=' })]).toStrictEqual([missing, undefined]);
  });
});

describe("zod's own features", () => {
  test('coerce converts as its plain type', () => {
    expect(text(z.coerce.boolean(), 'false')).toBe(false);
    expect(text(z.coerce.boolean(), 'maybe')).toStrictEqual(mismatch);
    expect(text(z.coerce.date(), '1')).toStrictEqual(mismatch);
    expect(body(z.object({ a: z.coerce.string() }), {})).toStrictEqual(refused('a missing'));
  });

  test('preprocess gets the raw value', () => {
    const seen = z.preprocess((raw) => JSON.stringify(raw), z.string());
    expect([param(seen, 'v=+1'), param(seen, 'v=1&v=2')]).toEqual(['" 1"', '["1","2"]']);
  });

  test('catch catches a failed conversion', () => {
    expect(text(z.int().catch(7), 'x')).toBe(7);
    expect(param(z.array(z.int().catch(0)), 'v=1,x')).toEqual([1, 0]);
    expect(body(z.object({ a: z.int().catch(7), b: z.int().catch(7) }), { a: '1', b: 'x' })).toEqual({ a: 1, b: 7 });
  });

  test('stringbool, codecs, transforms, brands, lazy and mini', () => {
    const seconds = z.codec(z.int(), z.date(), { decode: (n) => new Date(n * 1000), encode: (date) => date / 1000 });
    expect(text(z.stringbool(), 'enabled')).toBe(true);
    expect(text(seconds, '1')).toEqual(new Date(1000));
    expect(
      text(
        z.int().transform((n) => n * 2),
        '2',
      ),
    ).toBe(4);
    expect(
      text(
        z.lazy(() => z.int().brand('Id')),
        '2',
      ),
    ).toBe(2);
    expect(param(zm._default(zm.array(zm.int()), []), 'v=1,2')).toEqual([1, 2]);
    expect(text(z.templateLiteral(['v', z.int()]), 'v1')).toBe('v1');
  });

  test('a value that did not convert never reaches the output', () => {
    expect(param(z.unknown(), 'v=%E9')).toStrictEqual(refused('v malformed'));
    expect(param(z.array(z.any()), 'v=a&v=%E9')).toStrictEqual(refused('v[1] malformed'));
    expect(param(z.string().min(3), 'v=%E9')).toStrictEqual(refused('v malformed'));
  });
});

describe('converters', () => {
  const Money = z.object({ cents: z.int().min(0) });
  const parse = (sent) => {
    if (!/^-?\d+\.\d\d$/.test(sent)) throw new Error(`bad ${sent}`);
    return { cents: Math.round(Number(sent) * 100) };
  };
  const options = { converters: [converter(Money, parse), converter('boolean', (sent) => sent === 'ja')] };

  test('make a schema simple, also when wrapped or derived', () => {
    expect(isSimpleType(Money)).toBe(false);
    expect(isSimpleType(Money, options)).toBe(true);
    expect(text(Money.describe('Price').optional(), ' 1.50 ', options)).toEqual({ cents: 150 });
    expect(param(z.array(Money), 'v=1.00,2.00', options)).toEqual([{ cents: 100 }, { cents: 200 }]);
    expect(value(z.object({ price: Money }), form('price=1.50'), options)).toEqual({ price: { cents: 150 } });
  });

  test('give input that is then validated', () =>
    expect(text(Money, '-1.00', options)).toStrictEqual(refused('v.cents constraint')));

  test('refuse by throwing, without repeating the value', () => {
    expect(text(Money, 'secret', options)).toStrictEqual(mismatch);
    expect(messages({ v: Money }, { url: '?v=secret' }, options)[0]).not.toContain('secret');
  });

  test('take over a kind', () =>
    expect([text(z.boolean(), 'ja', options), text(z.boolean(), 'true', options)]).toEqual([true, false]));

  test('read a JSON string, and leave a value that fits', () => {
    expect(body(z.array(Money), ['1.00', { cents: 2 }], options)).toEqual([{ cents: 100 }, { cents: 2 }]);
  });

  test('leave a bare object required', () => expect(value(Money, {}, options)).toStrictEqual(refused('v missing')));

  test('make a class', () => {
    const Url = z.instanceof(URL);
    const converters = [converter(Url, (sent) => new URL(sent))];
    expect(text(Url, 'https://example.com/a', { converters }).pathname).toBe('/a');
    expect(text(Url, 'nope', { converters })).toStrictEqual(mismatch);
  });
});
