import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFields } from '../../../src/request/fields.js';
import { scanQuery } from '../../../src/request/query-scan.js';
import { check, textOf } from '../check.js';
import { ANY, NAMES } from '../query-pieces.js';

test('a scanned value is decoded as the general parser does it', () => {
  const escaped = (byte) => `%${byte.toString(16).padStart(2, '0')}`;
  const edges = [0, 0x7f, 0x80, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xff];
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 2 }).map(encodeURIComponent),
    fc.constantFrom(...edges).map(escaped),
    fc
      .tuple(
        fc.constantFrom(0xc1, 0xc2, 0xe0, 0xed, 0xef),
        fc.constantFrom(...edges),
        fc.constantFrom(0x80, 0xbf, 0x41),
      )
      .map((bytes) => bytes.map(escaped).join('')),
    fc.constantFrom('+', '%', '%4', '%g0', 'a', '=', 'x'.repeat(47)),
  );
  check(
    fc.property(fc.array(piece, { maxLength: 4 }), fc.constantFrom('', '&b=%80%80'), (pieces, rest) => {
      const query = `a=${pieces.join('')}${rest}`;
      expect(scanQuery(query, 0, NAMES)[0]).toBe(parseFields(query).a);
    }),
    10,
  );
});

test('the query scan finds what the general parser does', () =>
  check(
    fc.property(textOf(ANY), (query) => {
      const found = scanQuery(query, 0, NAMES);
      fc.pre(found !== undefined);
      const fields = parseFields(query);
      expect([...found]).toEqual(NAMES.names.map((name) => fields[name]));
    }),
  ));
