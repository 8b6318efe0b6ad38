import { expect, test } from 'vitest';
import * as z from 'zod';
import { body } from '../support.js';

test('an open side of an intersection leaves the other its keys', () => {
  const Own = z.object({ tags: z.set(z.int()), id: z.union([z.int(), z.date()]) });
  const [sent, expected] = [
    { tags: ['1'], id: '2', more: [3] },
    { tags: new Set([1]), id: 2, more: [3] },
  ];
  for (const open of [z.looseObject({}), z.record(z.string(), z.unknown())]) {
    for (const schema of [Own.and(open), open.and(Own), Own.loose().and(open), open.and(Own.loose())])
      expect(body(schema, sent)).toEqual(expected);
  }
});
