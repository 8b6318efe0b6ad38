import { bindingResult, requestBody } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { Dog, operationFor } from './support.js';

test('problems are listed where they can occur', () => {
  const statuses = (args) => Object.keys(operationFor('post', args, {}, { responses: { 204: z.void() } }).responses);
  expect([{}, { n: bindingResult(z.int()) }, { n: z.int() }, { pet: requestBody(Dog) }].map(statuses)).toEqual([
    ['204'],
    ['204'],
    ['204', '400'],
    ['204', '400', '413', '415'],
  ]);
});
