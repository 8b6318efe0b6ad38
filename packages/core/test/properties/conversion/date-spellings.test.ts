import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commonIsoParts, isoParts } from '../../../src/conversion/date-spellings.js';
import { check, mutated } from '../check.js';

test('the common ISO dates have the parts that the pattern finds', () => {
  const texts = fc
    .tuple(
      fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
      fc.constantFrom(10, 16, 19, 23),
      fc.constantFrom('', 'Z'),
    )
    .map(([date, length, zone]) => date.toISOString().slice(0, length) + zone);
  let read = 0;
  check(
    fc.property(mutated(texts, [...'09-:.,TZz +/x']), (text) => {
      const parts = commonIsoParts(text);
      if (!parts) return;
      read++;
      expect(parts).toEqual(isoParts(text));
    }),
    5,
  );
  expect(read).toBeGreaterThan(100);
});
