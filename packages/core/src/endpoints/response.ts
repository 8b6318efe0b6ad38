import { $ZodNever, type $ZodType, type output } from 'zod/v4/core';
import { DefinitionError, defining } from '../problem/definition-error.js';
import { knownOptions } from '../problem/options.js';
import { isJson, parseContentType } from '../request/media-type.js';
import { shapeOf } from '../schema/shape-of.js';
import { someSchema } from '../schema/subschemas.js';
import { classOf, defOf, isSchema, type Schema } from '../schema/zod.js';
import { type SentAs, sentAs } from '../writing/sent-as.js';
import { checkTransforms } from './one-way-transforms.js';
import { checkDeclaredHeaders, type HeaderSchemas } from './reply-headers.js';
import type { Frozen } from './types.js';

/**
 * What `response`, `byteStream` and `eventStream` make. It stands in `responses`, and is a schema of no value anywhere else.
 * A handler gives a `Given`, and a client gets a `Received`.
 */
export interface DeclaredResponse<Given = unknown, Received = unknown, Headers = unknown>
  extends $ZodType<never, never> {
  /** For type inference only. */
  readonly '~response': { readonly given: Given; readonly received: Received; readonly headers: Headers };
}

interface ResponseOptions<Headers> {
  /** A simple schema, or a list of one, for each header's name. */
  readonly headers?: Headers | undefined;
  /** For OpenAPI. */
  readonly description?: string | undefined;
}

interface TypeOption {
  /** The media type that is sent and documented, such as `text/csv`. */
  readonly type?: string | undefined;
}

interface EventOptions<Value> {
  /** An event's `id`, which a browser sends back as `Last-Event-ID`. */
  readonly id?: ((value: Value) => string | undefined) | undefined;
  /** An event's name. `problem` is reserved. */
  readonly event?: ((value: Value) => string | undefined) | undefined;
}

/** All that is declared for one status. */
export interface ResponseSpec extends ResponseOptions<HeaderSchemas>, TypeOption, EventOptions<unknown> {
  readonly sentAs: SentAs | 'byte stream' | 'event stream';
  /** That of the body, or of each event. */
  readonly schema: Schema;
}

// Not shared: a user's declaration file would have to name an exported alias, and spells out a private one.
type NoHeaders = Record<never, never>;
type Piece = Uint8Array | string;

export const EVENT_STREAM_TYPE = 'text/event-stream';
const MEDIA_TYPE = /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+( *;[ -~]*)?$/;

/** The spec of any member of `responses`. */
export const responseSpec = (schema: Schema): ResponseSpec =>
  (defOf(schema) as { response?: ResponseSpec }).response ?? { sentAs: howSent(schema), schema };

/** Refuses `z.object({ file: byteStream() })`, which no value would fit. */
export function checkNotNested(schema: Schema): void {
  if (someSchema(schema, (def) => 'response' in def))
    throw new DefinitionError('response(), byteStream() and eventStream() stand directly in responses.');
}

function howSent(schema: Schema): SentAs {
  if (!isSchema(schema)) throw new DefinitionError('This is no zod 4 schema. For no body, give z.void().');
  const shape = shapeOf(schema);
  const Class = shape.layers.map(classOf).find(Boolean) as { prototype: object } | undefined;
  if (Class && Symbol.asyncIterator in Class.prototype)
    throw new DefinitionError('A stream is declared with byteStream() or eventStream(), and not with z.instanceof().');
  return sentAs(shape);
}

function declared(spec: ResponseSpec): never {
  const { type, headers = {}, description = '' } = spec;
  if (type !== undefined && !(typeof type === 'string' && MEDIA_TYPE.test(type)))
    throw new DefinitionError('type is one media type, such as "text/csv".');
  if (type && spec.sentAs === 'nothing') throw new DefinitionError('Without a body there is no type. Leave it out.');
  if (type && spec.sentAs === 'json' && !isJson(parseContentType(type).mediaType))
    throw new DefinitionError(`This schema is written as JSON. For ${type}, give z.string() or z.file().`);
  if (typeof description !== 'string') throw new DefinitionError('description is text.');
  if ([spec.id, spec.event].some((field) => field !== undefined && typeof field !== 'function'))
    throw new DefinitionError('id and event are functions from a value to text.');
  checkDeclaredHeaders(headers);
  checkNotNested(spec.schema);
  checkTransforms(spec.schema, 'The schema', 'refuse');
  for (const [name, schema] of Object.entries(headers)) checkTransforms(schema, `The header "${name}"`, 'refuse');
  return new $ZodNever({ type: 'never', response: spec } as { type: 'never' }) as never;
}

/** Stands in `responses` in place of a schema, to declare a media type, headers or a description with it. */
export function response<S extends Schema, Headers extends HeaderSchemas = NoHeaders>(
  schema: S,
  options?: ResponseOptions<Headers> & TypeOption,
): DeclaredResponse<output<S> | Frozen<output<S>>, output<S>, Headers> {
  const known = knownOptions('response', options, ['type', 'headers', 'description']);
  return defining('response()', () => declared({ ...known, schema, sentAs: howSent(schema) }));
}

/** A response that is sent piece by piece. The handler gives a web or Node stream, or an iterable of bytes or strings. */
export function byteStream<Headers extends HeaderSchemas = NoHeaders>(
  options?: ResponseOptions<Headers> & TypeOption,
): DeclaredResponse<
  ReadableStream<Piece> | AsyncIterable<Piece> | Iterable<Piece> | Uint8Array,
  ReadableStream<Uint8Array>,
  Headers
> {
  const known = knownOptions('byteStream', options, ['type', 'headers', 'description']);
  const schema = new $ZodNever({ type: 'never' });
  return defining('byteStream()', () => declared({ ...known, schema, sentAs: 'byte stream' }));
}

/** A response of server-sent events. The handler gives an iterable of the schema's values, each of which is sent as JSON. */
export function eventStream<S extends Schema, Headers extends HeaderSchemas = NoHeaders>(
  schema: S,
  options?: ResponseOptions<Headers> & EventOptions<output<S>>,
): DeclaredResponse<
  AsyncIterable<output<S> | Frozen<output<S>>> | Iterable<output<S> | Frozen<output<S>>>,
  AsyncIterable<output<S>>,
  Headers
> {
  const known = knownOptions('eventStream', options, ['id', 'event', 'headers', 'description']);
  return defining('eventStream()', () => {
    if (howSent(schema) === 'nothing' || shapeOf(schema).kind === 'file')
      throw new DefinitionError("An event's data is JSON. For none, give z.null().");
    return declared({ ...known, schema, sentAs: 'event stream', type: EVENT_STREAM_TYPE } as ResponseSpec);
  });
}
