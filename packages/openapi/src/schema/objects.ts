import type { Json } from '../components.js';
import { sizesOf } from './bounds.js';
import { allowsAnything, both, either, escapeRegExp, listOrNone, sameJson } from './json-schema.js';
import { keySchema } from './keys.js';
import { isStrict, othersOf, wholeField } from './members.js';
import { type Field, memberOf, nameOf, type Place } from './place.js';
import { isDemanded, mayBeUndefined, refusesUndefined } from './presence.js';
import { coreOf, type Def, defOf, type Schema, sidesOf } from './zod.js';

const FLAGS = { 'read-only': { readOnly: true }, 'write-only': { writeOnly: true } };

/** An object, a record, a map, or an intersection of them. That is one object, as closed sides would allow nothing. */
export function objectSchema(place: Place, schema: Schema): Json {
  const { about, wire } = place;
  const isWritten = wire === 'Response';
  const cores = sidesOf(about, schema).map((side) => coreOf(about, side));
  const defs = cores.map(defOf);
  const dictionaries = defs.filter((def) => def.keyType);
  const isRequired = (key: string, member: Schema): boolean =>
    isWritten
      ? about.inspect(member).access !== 'write-only' && !place.veiled?.includes(key) && !mayBeUndefined(about, member)
      : isDemanded(place, member);

  const wholeOf = (field: Field): Schema => (isWritten ? field.schema : wholeField(place, schema, field));
  const fields = about.inspect(schema).fields.filter(({ access }) => wire !== 'Form' || access !== 'read-only');
  const properties = fields.map((field) => [
    nameOf(place, field),
    { ...memberOf(place, wholeOf(field)), ...(field.access && FLAGS[field.access]) },
  ]);
  const required = fields.filter((field) => isRequired(field.key, wholeOf(field))).map((field) => nameOf(place, field));

  // A record has every key of an enum.
  for (const { type, partial, keyType, valueType } of dictionaries) {
    const keys = type === 'record' && !partial ? Array.from(keyType._zod.values ?? [], String) : [];
    // A form fills in no value of a record, and an intersection no null.
    const isUnfilled = !isWritten && (cores.length > 1 || wire === 'Form') && valueType._zod.optin === undefined;
    const needsAll = isUnfilled || (!isWritten && keys.length > 0 && refusesUndefined(about, valueType));
    for (const key of keys.filter((one) => needsAll || isRequired(one, valueType))) {
      const field = fields.find((one) => one.key === key);
      required.push(field ? nameOf(place, field) : key);
    }
  }

  const others = othersOf(place, schema);
  const access = others && about.inspect(others).access;
  // A key that a record refuses may still be a catchall's, and then only that has a say.
  const isShared = isWritten && dictionaries.length > 0 && defs.some((def) => def.catchall && !isStrict(def));
  const values = others && (isShared ? {} : { ...memberOf(place, others), ...(access && FLAGS[access]) });
  const isClosed = defs.some(isStrict) || (wire === 'Request' && !place.raw && about.options.refusesUnknownKeys);
  const { least, most } = sizesOf(cores);
  const hasAll = !isWritten || !others || !(access === 'write-only' || mayBeUndefined(about, others));
  const names = fields.map((field) => nameOf(place, field));
  return {
    type: 'object',
    properties: defs.some(({ type }) => type === 'object') ? Object.fromEntries(properties) : undefined,
    required: listOrNone([...new Set(required)]),
    ...(values
      ? otherKeys(place, dictionaries, names, values)
      : { additionalProperties: isClosed ? false : undefined }),
    minProperties: hasAll ? least : undefined,
    maxProperties: most,
  };
}

/** Which keys there may be beside the fields, and their values. */
function otherKeys(place: Place, dictionaries: readonly Def[], names: readonly string[], values: Json): Json {
  const keysOf = (defs: readonly Def[]): Json => both(defs.map(({ keyType }) => keySchema(place, keyType)));
  const isAny = (keys: Json): boolean => allowsAnything(keys) || sameJson(keys, { type: 'string' });
  const loose = dictionaries.filter(({ mode }) => mode === 'loose');
  const keys = keysOf(dictionaries);
  const isWritten = place.wire === 'Response';
  const isText = ({ keyType }: Def): boolean => ['string', 'enum'].includes(place.about.inspect(keyType).kind);
  if (isWritten && !loose.every(isText)) return {};
  if (isAny(keys)) return { additionalProperties: values };
  // Each side has a say only about its own keys.
  if (isWritten && dictionaries.length > 1) return {};
  if (loose.length === 0) {
    if (names.length === 0) return { propertyNames: keys, additionalProperties: values };
    const propertyNames = either([{ type: 'string', enum: names }, keys]);
    return isWritten ? {} : { propertyNames, additionalProperties: values };
  }
  // A loose record keeps the keys that aren't its own, whatever their values.
  const listed = Array.isArray(keys.enum) ? keys.enum.map(escapeRegExp) : [];
  const isOnlyPattern = sameJson(keys, { type: 'string', pattern: keys.pattern });
  const pattern = listed.length > 0 ? `^(?:${listed.join('|')})$` : isOnlyPattern ? String(keys.pattern) : undefined;
  if (pattern !== undefined && names.length === 0 && dictionaries.length === 1 && place.wire !== 'Form')
    return { patternProperties: { [pattern]: values } };
  return isWritten ? {} : { additionalProperties: values };
}
