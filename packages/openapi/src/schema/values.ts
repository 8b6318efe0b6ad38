import { inPlace, type Place } from './place.js';
import { sentValue } from './sent-value.js';
import type { Schema } from './zod.js';

// The values that a document shows. The binder is asked about each, and one that it would refuse is left out.

function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    // toJson throws for a value that JSON can't hold, and a user's encoder may for any.
    return undefined;
  }
}

const textOf = (place: Place, schema: Schema, output: unknown): string | undefined =>
  attempt(() => place.about.toJson(inPlace(place, schema), output));

/** The value itself as an input, and what `toJson` makes of it as an output. */
const readingsOf = (place: Place, schema: Schema, value: unknown): unknown[] => [
  value,
  attempt(() => JSON.parse(textOf(place, schema, value) as string)),
];

/** The first reading that can be sent, and whose result `fits`. */
function firstSent(
  place: Place,
  schema: Schema,
  value: unknown,
  secrets: boolean,
  fits: (result: ReturnType<Place['about']['readJson']>) => boolean,
): unknown {
  if (value === undefined) return undefined;
  for (const reading of readingsOf(place, schema, value)) {
    const json = attempt(() => sentValue({ ...place, wire: 'Request', secrets }, schema, reading));
    if (json === undefined) continue;
    if (place.raw || fits(place.about.readJson(inPlace(place, schema), JSON.stringify(json))))
      return attempt(() => sentValue({ ...place, secrets }, schema, reading));
  }
  return undefined;
}

/** An example as it is sent. It may be given as the schema's input, as its output, or as it is on the wire. */
export function exampleOf(place: Place, schema: Schema, value: unknown, secrets = true): unknown {
  if (place.wire !== 'Response') return firstSent(place, schema, value, secrets, (result) => result?.ok !== false);
  const written = (one: unknown): unknown => attempt(() => sentValue({ ...place, secrets: false }, schema, one));
  return readingsOf(place, schema, value)
    .map(written)
    .find((one) => one !== undefined);
}

/** What a request would have to send to get this output. */
export function defaultOf(place: Place, schema: Schema, output: unknown): unknown {
  const wanted = textOf(place, schema, output);
  if (wanted === undefined) return undefined;
  // Where the binder can't tell, as for an async check, only a value that is written as it is can be trusted.
  const isPlain = attempt(() => JSON.stringify(sentValue({ ...place, secrets: false }, schema, output))) === wanted;
  return firstSent(place, schema, output, false, (result) =>
    result ? result.ok && textOf(place, schema, result.value) === wanted : isPlain,
  );
}

/** What `toJson` writes for an output that the schema's own checks refuse. */
export function strayOutput(place: Place, schema: Schema, output: unknown): unknown {
  const text = output === undefined ? undefined : textOf(place, schema, output);
  if (text === undefined) return undefined;
  const isRefused = text === 'null' || place.about.readJson(inPlace(place, schema), text)?.ok === false;
  return isRefused ? JSON.parse(text) : undefined;
}
