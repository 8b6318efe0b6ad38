import { requestBody } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { hex, messages, typed } from '../support.js';

const Pet = z.object({ name: z.string() });

test('gzip that is not declared is named as the cause', () => {
  expect(messages({ v: requestBody(Pet) }, typed('application/json', hex('1f8b0800')))[0]).toMatch(/Content-Encoding/);
});
