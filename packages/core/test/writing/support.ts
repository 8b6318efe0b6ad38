import { jsonProperty, toJson } from 'reqbind';
import * as z from 'zod';

export const [o, s, n] = [z.object, z.string(), z.number()];
export const writeOnly = (schema) => jsonProperty(schema, { access: 'write-only' });

export const User = o({ id: n, password: writeOnly(s) });
/** An output of `User`, and a row that has more than that. */
export const user = { id: 1, password: 'SECRET' };
export const row = { ...user, hash: 'HASH' };

export class ObjectId {
  bytes = [1];
  toJSON() {
    return 'abc';
  }
}

/** The message of the TypeError that toJson throws, from its path on. */
export function refusal(schema, value) {
  try {
    return `wrote ${toJson(schema, value)}`;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return error.message.replace("toJson() can't write ", '');
  }
}
