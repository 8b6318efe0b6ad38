import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addEntries } from '../../../src/form/entries.js';
import { scanEntries } from '../../../src/form/entry-scan.js';
import { DEFAULT_LIMITS } from '../../../src/problem/limits.js';
import { listOf, parseFields } from '../../../src/request/fields.js';
import { check, textOf } from '../check.js';
import { ANY, NAMES } from '../query-pieces.js';

test('the form scan finds what the general parser does', () => {
  const pairs = fc.array(
    fc.tuple(textOf(['a', 'b', '.a', '[a]', '[0]', '%5Bb%5D', '[a.b]', '[]', '.', ']', '[', 'é'], 4), textOf(ANY, 3)),
    { maxLength: 3 },
  );
  const byPath = (entries) => {
    const paths = {};
    for (const { steps, values, marker } of entries)
      paths[marker + JSON.stringify(steps)] = [
        ...(paths[marker + JSON.stringify(steps)] ?? []),
        ...listOf(values).map(String),
      ].sort();
    return paths;
  };
  check(
    fc.property(
      fc.oneof(
        textOf(ANY),
        pairs.map((list) => list.map((pair) => pair.join('=')).join('&')),
      ),
      (text) => {
        const [scanned, general] = [[], []];
        fc.pre(scanEntries(scanned, text, 1, 64, NAMES));
        addEntries(general, parseFields(text), 1, DEFAULT_LIMITS, { prefix: undefined, isField: () => false });
        expect(byPath(scanned)).toEqual(byPath(general));
      },
    ),
  );
});
