import { bindParam, jsonProperty } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { bound, Order, withTarget } from '../form/support.js';
import { form, value } from '../support.js';

describe('guards', () => {
  const target = {
    name: 'n',
    tags: ['a'],
    address: { city: 'c', zip: 1 },
    rows: [{ sku: 'a', qty: 1 }],
    stock: new Map([[1, 1]]),
  };
  test.each([
    [{ disallowedFields: ['address.zip'] }, 'address[zip]=2&_address.zip=&!address.zip=2&_address=&address=', {}],
    [{ disallowedFields: ['address.zip'] }, 'address.city=x', { address: { city: 'x', zip: 1 } }],
    [{ disallowedFields: ['rows[*].qty'] }, 'rows[00][qty]=2&_rows=&rows=&rows[1].qty=2', {}],
    [{ disallowedFields: ['rows.qty'] }, 'rows[0].qty=2&rows[0].sku=b', { rows: [{ sku: 'b', qty: 1 }] }],
    [{ disallowedFields: ['tags[0]', 'stock[1]'] }, 'tags=x&tags[]=x&stock[0x1]=5', {}],
    [{ disallowedFields: ['*ame', 'rows'] }, 'name=x&rows[x].sku=1&tags=x', { tags: ['x'] }],
    [
      { allowedFields: ['address', 'rows[*].sku'] },
      'name=x&_tags=&_gift=&address.zip=2&rows[0].qty=2&rows[0].sku=b',
      { address: { city: 'c', zip: 2 }, rows: [{ sku: 'b', qty: 1 }] },
    ],
    [{ allowedFields: ['tags[*]'] }, 'tags=x&tags=y', { tags: ['x', 'y'] }],
    [{ allowedFields: [] }, 'name=x&notes[a]=b', {}],
  ])('%j on %s', (options, text, changes) =>
    expect(bound(Order, text, target, options)).toEqual({ ...target, ...changes }),
  );

  test.each([
    [['isAdmin', 'boss.id'], { id: 1, boss: { other: 3 } }],
    [['ADMIN', 'Boss.*'], { id: 1 }],
    [['id'], { isAdmin: true, boss: { id: 2, other: 3 } }],
    [['*.id2'], { id: 1, isAdmin: true, boss: { id: 2 } }],
  ])('%j guards the field that it means, by its own key or in another case', (disallowedFields, expected) => {
    const id = z.int().optional();
    const boss = z.object({ id: bindParam(id, 'key[0]'), other: bindParam(id, 'ID2') }).optional();
    const User = z.object({ id, isAdmin: bindParam(z.boolean().optional(), 'admin'), boss });
    expect(bound(User, 'id=1&admin=on&boss.key[0]=2&boss.ID2=3', undefined, { disallowedFields })).toEqual(expected);
  });

  test('read-only holds against markers and path variables', () => {
    const id = jsonProperty(z.int().optional(), { access: 'read-only' });
    const Guarded = z.looseObject({ id, owner: z.object({ id }).optional(), rows: z.array(z.object({ id })) });
    const request = form('id=2&_id=&_owner=&owner=&_rows=', { pathVariables: { id: '3' } });
    expect(value(Guarded, request, withTarget({ id: 1, owner: { id: 1 }, rows: [{ id: 1 }] }))).toEqual({
      id: 1,
      owner: { id: 1 },
      rows: [],
    });
  });
});
