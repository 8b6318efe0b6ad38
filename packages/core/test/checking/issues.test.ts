import { requestParam } from 'reqbind';
import { afterEach, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { messages } from '../support.js';

describe('messages', () => {
  afterEach(() => z.config({ ...z.locales.en(), customError: undefined }));

  test('of the user, of zod and of its locales come through', () => {
    const own = z.int({ error: (issue) => (issue.input === undefined ? 'Say your age' : `No age: ${issue.input}`) });
    expect(messages({ a: requestParam(own), b: own }, { url: '?b=x' })).toEqual(['Say your age', 'No age: x']);
    z.config(z.locales.fr());
    expect(messages({ a: z.int().min(5) }, { url: '?a=1' })[0]).toMatch(/^Trop petit/);
    z.config({ customError: () => 'Nope' });
    expect(messages({ a: z.int() }, { url: '?a=x' })).toEqual(['Nope']);
  });
});
