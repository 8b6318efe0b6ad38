import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import type { Readable } from 'node:stream';
import type { BodyData } from '@reqbind/adapter';
import type { Part, Signature } from '@reqbind/core';

export type NodeRequest = IncomingMessage | Http2ServerRequest;
export type NodeResponse = ServerResponse | Http2ServerResponse;

/** Where body parsers and shims leave their results: the request, or the framework's own request object. */
export interface Leftovers {
  readonly body?: unknown;
  readonly rawBody?: unknown;
  readonly file?: unknown;
  readonly files?: unknown;
}

/** How a framework hands over a body, where that is more than Node's request says. */
export interface Delivery {
  /** The stream to read, whatever the headers announce: the request, or what a hook has made of it. */
  readonly stream?: Readable | undefined;
  /** The framework's own limit on the bytes that are read. The lower of this and the signature's holds. */
  readonly bodyLimit?: number | undefined;
  /** Gives the parts of a multipart body that the framework has read, if it has kept them. */
  readonly parts?: (() => Part[] | undefined) | undefined;
}

/** One request's body, shared by all handlers that bind it. */
export interface RequestBody {
  /** Whether the client went away, so that there is no body to hand over and nobody to answer. */
  readonly isAbandoned: boolean;
  read(signature: Signature): Promise<BodyData>;
  /** Keeps any temporary files until the returned function is called, even if the response ends first. */
  hold?(): () => void;
}
