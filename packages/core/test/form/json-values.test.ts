import { bindAsync, jsonProperty, modelAttribute } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { edited, o, readOnly, s } from '../schemas-support.js';
import { refused } from '../support.js';

const Meta = o({
  x: z.int(),
  on: z.boolean().optional(),
  role: jsonProperty(s.default('user'), 'ROLE'),
  id: readOnly(z.int().optional()),
});
const Form = o({ meta: Meta.optional(), rows: z.array(Meta) });
const target = {
  meta: { x: 1, on: true, role: 'banned', id: 7 },
  rows: [
    { x: 1, role: 'a' },
    { x: 2, role: 'b' },
  ],
};
const row = (x, role = 'user') => ({ x, role });

test.each([
  ['meta={"x":"2","ROLE":"a","id":1}', {}, { meta: row(2, 'a'), rows: [] }],
  ['rows={"x":1}&rows={"x":2}', {}, { rows: [row(1), row(2)] }],
  ['rows[]={"x":1}', {}, { rows: [row(1)] }],
  ['rows=[{"x":1}]', {}, { rows: [row(1)] }],
  ['rows[1]={"x":5}', { target }, { ...target, rows: [row(1, 'a'), row(5, 'b')] }],
  ['meta={"x":2,"id":1}&rows={"x":9}', { target }, { meta: { ...target.meta, x: 2 }, rows: [row(9)] }],
  [
    'meta={"x":2,"ROLE":"admin"}',
    { target, disallowedFields: ['meta.role'] },
    { ...target, meta: { ...target.meta, x: 2 } },
  ],
  ['meta={"x":2,"ROLE":"admin"}', { allowedFields: ['meta.x'] }, { meta: row(2), rows: [] }],
  [
    'rows={"x":9,"ROLE":"admin"}',
    { target, disallowedFields: ['rows.role'] },
    { ...target, rows: [row(9, 'a'), row(2, 'b')] },
  ],
  ['meta={"x":"y"}', {}, refused('meta.x type_mismatch')],
  ['meta={}', { disallowedFields: ['meta.role'] }, refused('meta.x missing')],
  ['meta={"x":', {}, refused('meta malformed')],
])('a complex field takes JSON: %# %s', (text, options, wanted) => expect(edited(Form, text, options)).toEqual(wanted));

test('a union takes JSON only as a last resort', () => {
  const Tagged = z.discriminatedUnion('k', [o({ k: z.literal('a'), x: z.int() }), o({ k: z.literal('b') })]);
  const Form = o({ text: z.union([Meta, s]), other: z.union([Meta, z.int()]), tagged: Tagged });
  const text = 'text={"x":1}&other={"x":1}&tagged={"k":"a","x":1}';
  for (const options of [{}, { disallowedFields: ['none'] }, { target: { tagged: { k: 'b' } } }])
    expect(edited(Form, text, options)).toEqual({ text: '{"x":1}', other: row(1), tagged: { k: 'a', x: 1 } });
});

test("a browser's JSON part is a file", async () => {
  const sent = new FormData();
  sent.set('meta', new Blob(['{"x":1}'], { type: 'application/json' }));
  expect((await bindAsync({ v: modelAttribute(Form) }, { body: sent })).args.v).toEqual({ meta: row(1), rows: [] });
});
