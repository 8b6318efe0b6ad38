import type { output } from 'zod/v4/core';
import { DefinitionError } from '../problem/definition-error.js';
import { shapeFor } from '../resolution/argument.js';
import type { Schema } from '../schema/zod.js';
import type { ArgumentMap, ValuesOf } from './argument-list.js';
import type { BinderOptions } from './binder-options.js';
import { DEFAULT_SETTINGS, extendSettings, type Settings } from './settings.js';
import {
  type Args,
  CompiledSignature,
  type Signature,
  type SignatureLike,
  type SignatureOptions,
} from './signature.js';

/** Settings that signatures share, as a `@ControllerAdvice`. */
export interface Binder {
  /** Checks and compiles a handler's arguments with this binder's settings. */
  signature<Declared extends ArgumentMap>(args: Declared, options?: SignatureOptions): Signature<ValuesOf<Declared>>;
  /** As `toJson`, with this binder's naming and time zone. */
  toJson<S extends Schema>(schema: S, value: NoInfer<output<S>>): string;
  /** A new binder for one controller, whose lists and records add to this one's. */
  extend(options: BinderOptions): Binder;
}

function compile(args: SignatureLike, settings: Settings, options: SignatureOptions | undefined): CompiledSignature {
  if (args instanceof CompiledSignature)
    throw new DefinitionError('This is a signature already. Give its settings where it is made.');
  return new CompiledSignature(args as ArgumentMap, settings, options);
}

const binderWith = (settings: Settings): Binder => ({
  signature: (args, options) => compile(args, settings, options) as Signature<never>,
  toJson: (schema, value) => settings.jsonWriterOf(shapeFor('toJson', schema))(value) ?? 'null',
  extend: (options) => binderWith(extendSettings(settings, options)),
});

/** Makes a binder: converters, providers, limits and other settings for many signatures. */
export function createBinder(options: BinderOptions = {}): Binder {
  return binderWith(extendSettings(DEFAULT_SETTINGS, options));
}

const plainSignatures = new WeakMap<object, CompiledSignature>();

/** The signature itself, or that of a plain object of arguments, which is compiled only once. */
export function compiled(args: SignatureLike): CompiledSignature {
  if (args instanceof CompiledSignature) return args;
  const found = plainSignatures.get(args) ?? compile(args, DEFAULT_SETTINGS, undefined);
  plainSignatures.set(args, found);
  return found;
}

/**
 * Checks and compiles a handler's arguments, and throws a `DefinitionError` for a mistake in them.
 * Without options it returns a signature as it is, so an adapter can pass it whatever it was given.
 */
export function signature<S extends SignatureLike>(args: S, options?: SignatureOptions): Signature<Args<S>> {
  return (options === undefined ? compiled(args) : compile(args, DEFAULT_SETTINGS, options)) as Signature<never>;
}

const defaultBinder = binderWith(DEFAULT_SETTINGS);

/** The JSON text of a schema's output: declared keys only, under their wire names, with exact big integers. */
export function toJson<S extends Schema>(schema: S, value: NoInfer<output<S>>): string {
  return defaultBinder.toJson(schema, value);
}
