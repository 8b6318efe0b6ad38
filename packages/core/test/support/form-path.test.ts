import { describe, expect, test } from 'vitest';
import { bound, Order } from '../form/support.js';
import { refused } from '../support.js';

describe('paths', () => {
  test.each([
    ['notes[\'a.b]\']=1&notes["c"]=2&notes[d.e]=3&notes.f=4', { notes: { 'a.b]': '1', c: '2', 'd.e': '3', f: '4' } }],
    ['rows[10].sku=b&rows[9].sku=a&rows[009].qty=1', { rows: [{ sku: 'a', qty: 1 }, { sku: 'b' }] }],
    ['rows[999999999999999999999].sku=a', { rows: [{ sku: 'a' }] }],
    ['rows.0.sku=a', { rows: [{ sku: 'a' }] }],
    [
      'rows[].sku=a&rows[].qty=1&rows[].sku=b&rows[].qty=2',
      {
        rows: [
          { sku: 'a', qty: 1 },
          { sku: 'b', qty: 2 },
        ],
      },
    ],
    ['rows[].sku=a&rows[].sku=b&rows[].qty=2', refused('rows[] type_mismatch')],
    ['rows[7].sku=a&rows[7].qty=x&rows[9].qty=1', refused('rows[7].qty type_mismatch', 'rows[9].sku missing')],
    ['rows[-1].sku=a&rows[x].sku=a', refused('rows[-1] type_mismatch', 'rows[x] type_mismatch')],
    ['rows[0].other=1&address.other=1&name.length=1&a[=1', {}],
    ['address=Oslo', refused('address type_mismatch')],
    ['address=&rows=', { rows: [] }],
    ['stock[01]=2&stock[x]=3', refused('stock.x type_mismatch')],
    ['stock[01]=2', { stock: new Map([[1, 2]]) }],
    ['notes[__proto__]=1&notes[constructor]=2', { notes: { constructor: '2' } }],
    ['notes[caf%E9]=1', refused('notes["caf%E9"] malformed')],
  ])('%s', (text, expected) => {
    const result = bound(Order, text);
    expect(result).toEqual(expected);
    expect(result.constructor).toBe(expected.constructor);
  });
});
