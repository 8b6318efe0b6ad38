import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFields } from '../../../src/request/fields.js';
import { scanQuery } from '../../../src/request/query-scan.js';
import { check, textOf } from '../check.js';
import { ANY, NAMES } from '../query-pieces.js';

test('the query scan finds what the general parser does', () =>
  check(
    fc.property(textOf(ANY), (query) => {
      const found = scanQuery(query, 0, NAMES);
      fc.pre(found !== undefined);
      const fields = parseFields(query);
      expect([...found]).toEqual(NAMES.names.map((name) => fields[name]));
    }),
  ));
