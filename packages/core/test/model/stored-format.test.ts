import { bind, createBinder, requestModel } from 'reqbind';
import { describe, expect, test } from 'vitest';
import { throughJson } from '../support.js';
import storedV1 from './stored-session-v1.json';

describe('the stored format', () => {
  const binder = createBinder({ sessionAttributes: ['order'] });
  const open = (session) => bind(binder.signature({ model: requestModel() }), { session }).args.model;
  const order = {
    name: 'Ada',
    due: new Date('2024-02-29T10:20:30.123Z'),
    chip: 9007199254740993n,
    tags: new Set(['a', 1n]),
    stock: new Map([[1, new Date(0)]]),
    odd: [undefined, -Infinity, -0, null],
    bytes: Uint8Array.of(0, 255),
    site: new URL('https://example.com/'),
    notes: { $date: 'only text' },
  };

  // The sample is what version 1 wrote. Never edit it: a new version adds its own.
  test('version 1 opens whole', () =>
    expect(open({ reqbind: throughJson(storedV1) }).get('order')).toStrictEqual(order));

  test('is what is written, to JSON or to a structured clone', () => {
    const session = {};
    open(session).set('order', order);
    expect(throughJson(session).reqbind).toEqual(storedV1);
    expect(structuredClone(session).reqbind).toEqual(storedV1);
  });

  test('of an unknown version is left alone', () =>
    expect(() => open({ reqbind: { version: 2, attributes: {} } })).toThrow(/format version/));
});
