import type { BindContext } from '@reqbind/adapter';
import type { Delivery, NodeRequest, NodeResponse } from './types.js';

/** What a framework on Node knows of one request. */
export interface NodeHost extends BindContext {
  readonly request: NodeRequest;
  readonly response?: NodeResponse | undefined;
  /** The framework's own request object, for resolvers. Defaults to `request`. */
  readonly native?: unknown;
  /** The URL before a mounted router cut it. */
  readonly originalUrl?: string | undefined;
  /** Gives the pattern of the route that has matched, such as `/pets/:id`, if one has. */
  readonly route?: (() => string | undefined) | undefined;
  /** In place of `session`: the object that has it as `session`, which is then read only if it is needed, and anew each time. */
  readonly sessionHolder?: { readonly session?: object | null | undefined } | undefined;
  /** Takes an error that shows only as the response ends: that a handler has left a value which no session can store. */
  readonly fail?: ((error: unknown) => void) | undefined;
  /** Gives the object on which body parsers leave `body`, `rawBody`, `file` and `files`. Defaults to `request`. */
  readonly leftovers?: (() => object) | undefined;
  /** Gives the stream, the limit or the parts that the framework has for the body. */
  readonly delivery?: (() => Delivery) | undefined;
  /** The user's context, whose fields replace those above. */
  readonly context?: BindContext | undefined;
}
