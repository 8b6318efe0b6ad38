import * as z from 'zod';
import { body } from '../support.js';

export const field = (schema, text, options?) => {
  const result = body(z.object({ a: schema }), `{"a":${text}}`, options);
  return 'errors' in result ? result.errors.join() : result.a;
};
