import { type MessageConverter, messageConverter } from '../body/message-converter.js';
import type { Converter } from '../conversion/converter.js';
import { timeZoneNamed, UTC } from '../conversion/time-zone.js';
import { formReaders } from '../form/readers.js';
import { jsonReaders } from '../json/readers.js';
import { type Naming, namingFunction } from '../json/wire-names.js';
import { SessionNames } from '../model/session-names.js';
import { DefinitionError } from '../problem/definition-error.js';
import { DEFAULT_LIMITS, type Limits, overrideLimits } from '../problem/limits.js';
import type { ArgumentSettings } from '../resolution/argument.js';
import type { Shape } from '../schema/shape.js';
import type { Schema } from '../schema/zod.js';
import { type JsonWriter, jsonWriters } from '../writing/writers.js';
import type { ModelProvider } from './model-provider.js';

/** Settings that signatures share. In `extend` and `signature`, lists and records add to the binder's. */
export interface BinderOptions {
  /** Conversions from text. Of two for one type, the later applies. */
  readonly converters?: readonly Converter[];
  /** Readers of more media types, tried before the built-in ones. */
  readonly messageConverters?: readonly MessageConverter[];
  /** Providers by the name of their attribute. */
  readonly model?: Readonly<Record<string, ModelProvider>>;
  /** The model attributes to keep in the HTTP session: their names, or the schemas they are declared with. */
  readonly sessionAttributes?: readonly (string | Schema)[];
  readonly json?: {
    /** How a field's key becomes its JSON key. */
    readonly naming?: Naming;
    /** Whether keys match in any letter case. Default `false`. */
    readonly caseInsensitive?: boolean;
    /** With `false`, only what JSON has no type for is converted. Default `true`. */
    readonly coerce?: boolean;
  };
  /** Whether a single value is split on commas for a list. Default `true`. */
  readonly splitLists?: boolean;
  /** The IANA zone of dates written without an offset. Default `'UTC'`. */
  readonly timeZone?: string;
  /** Values for `configValue`, such as `process.env`. */
  readonly config?: Readonly<Record<string, string | undefined>>;
  readonly limits?: Partial<Limits>;
}

export interface Settings extends ArgumentSettings {
  readonly providers: ReadonlyMap<string, ModelProvider>;
  readonly jsonWriterOf: (shape: Shape) => JsonWriter;
}

type Values = Omit<Settings, 'jsonReaderOf' | 'hostReaderOf' | 'formReaderOf' | 'jsonWriterOf'>;

/** Adds the compilers, whose results all signatures with these settings share. */
const complete = (values: Values): Settings => ({
  ...values,
  jsonReaderOf: jsonReaders(values),
  hostReaderOf: jsonReaders({ ...values, fromHost: true, caseInsensitive: false, coerce: true }),
  formReaderOf: formReaders(values),
  jsonWriterOf: jsonWriters(values),
});

export const DEFAULT_SETTINGS: Settings = complete({
  converters: [],
  messageConverters: [],
  providers: new Map(),
  sessionNames: new SessionNames(),
  naming: namingFunction(undefined),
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
  'json',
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

export function extendSettings(parent: Settings, options: BinderOptions): Settings {
  if (Object.keys(options).length === 0) return parent;
  checkKeys(options, OPTIONS);
  const { json = {}, model = {}, converters = [], messageConverters = [] } = options;
  checkKeys(json, ['naming', 'caseInsensitive', 'coerce'], 'json.');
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
    sessionNames: parent.sessionNames.with(options.sessionAttributes),
    naming: json.naming === undefined ? parent.naming : namingFunction(json.naming),
    caseInsensitive: json.caseInsensitive ?? parent.caseInsensitive,
    coerce: json.coerce ?? parent.coerce,
    splitLists: options.splitLists ?? parent.splitLists,
    timeZone: options.timeZone === undefined ? parent.timeZone : timeZoneNamed(options.timeZone),
    config: options.config ? [...parent.config, options.config] : parent.config,
    limits: overrideLimits(parent.limits, options.limits),
  });
}
