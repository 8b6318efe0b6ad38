import { bind, createBinder, modelAttribute, modelProvider, requestModel, resolver } from 'reqbind';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { form } from '../support.js';

const Pet = z.object({ name: z.string(), home: z.object({ city: z.string() }) });
const stored = () => ({ id: { n: 7 }, name: 'Rex', home: { city: 'Oslo', zip: '0150' } });
const signatureOf = (target, args) => createBinder({ model: { pet: modelProvider({}, () => target) } }).signature(args);

test.each([
  ['before', { model: requestModel(), pet: modelAttribute(Pet) }],
  ['after', { pet: modelAttribute(Pet), model: requestModel() }],
])('a model that is declared %s the attribute has the undeclared keys as they were bound', (_, declared) => {
  const target = stored();
  const { model, pet } = bind(signatureOf(target, declared), form('name=Max')).args;
  target.id.n = 8;
  pet.home = { city: 'Rome' };
  expect(model.get('pet')).toEqual({ id: { n: 7 }, name: 'Max', home: { city: 'Rome' } });
});

test("so has one that is read after a resolver has changed the attribute's value", () => {
  const moved = resolver({ pet: modelAttribute(Pet) }, ({ pet }) => {
    pet.home = { city: 'Rome' };
  });
  const { model } = bind(signatureOf(stored(), { moved, model: requestModel() }), form('name=Max')).args;
  expect(model.get('pet')).toEqual({ id: { n: 7 }, name: 'Max', home: { city: 'Rome' } });
});

test('undeclared keys are not read where nothing can see the model', () => {
  const target = Object.defineProperty(stored(), 'dear', { enumerable: true, get: () => expect.unreachable() });
  expect(bind(signatureOf(target, { pet: modelAttribute(Pet) }), form('name=Max')).args.pet.name).toBe('Max');
});
