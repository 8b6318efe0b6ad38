import fc from 'fast-check';
import { bind, pathVariable, requestParam, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { check } from '../check.js';

test('a URI template gives back what was put in', () => {
  const made = signature(
    { v: pathVariable(z.record(z.string(), z.string())), q: requestParam(z.string().optional()) },
    { path: '/a/{x}/b-{y}/{*rest}' },
  );
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  check(
    fc.property(text, text, fc.array(text), (x, y, rest) => {
      const url = `/a/${encodeURIComponent(x)}/b-${encodeURIComponent(y)}/${rest.map(encodeURIComponent).join('/')}`;
      expect(bind(made, { url }).args.v).toEqual({ x, y, rest: rest.join('/') });
    }),
  );
});
