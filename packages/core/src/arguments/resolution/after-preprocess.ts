import { _overwrite } from 'zod/v4/core';
import { type TextConverter, textConverter } from '../../conversion/text.js';
import { withoutUnfillable } from '../../conversion/unfillable.js';
import type { JsonSettings } from '../../json/json-reading.js';
import { jsonNameOf } from '../../json/wire-names.js';
import { dateTimeFormat } from '../../schema/annotations.js';
import { Outline } from '../../schema/outline.js';
import { optionsWithin, type Shape } from '../../schema/shape.js';
import { isPreprocess, shapeOf } from '../../schema/shape-of.js';
import { isRejected } from '../../schema/stand-ins/rejected.js';
import { mapInputParts, rewritingWhere, someSchema } from '../../schema/subschemas.js';
import { defOf, derive, type Schema } from '../../schema/zod.js';
import { oncePer } from '../../support/memo.js';
import { isNone, isPlainObject } from '../../support/plain-data.js';

// A preprocess gets what was sent, and mostly hands it on. In `z.preprocess((v) => (v === '' ? undefined : v), z.date())`,
// `z.date()` would get the string '2024-02-29' and refuse it. So what a preprocess returns is converted, but only where
// the schema would refuse or drop it as it is: `z.union([z.int(), z.string()])` takes '5', which stays a string.

const NO_JSON_TYPE = ['date', 'bigint', 'bytes'];
const CONVERTED_KINDS = [...NO_JSON_TYPE, 'integer', 'number', 'boolean', 'enum'];

const takesAsItIs = (shape: Shape, value: string | number): boolean =>
  shape.layers.some((layer) => defOf(layer).coerce) ||
  (shape.kind === 'enum'
    ? shape.values.includes(value)
    : (shape.kind === 'integer' ? 'number' : shape.kind) === typeof value);

/** Converts what a preprocess has returned. It refuses nothing: what doesn't convert is left for zod to report. */
function resultConverter(settings: JsonSettings, isDocument: boolean): (value: unknown, outline: Outline) => unknown {
  const optionsOf = oncePer((outline: Outline) => outline.shapes.flatMap(optionsWithin));
  const converterOf = oncePer((shape: Shape): TextConverter => textConverter(shape, settings, isDocument));
  const fromText = isDocument && !settings.coerce ? NO_JSON_TYPE : CONVERTED_KINDS;
  const renamings = oncePer(({ fields }: Outline) => {
    const pairs = isDocument ? fields.map((field) => [jsonNameOf(field, settings), field.key] as const) : [];
    return new Map(pairs.filter(([name]) => !fields.some(({ key }) => key === name)));
  });

  const scalar = (value: string | number, options: readonly Shape[]): unknown => {
    if (options.some((option) => takesAsItIs(option, value))) return value;
    for (const option of options) {
      const takesDigits = option.kind === 'bigint' || (option.kind === 'date' && option.annotations.datePattern);
      const applies =
        typeof value === 'string' ? fromText.includes(option.kind) : takesDigits && Number.isSafeInteger(value);
      const converted = applies ? converterOf(option)(String(value)) : undefined;
      if (!isNone(converted) && !isRejected(converted)) return converted;
    }
    return value;
  };

  const list = (items: unknown[], outline: Outline, above: readonly unknown[]): unknown => {
    const lists = optionsOf(outline).filter((option) => option.kind === 'list');
    const converted = items.map((item, index) => convert(item, outline.item(index), above));
    if (lists.length > 0 && lists.every(({ isSet }) => isSet)) return new Set(converted);
    return converted.every((item, index) => Object.is(item, items[index])) ? items : converted;
  };

  const object = (value: Record<string, unknown>, outline: Outline, above: readonly unknown[]): unknown => {
    const entries = Object.entries(value).map(([name, member]) => {
      const own = renamings(outline).get(name);
      const key = own === undefined || Object.hasOwn(value, own) ? name : own;
      return [key, convert(member, outline.member(key), above)] as const;
    });
    const maps = optionsOf(outline).flatMap((one) => (one.kind === 'dictionary' && one.isMap ? one.key() : []));
    const takesObject = optionsOf(outline).some((one) =>
      one.kind === 'dictionary' ? !one.isMap : one.kind === 'object',
    );
    if (maps.length > 0 && !takesObject)
      return new Map(entries.map(([key, member]) => [scalar(key, maps.flatMap(optionsWithin)), member]));
    const isSame = entries.every(([key, member]) => Object.hasOwn(value, key) && Object.is(member, value[key]));
    return isSame ? value : Object.fromEntries(entries);
  };

  const convert = (value: unknown, outline: Outline, above: readonly unknown[] = []): unknown => {
    // The user's code may make a value that contains itself.
    if (!outline.isDeclared || outline.isOpen || above.includes(value)) return value;
    if (Array.isArray(value)) return list(value, outline, [...above, value]);
    if (isPlainObject(value)) return object(value, outline, [...above, value]);
    if (typeof value !== 'string' && typeof value !== 'number') return value;
    // A name that was sent once is a list of one.
    const isLoneItem = !isDocument && value !== '' && outline.shapes.every(({ kind }) => kind === 'list');
    return isLoneItem && !above.includes(outline)
      ? list([value], outline, [...above, outline])
      : scalar(value, optionsOf(outline));
  };
  return convert;
}

/** The schema in which the result of each `z.preprocess()` is converted. A document has JSON names, and a form hasn't. */
export function convertingAfterPreprocess(root: Schema, settings: JsonSettings, isDocument: boolean): Schema {
  if (!someSchema(root, isPreprocess)) return root;
  const convert = resultConverter(settings, isDocument);
  return rewritingWhere(isPreprocess, (schema, again) => {
    const def = defOf(schema);

    // In `z.string().transform(f).pipe(z.date())`, what `f` returns is the user's own value, and isn't converted.
    if (!isPreprocess(def)) return derive(schema, mapInputParts(schema, again));
    const { datePattern } = shapeOf(schema).annotations;
    const out = withoutUnfillable(def.out, settings.converters);
    const outline = Outline.ofInput(shapeOf(datePattern === undefined ? out : dateTimeFormat(out, datePattern)));
    const checks = [...(defOf(def.in).checks ?? []), _overwrite((value) => convert(value, outline))];
    return derive(schema, { in: derive(def.in, { checks }), out: again(def.out) });
  })(root);
}
