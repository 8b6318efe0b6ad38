import { mapSubschemas } from '../schema/subschemas.js';
import { afterRun, type Def, defOf, derive, run, type Schema, withChecksOf } from '../schema/zod.js';
import { plainInput } from '../stand-ins/stand-in.js';
import { isPlainObject } from '../support/plain-data.js';
import { type Check, type Context, type CopyOf, checkBy } from './context.js';
import { IssueCap } from './issue-cap.js';

/** The container with checked copies for its members, which it stops checking after too many issues. */
function capped(schema: Schema, copyOf: CopyOf): Schema {
  const def = defOf(schema);
  const cap = new IssueCap();
  const members = mapSubschemas(schema, copyOf);
  const withMembers = (changes: Partial<Def>): Schema => cap.container(derive(schema, { ...members, ...changes }));
  switch (def.type) {
    case 'object':
      return members.catchall ? withMembers({ catchall: cap.item(members.catchall) }) : derive(schema, members);
    case 'array':
      return withMembers({ element: cap.item(copyOf(def.element)) });
    case 'set':
      return withMembers({ valueType: cap.setItem(copyOf(def.valueType)) });
    case 'tuple':
      return withMembers({ rest: members.rest && cap.item(members.rest) });
    default: {
      const keyType = def.mode === 'loose' ? copyOf(def.keyType) : cap.key(copyOf(def.keyType));
      return withMembers({ keyType, valueType: cap.item(copyOf(def.valueType)) });
    }
  }
}

/** Checks an object, a list or a dictionary. */
export function containerCheck(schema: Schema, copyOf: CopyOf): Check {
  if (defOf(schema).mode !== 'loose') return checkBy(capped(schema, copyOf));
  const unchecked = capped(derive(schema, { checks: [] }), copyOf);
  // A loose record hands on the values of other keys without showing them to any schema.
  return withChecksOf(schema, (payload, context: Context) => {
    const input = payload.value;
    return afterRun(run(unchecked, payload, context), (result) => {
      const output = result.value;
      if (output === input || !isPlainObject(output) || !isPlainObject(input)) return result;
      for (const key of Object.keys(output)) if (output[key] === input[key]) output[key] = plainInput(input[key]);
      return result;
    });
  });
}
