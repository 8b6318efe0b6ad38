import { expect, test } from 'vitest';
import { Order } from '../form/support.js';
import { form, value } from '../support.js';

test("an earlier parser's form binds as the text does", () => {
  const parsedBody = { tags: ['a,b'], 'address.city': 'x', rows: [{ sku: 'a' }], notes: { k: 'v' } };
  expect(value(Order, form(undefined, { parsedBody }))).toEqual({
    tags: ['a,b'],
    address: { city: 'x' },
    rows: [{ sku: 'a' }],
    notes: { k: 'v' },
  });
});
