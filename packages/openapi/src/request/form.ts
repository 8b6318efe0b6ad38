import type { Json } from '../components.js';
import { distinct, either, listOrNone, sentences } from '../schema/json-schema.js';
import type { FormField } from './field.js';

/** Fields, and the JSON Schemas that they have to satisfy together. */
export interface Form {
  readonly fields: readonly FormField[];
  readonly rules: readonly Json[];
}

export const EMPTY: Form = { fields: [], rules: [] };

export const joined = (forms: readonly Form[]): Form => ({
  fields: forms.flatMap(({ fields }) => fields),
  rules: forms.flatMap(({ rules }) => rules),
});

/** The JSON Schema of a form whose keys are the fields' names without `prefix`. */
export function formSchema({ fields, rules }: Form, prefix = ''): Json {
  const named = fields.filter(({ sentAs }) => sentAs !== 'spread');
  const keyOf = ({ name }: FormField): string => name.slice(prefix.length);
  const described = ({ schema, hint }: FormField): Json => ({
    ...schema,
    description: sentences(schema.description, hint),
  });
  return {
    type: 'object',
    properties: Object.fromEntries(named.map((field) => [keyOf(field), described(field)])),
    required: listOrNone(named.filter(({ required }) => required).map(keyOf)),
    ...(rules.length > 1 || rules[0]?.required ? { allOf: rules } : rules[0]),
  };
}

/** A client sends nothing for an empty list or object. */
function isSent({ name, sentAs }: FormField): Json {
  const filled = sentAs === 'list' ? { minItems: 1 } : sentAs === 'deep' ? { minProperties: 1 } : undefined;
  return { required: [name], ...(filled && { properties: { [name]: filled } }) };
}

const anyOfThem = (fields: readonly FormField[]): Json =>
  either(fields.filter(({ sentAs }) => sentAs !== 'spread').map(isSent));

/** A union takes an option only for a field that was sent. */
export const chosen = ({ fields, rules }: Form): Form =>
  fields.some(({ required }) => required) ? { fields, rules } : { fields, rules: [...rules, anyOfThem(fields)] };

/** An object that may be left out is there as soon as one of its fields is. */
export function optional({ fields, rules }: Form): Form {
  const names = fields.filter(({ sentAs }) => sentAs !== 'spread').map(({ name }) => name);
  const needed = fields.filter(({ required }) => required).map(({ name }) => name);
  const needs = names.map((name) => [name, needed.filter((other) => other !== name)] as const);
  const dependencies = needs.filter(([, others]) => others.length > 0);
  return {
    fields: fields.map((field) => ({ ...field, required: false })),
    rules: [
      ...(dependencies.length > 0 ? [{ dependentRequired: Object.fromEntries(dependencies) }] : []),
      // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
      ...rules.map((rule) => ({ if: anyOfThem(fields), then: rule })),
    ],
  };
}

/** The fields of all options of a union, each required only if every option requires it. */
export function anyOption(options: readonly Form[]): Form {
  const all = options.flatMap(({ fields }) => fields);
  const fields = [...new Set(all.map(({ name }) => name))].map((name): FormField => {
    const found = all.filter((field) => field.name === name);
    const [first] = found as [FormField];
    // One name has one way to be sent, which leaves out the options that need another.
    const alike = found.filter(({ sentAs }) => sentAs === first.sentAs);
    const required = found.length === options.length && found.every((field) => field.required);
    return { ...first, schema: either(alike.map(({ schema }) => schema)), required };
  });
  const alternatives = distinct(options.map((option) => formSchema(option)));
  return { fields, rules: alternatives.length > 1 ? [{ anyOf: alternatives }] : (options[0]?.rules ?? []) };
}

/** Fields that depend on each other, as one parameter if they are plain values, and else with a hint. */
export function asParameters(options: readonly Form[], whole: Form, path: readonly string[], required: boolean): Form {
  const prefix = path.map((step) => `${step}.`).join('');
  const isPlain = ({ name, sentAs }: FormField): boolean =>
    sentAs === 'value' && (path.length === 0 || !/[.[]/.test(name.slice(prefix.length)));
  if (whole.fields.every(isPlain) && (path.length === 0 || options.every(({ rules }) => rules.length === 0))) {
    const schema = either(options.map((option) => ({ ...formSchema(option, prefix), additionalProperties: false })));
    const sentAs = path.length === 0 ? 'spread' : 'deep';
    const field = { name: path.join('.') || 'params', schema, required, sentAs, holdsFile: false } as const;
    return { fields: [field], rules: [] };
  }
  const wordsOf = ({ name, schema }: FormField): string => ('const' in schema ? `${name}=${schema.const}` : name);
  const needsOf = ({ fields }: Form): string =>
    fields
      .filter((field) => field.required)
      .map(wordsOf)
      .join(', ') || `one of ${fields.map(wordsOf).join(', ')}`;
  const needs = options.map(needsOf).join('; or ');
  const hint = `${required ? 'Required' : 'If this is sent, so must be'}: ${needs}.`;
  return { fields: whole.fields.map((field) => ({ ...field, hint: sentences(field.hint, hint) })), rules: [] };
}
