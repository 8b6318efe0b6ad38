import { DefinitionError, type Endpoint, type Problem } from '@reqbind/core';
import {
  defining,
  holdsCodec,
  isJson,
  isPlainObject,
  parseContentType,
  type Settings,
  sentAs,
  shapeOf,
} from '@reqbind/core/internal';
import { wireSettings } from '../settings.js';
import { type BodyReader, bodyReader, decodedText } from './body-reader.js';
import { ResponseError } from './response-error.js';

type Read = (response: Response) => Promise<{ status: number; body: unknown; headers: Headers }>;

const PROBLEM_TYPE = 'application/problem+json';

function plainBody(bytes: Uint8Array, headers: Headers, mediaType: string): unknown {
  if (bytes.length === 0) return undefined;
  const text = decodedText(bytes, headers) ?? new TextDecoder().decode(bytes);
  try {
    return isJson(mediaType) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** A proxy's problem may lack members that reqbind's always have. */
const problemIn = (body: Record<string, unknown>, status: number): Problem =>
  ({
    type: 'about:blank',
    title: '',
    status,
    detail: '',
    ...body,
    errors: Array.isArray(body.errors) ? body.errors : [],
  }) as Problem;

const sizeOf = (body: unknown): number => (isPlainObject(body) ? Object.keys(body).length : 0);

/** Reads a refusal in the binder's own format, if it has one that can be read back. */
function refusalReader(settings: Settings): BodyReader | undefined {
  try {
    return settings.problems.schema && bodyReader(settings.problems.schema, settings);
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

/** Reads the answers to an endpoint's requests, and throws a `ResponseError` for one that it doesn't declare. */
export function responseReader(endpoint: Endpoint): Read {
  const settings = wireSettings(endpoint, ({ converters, coerce }) => ({
    // A newer server may send more. No converter has written a reply, so only a class needs one to be read.
    refusesUnknownKeys: false,
    // toJson leaves a scalar that a codec can't take back as it is, so only there may a type differ.
    coerce: coerce && Object.values(endpoint.responses).some(holdsCodec),
    converters: converters.filter(({ target }) => typeof target !== 'string' && shapeOf(target).kind === 'opaque'),
  }));
  const name = `${endpoint.method} ${endpoint.path}`;
  const replies = new Map(
    Object.entries(endpoint.responses).map(([status, schema]) => [
      Number(status),
      {
        kind: sentAs(shapeOf(schema)),
        read: defining(`${name}: Response ${status}`, () => bodyReader(schema, settings)),
      },
    ]),
  );

  const readRefusal = refusalReader(settings);

  return async (response) => {
    const { status, headers } = response;
    const bytes = new Uint8Array(await response.arrayBuffer());
    const { mediaType } = parseContentType(headers.get('content-type'));
    const failed = (why: string, options?: ErrorOptions): ResponseError => {
      const body = plainBody(bytes, headers, mediaType);
      const problem = mediaType === PROBLEM_TYPE && isPlainObject(body) ? problemIn(body, status) : undefined;
      return new ResponseError(
        `${name} answered ${status}${problem?.detail ? `: ${problem.detail}` : why}`,
        { status, headers, body, problem },
        options,
      );
    };
    const reply = replies.get(status);
    if (!reply) throw failed(", which isn't among its responses.");
    const isOwnFormat = settings.problems.schema !== undefined && reply.kind !== 'json' && isJson(mediaType);
    if (status >= 400 && (mediaType === PROBLEM_TYPE || isOwnFormat)) throw failed(' with a problem.');
    if (endpoint.method === 'HEAD') return { status, body: undefined, headers };
    // Hosts add a note to a redirect.
    if (reply.kind === 'nothing' && bytes.length > 0 && (status < 300 || status >= 400))
      throw failed(' with a body, and declares none.');
    const body = await reply.read(bytes, headers).catch((cause) => {
      throw failed(` with a body that doesn't fit. ${cause instanceof Error ? cause.message : cause}`, { cause });
    });
    // A refusal in the binder's own format may fit a declared reply too, which would drop what it says.
    const refusal =
      status >= 400 && reply.kind === 'json' ? await readRefusal?.(bytes, headers).catch(() => {}) : undefined;
    if (sizeOf(refusal) > sizeOf(body)) throw failed(' with a problem.');
    return { status, body, headers };
  };
}
