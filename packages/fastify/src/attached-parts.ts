import { BindingError, type Part } from '@reqbind/core';
import type { FastifyRequest } from 'fastify';

/** A part as @fastify/multipart describes it. */
interface Attached {
  readonly type: 'field' | 'file';
  readonly fieldname: string;
  readonly fields: Readonly<Record<string, unknown>>;
  readonly mimetype?: string;
  readonly value?: unknown;
  readonly valueTruncated?: boolean;
  readonly filename?: string;
  readonly file?: { readonly truncated?: boolean };
  /** What `toBuffer()` has kept. Calling that would give no bytes, and no error, for a stream that `onFile` has read. */
  readonly _buf?: Uint8Array | null;
}

/** A part is among its own `fields`, which no JSON of a client's can be. */
function isAttached(value: unknown): value is Attached {
  const { fields, fieldname = '' } = (value ?? {}) as Partial<Attached>;
  return typeof value === 'object' && [fields?.[fieldname]].flat().includes(value);
}

const lost = (what: string, name: string): Error =>
  new Error(
    `@fastify/multipart has ${what} the part ${JSON.stringify(name)}. ` +
      "Register reqbind's plugin after it in this route's scope, or leave out attachFieldsToBody.",
  );

/** JSON that was parsed, as text again. */
function jsonPart(name: string, data: unknown): Part {
  const value = JSON.stringify(data, (_key, item) => {
    if (typeof item === 'number' && Math.abs(item) > Number.MAX_SAFE_INTEGER) throw lost('rounded a number in', name);
    return item;
  });
  return { name, value, contentType: 'application/json' };
}

function attachedPart(name: string, part: Attached): Part {
  const { mimetype, value, _buf: bytes } = part;
  if (part.valueTruncated || part.file?.truncated) {
    const message = 'Expected a smaller part.';
    const errors = [{ in: 'part', name, code: 'too_large', message } as const];
    throw new BindingError({ status: 413, detail: message, errors });
  }
  if (part.type === 'file') {
    if (!bytes) throw lost('not kept the bytes of', name);
    return { name, value: new File([bytes], part.filename ?? '', { type: mimetype }) };
  }
  if (typeof value !== 'string' || mimetype === 'application/json') return jsonPart(name, value);
  // A field without a type is given text/plain.
  return { name, value, contentType: mimetype === 'text/plain' ? undefined : mimetype };
}

function partOf(name: string, value: unknown): Part {
  if (isAttached(value)) return attachedPart(name, value);
  // What `attachFieldsToBody: 'keyValues'` leaves.
  if (value instanceof Uint8Array) throw lost('dropped the file name and type of', name);
  return typeof value === 'string' || value instanceof File ? { name, value } : jsonPart(name, value);
}

/** The parts that @fastify/multipart has attached to the body, if it has. */
export function attachedParts(request: FastifyRequest): Part[] | undefined {
  const { body } = request;
  if (!(request as { isMultipart?(): boolean }).isMultipart?.() || typeof body !== 'object' || !body) return undefined;
  return Object.entries(body).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value === undefined ? [] : partOf(name, value))),
  );
}
