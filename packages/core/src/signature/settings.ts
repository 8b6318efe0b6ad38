import { type ArgumentSettings, shapeFor } from '../arguments/resolution/argument.js';
import { Languages } from '../arguments/resolution/languages.js';
import { timeZoneNamed, UTC } from '../conversion/time-zone.js';
import { formReaders } from '../form/readers.js';
import { messageConverter } from '../json/body/message-converter.js';
import { jsonListReader } from '../json/embedded.js';
import type { JsonSettings } from '../json/json-reading.js';
import { jsonReaders } from '../json/readers.js';
import { namingFunction } from '../json/wire-names.js';
import { SessionNames } from '../model/session-names.js';
import { DefinitionError } from '../problem/definition-error.js';
import { DEFAULT_LIMITS, overrideLimits } from '../problem/limits.js';
import { flagOf, splitOf } from '../problem/options.js';
import { type Charset, charsetNamed, UTF_8 } from '../request/charset.js';
import { ParamNames } from '../schema/param-names.js';
import type { Shape } from '../schema/shape.js';
import type { Schema } from '../schema/zod.js';
import { type JsonWriter, jsonWriters } from '../writing/writers.js';
import type { BinderOptions } from './binder-options.js';
import type { ModelProvider } from './model-provider.js';
import { ProblemFormat } from './problem-format.js';

export interface Settings extends ArgumentSettings {
  readonly refusesUnknownParams: boolean;
  readonly validatesReplies: boolean;
  readonly problems: ProblemFormat;
  readonly paramCharset: Charset;
  readonly providers: ReadonlyMap<string, ModelProvider>;
  readonly jsonWriterOf: (shape: Shape) => JsonWriter;
}

type OptionValues = Omit<Settings, 'jsonReaderOf' | 'hostReaderOf' | 'formReaderOf' | 'jsonWriterOf' | 'readJsonList'>;

/** Adds the compilers, whose results all signatures with these settings share. */
function complete(given: OptionValues): Settings {
  const values: OptionValues & JsonSettings = { ...given, readJsonList: jsonListReader(() => values) };
  return {
    ...values,
    jsonReaderOf: jsonReaders(values),
    hostReaderOf: jsonReaders({
      ...values,
      fromHost: true,
      caseInsensitive: false,
      coerce: true,
      refusesUnknownKeys: false,
    }),
    formReaderOf: formReaders(values),
    jsonWriterOf: jsonWriters(values),
  };
}

export const DEFAULT_SETTINGS: Settings = complete({
  converters: [],
  messageConverters: [],
  providers: new Map(),
  sessionNames: new SessionNames(),
  languages: new Languages(),
  problems: new ProblemFormat(),
  naming: namingFunction(undefined),
  paramNames: new ParamNames(namingFunction(undefined)),
  paramCharset: UTF_8,
  lenient: true,
  trims: false,
  refusesUnknownKeys: false,
  refusesUnknownParams: false,
  validatesReplies: false,
  quotesBigints: false,
  fromHost: false,
  caseInsensitive: false,
  coerce: true,
  splitLists: true,
  timeZone: UTC,
  config: [],
  limits: DEFAULT_LIMITS,
});

const OPTIONS = [
  'converters',
  'messageConverters',
  'model',
  'sessionAttributes',
  'sessionsWrittenBy',
  'json',
  'params',
  'replies',
  'locales',
  'locale',
  'problems',
  'splitLists',
  'timeZone',
  'config',
  'limits',
];

function checkKeys(options: object, known: readonly string[], prefix = ''): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown)
    throw new DefinitionError(`There is no option "${prefix}${unknown}". The options are ${known.join(', ')}.`);
}

/** Whether an option has the second of its two values, if it is given. */
function isSecondOf(value: unknown, option: string, ...choices: [unknown, unknown]): boolean | undefined {
  if (value === undefined) return undefined;
  if (!choices.includes(value))
    throw new DefinitionError(`${option} is ${choices.map((one) => JSON.stringify(one)).join(' or ')}.`);
  return value === choices[1];
}

function paramCharsetNamed(label: string): Charset {
  const charset = charsetNamed(String(label));
  if (charset && !charset.name.startsWith('utf-16')) return charset;
  throw new DefinitionError(
    'params.charset is a charset that this runtime knows and that has ASCII in it, such as "windows-1252".',
  );
}

export function extendSettings(parent: Settings, options: BinderOptions): Settings {
  if (Object.keys(options).length === 0) return parent;
  checkKeys(options, OPTIONS);
  const { json = {}, params = {}, problems = {}, model = {}, converters = [], messageConverters = [] } = options;
  checkKeys(json, ['naming', 'caseInsensitive', 'coerce', 'unknownKeys', 'bigints'], 'json.');
  checkKeys(params, ['naming', 'trim', 'unknownKeys', 'charset'], 'params.');
  checkKeys(options.replies ?? {}, ['validate'], 'replies.');
  checkKeys(problems, ['status', 'schema', 'format'], 'problems.');
  if (!Array.isArray(converters) || converters.some((one) => typeof one?.convert !== 'function')) {
    throw new DefinitionError('converters is a list of converter(schema, (text) => value).');
  }
  const inherited = [...parent.providers].filter(([name]) => !Object.hasOwn(model, name));
  return complete({
    ...parent,
    converters: [...parent.converters, ...converters],
    // A child's come first, and within one list the first that reads a type.
    messageConverters: [...messageConverters.map(messageConverter), ...parent.messageConverters],
    providers: new Map([...inherited, ...Object.entries(model)]),
    sessionNames: parent.sessionNames.with(options.sessionAttributes, options.sessionsWrittenBy),
    naming: json.naming === undefined ? parent.naming : namingFunction(json.naming),
    caseInsensitive: flagOf('json.caseInsensitive', json.caseInsensitive) ?? parent.caseInsensitive,
    coerce: flagOf('json.coerce', json.coerce) ?? parent.coerce,
    refusesUnknownKeys:
      isSecondOf(json.unknownKeys, 'json.unknownKeys', 'ignore', 'refuse') ?? parent.refusesUnknownKeys,
    quotesBigints: isSecondOf(json.bigints, 'json.bigints', 'number', 'string') ?? parent.quotesBigints,
    paramNames:
      params.naming === undefined ? parent.paramNames : new ParamNames(namingFunction(params.naming, 'params')),
    trims: isSecondOf(params.trim, 'params.trim', false, true) ?? parent.trims,
    refusesUnknownParams:
      isSecondOf(params.unknownKeys, 'params.unknownKeys', 'ignore', 'refuse') ?? parent.refusesUnknownParams,
    paramCharset: params.charset === undefined ? parent.paramCharset : paramCharsetNamed(params.charset),
    validatesReplies: flagOf('replies.validate', options.replies?.validate) ?? parent.validatesReplies,
    languages: parent.languages.with(options.locales, options.locale),
    problems: parent.problems.with(problems),
    splitLists: splitOf('splitLists', options.splitLists) ?? parent.splitLists,
    timeZone: options.timeZone === undefined ? parent.timeZone : timeZoneNamed(options.timeZone),
    config: options.config ? [...parent.config, options.config] : parent.config,
    limits: overrideLimits(parent.limits, options.limits),
  });
}

/** The JSON text of a schema's output under these settings. */
export const writeJson = (settings: Settings, schema: Schema, value: unknown): string =>
  settings.jsonWriterOf(shapeFor('toJson', schema))(value) ?? 'null';
