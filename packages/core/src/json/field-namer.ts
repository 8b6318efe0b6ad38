import type { Namer } from '../checking/reading.js';
import { unmarked } from '../checking/unknown-keys.js';
import { keyStep, shortened } from '../problem/names.js';
import type { Field } from '../schema/shape.js';
import { oncePer } from '../support/memo.js';
import { membersOf } from './data.js';
import type { JsonSettings } from './json-reading.js';
import { acceptedNamesOf, folding, jsonNameOf } from './wire-names.js';

const quotedKey = (key: string): string => JSON.stringify(shortened(key));

/** Names a field's errors by the key that was sent for it, and explains a key that just misses. */
export function fieldNamer(fields: readonly Field[], settings: JsonSettings): Namer<object> {
  // Most objects never have an error. The first one replaces these methods.
  const compiled = (): Required<Namer<object>> => Object.assign(namer, compileNamer(fields, settings));
  const namer: Namer<object> = {
    step: (key, sent) => compiled().step(key, sent),
    hint: (key, sent) => compiled().hint(key, sent),
  };
  return namer;
}

function compileNamer(fields: readonly Field[], settings: JsonSettings): Required<Namer<object>> {
  const fold = folding(settings);
  const namesByKey = new Map<unknown, string[]>();
  for (const field of fields)
    namesByKey.set(field.key, [...(namesByKey.get(field.key) ?? []), ...acceptedNamesOf(field, settings)]);
  const namesOf = (key: unknown): string[] => namesByKey.get(key) ?? [];
  const isNear = (key: string, sentKey: string): boolean =>
    sentKey === key || namesOf(key).some((name) => name.toLowerCase() === sentKey.toLowerCase());
  const near = new Set(
    fields.flatMap((field) => [field.key, ...acceptedNamesOf(field, settings)]).map((name) => name.toLowerCase()),
  );
  // Filtered once, as a hundred errors may lie below one object with a great many keys.
  const nearKeys = oncePer((sent: object): string[] =>
    membersOf(sent).keys.filter((key) => near.has(key.toLowerCase())),
  );
  const sentKeyOf = (key: unknown, sent: object): string | undefined => {
    const names = namesOf(key).map(fold);
    return names.length === 0 ? undefined : nearKeys(sent).findLast((name) => names.includes(fold(name)));
  };
  const fixedSteps = new Map<unknown, string>();
  for (const [key, [name, other]] of namesByKey)
    if (name !== undefined && other === undefined && !settings.caseInsensitive) fixedSteps.set(key, keyStep(name));
  return {
    step(key, sent) {
      const fixed = fixedSteps.get(key);
      if (fixed) return fixed;
      const names = namesOf(key);
      const sentKey = names.length > 1 || settings.caseInsensitive ? sentKeyOf(key, sent) : undefined;
      return keyStep(sentKey ?? names[0] ?? unmarked(String(key)));
    },
    hint(key, sent) {
      const [wireName] = namesOf(key);
      if (wireName === undefined) {
        const meant = fields.find((field) => isNear(field.key, unmarked(key)));
        return meant && `Did you mean ${quotedKey(jsonNameOf(meant, settings))}?`;
      }
      if (sentKeyOf(key, sent) !== undefined) return 'It was sent as null or empty.';
      const found = nearKeys(sent).find((name) => isNear(key, name));
      if (found === key) return `Found ${quotedKey(key)}; this field is sent as ${quotedKey(wireName)}.`;
      return found && `Found ${quotedKey(found)}; keys are case-sensitive.`;
    },
  };
}
