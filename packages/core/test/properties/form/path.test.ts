import fc from 'fast-check';
import { bind, signature } from 'reqbind';
import { expect, test } from 'vitest';
import { form } from '../../support.js';
import { check } from '../check.js';
import { fieldsOf, Order } from '../order-form.js';

test('dot and bracket paths agree', () => {
  const made = signature({ v: Order });
  check(
    fc.property(fieldsOf(['', '', '_', '!']), (fields) => {
      const dotted = fields.map(({ marker, steps, text }) => `${marker}${steps.join('.')}=${text}`).join('&');
      const mixed = fields.map(({ marker, name, text }) => `${marker}${name}=${text}`).join('&');
      expect(bind(made, form(mixed))).toEqual(bind(made, form(dotted)));
    }),
  );
});
