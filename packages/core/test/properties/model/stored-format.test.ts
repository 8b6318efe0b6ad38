import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromStored, toStored } from '../../../src/model/stored-format.js';
import { check } from '../check.js';

test('what is stored in a session comes back through JSON', () => {
  const key = fc.constantFrom('a', '$date', '$object', '$set', 'toJSON', '');
  const values = fc.anything({ key, withBigInt: true, withDate: true, withMap: true, withSet: true, maxDepth: 3 });
  check(
    fc.property(values, (value) => {
      expect(fromStored(JSON.parse(JSON.stringify(toStored(value))))).toEqual(value);
    }),
  );
});
