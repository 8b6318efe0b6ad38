import { bind, requestBody, signature } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { json } from '../support.js';

const Ints = z.array(z.int());

describe('errors', () => {
  const many = (item) => Array.from({ length: 3000 }, (_, at) => item(at));
  const keyed = (item) => Object.fromEntries(many((at) => [`k${at}`, item]));
  let checks = 0;
  const counted = z.int().refine(() => ++checks < 0);
  test.each([
    [z.array(z.int()), many(() => 'x')],
    [z.array(counted), many(() => 1)],
    [z.array(z.array(z.object({ a: counted }))), many(() => [{ a: 1 }, {}])],
    [z.set(counted), many((at) => at)],
    [z.tuple([], counted), many(() => 1)],
    [z.record(z.string(), counted), keyed(1)],
    [z.record(z.string().max(1), z.int()), keyed(1)],
    [z.map(z.string(), counted), keyed(1)],
    [z.object({}).catchall(counted), keyed(1)],
    [z.strictObject({}), keyed(1)],
  ])('are listed up to the limit, and checking stops there %#', (schema, sent) => {
    checks = 0;
    const { errors, detail } = bind({ v: requestBody(schema) }, json(sent)).problem;
    expect(new Set(errors.map(({ name }) => name)).size).toBe(100);
    expect(detail).toMatch(/^More than 100 .*limits\.errors/);
    expect(checks).toBeLessThan(200);
  });

  test('exactly at the limit there are no more', () => {
    expect(bind(signature({ a: Ints, b: Ints }, { limits: { errors: 3 } }), { url: '?a=x,x&b=x' }).problem.detail).toBe(
      '3 values are invalid.',
    );
  });

  test('a list that stopped early under a catch leaves the next one checked', () => {
    const schema = z.object({ a: Ints.catch([]), b: Ints });
    expect(
      bind({ v: requestBody(schema) }, json({ a: many(() => 'x'), b: ['y'] })).problem.errors.map(({ name }) => name),
    ).toEqual(['b[0]']);
  });

  test('numeric record keys are no errors', () => {
    const sent = Object.fromEntries(many((at) => [at, '1']));
    expect(Object.keys(bind({ v: requestBody(z.record(z.int(), z.int())) }, json(sent)).args.v)).toHaveLength(3000);
  });

  test('a huge key makes no huge answer', () => {
    const { problem } = bind(
      { v: requestBody(z.record(z.string(), Ints)) },
      json({ ['k'.repeat(1e6)]: many(() => 'x') }),
    );
    expect(JSON.stringify(problem).length).toBeLessThan(50_000);
  });
});
