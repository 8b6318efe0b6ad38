import fc from 'fast-check';
import { bind, modelAttribute, modelProvider, signature } from 'reqbind';
import { expect, test } from 'vitest';
import { form } from '../../support.js';
import { check } from '../check.js';
import { fieldsOf, Order } from '../order-form.js';

test('disallowedFields and read-only hold under every spelling', () => {
  const row = { n: 1, price: 1, id: 1 };
  const target = { role: 1, row, rows: [row], byKey: new Map([[1, row]]), list: [1] };
  const made = signature(
    { v: modelAttribute(Order, { disallowedFields: ['r', '*.price', 'list[0]'] }) },
    { model: { v: modelProvider({}, () => target) } },
  );
  check(
    fc.property(fieldsOf(['', '', '_', '!']), fc.boolean(), (fields, inQuery) => {
      const text = fields.map(({ marker, name, text: value }) => `${marker}${name}=${value}`).join('&');
      const result = bind(made, inQuery ? { url: `?${text}` } : form(text));
      fc.pre(result.ok);
      const { role, row: one, rows, byKey, list } = result.args.v;
      expect([role, list[0], ...[one, rows[0], byKey.get(1)].flatMap(({ price, id }) => [price, id])]).toEqual(
        Array(8).fill(1),
      );
      for (const added of rows.slice(1)) expect([added.price, added.id]).toEqual([undefined, undefined]);
    }),
  );
});
