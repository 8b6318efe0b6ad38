import fc from 'fast-check';
import { bind, createBinder, requestBody } from 'reqbind';
import { expect, test } from 'vitest';
import { generator } from '../writing/generated-outputs.js';
import { withWriters } from '../writing/with-writers.js';
import { check } from './check.js';
import { isTakenForFaultyRow } from './exclusions.js';

const binders = [createBinder(), createBinder({ json: { naming: 'snake_case' } })];

/** Runs `test` with a generated schema, and some of its outputs made as `how` says. */
const forOutputs = (how, test) =>
  check(
    fc.property(fc.infiniteStream(fc.noBias(fc.nat())), (numbers) => {
      const pick = (count) => numbers.next().value % count;
      const node = generator(pick)(1 + pick(3));
      const binder = binders[pick(2)];
      for (const writers of ['general', 'general', 'plain', 'plain']) {
        const value = node.make(how);
        try {
          withWriters(writers, () => test(node, value, binder));
        } catch (error) {
          if (!isTakenForFaultyRow(node, value, error)) throw error;
        }
      }
    }),
    2,
  );

test('a valid output is written, without its secrets', () =>
  forOutputs({}, ({ schema }, value, { toJson }) => {
    const text = toJson(schema, value);
    expect(text).not.toMatch(/SECRET/);
    expect(JSON.parse(text)).toBeTypeOf('object');
  }));

test('an output with undeclared keys is written without them', () =>
  forOutputs({ plant: true }, ({ schema }, value, { toJson }) => {
    expect(toJson(schema, value)).not.toMatch(/SECRET|HASH/);
  }));

test('a nearly valid output is written without its secrets, or refused by its path', () =>
  forOutputs({ plant: true, spoil: true }, ({ schema }, value, { toJson }) => {
    let text: string;
    try {
      text = toJson(schema, value);
    } catch (error) {
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(/^toJson\(\) can't write (root|the value)/);
      text = error.message;
    }
    expect(text).not.toMatch(/SECRET|HASH/);
  }));

test('what is written binds again', () =>
  forOutputs({}, ({ schema, binds, exact }, value, binder) => {
    if (!binds) return;
    const body = binder.toJson(schema, value);
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
    const result = bind(binder.signature({ v: requestBody(schema) }), request);
    expect(result.problem?.errors, body).toBeUndefined();
    if (exact) expect(result.args.v).toEqual(value);
  }));
