import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { messages, refused } from '../support.js';
import { mismatch, text } from './support.js';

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
