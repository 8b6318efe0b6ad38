import {
  BindingError,
  bind,
  bindAsync,
  bindingResult,
  createBinder,
  modelProvider,
  pathVariable,
  requestModel,
  requestParam,
} from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { brief, form, refused } from '../support.js';

describe('providers', () => {
  test("run in order, a parent's first, and a child's replaces its parent's", async () => {
    const ran = [];
    const provider = (name, result = name) =>
      modelProvider({ model: requestModel() }, async () => ran.push(name) && result);
    const parent = createBinder({ model: { a: provider('parent a'), b: provider('b'), none: provider('none', null) } });
    const child = parent.extend({ model: { a: provider('child a'), none: modelProvider({}, () => undefined) } });
    const { args } = await bindAsync(child.signature({ model: requestModel() }), {});
    expect(ran).toEqual(['b', 'child a']);
    expect(args.model.toObject()).toStrictEqual({ b: 'b', a: 'child a' });
    expect(args.model.has('none')).toBe(false);
    expect(() => bind(parent.signature({}), {})).toThrow(/bindAsync/);
  });

  test('bind their own arguments, and end the bind if they fail', () => {
    const pet = modelProvider({ id: pathVariable(z.int()) }, ({ id }) => {
      if (id === 0) throw new BindingError({ status: 404, detail: 'No pet.' });
      if (id < 0) throw new Error('broken');
      return { id };
    });
    const made = createBinder({ model: { pet } }).signature({
      pet: bindingResult(z.object({ id: z.int() })),
      n: requestParam(z.int()),
    });
    const run = (id) => brief(bind(made, { pathVariables: { id } }));
    expect(run('x')).toStrictEqual(refused('id type_mismatch'));
    expect(run('0')).toStrictEqual(refused('404'));
    expect(() => run('-1')).toThrow('broken');
  });

  test('never have their object changed, not even through the model', () => {
    const given = { name: 'a', inner: { x: 1, y: 1 }, extra: { z: 1 } };
    const binder = createBinder({ model: { pet: modelProvider({}, () => given) } });
    const { pet, model } = bind(
      binder.signature({ pet: z.object({ name: z.string(), inner: z.object({ x: z.int() }) }), model: requestModel() }),
      form('name=b'),
    ).args;
    pet.inner.x = 2;
    model.get('pet').extra.z = 2;
    expect(pet).toStrictEqual({ name: 'b', inner: { x: 2 } });
    expect(model.get('pet')).toEqual({ name: 'b', inner: { x: 2, y: 1 }, extra: { z: 2 } });
    expect(given).toEqual({ name: 'a', inner: { x: 1, y: 1 }, extra: { z: 1 } });
  });
});
