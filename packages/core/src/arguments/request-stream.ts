import { bytesAreGone } from '../json/body/content-reader.js';
import { mediaTypeList } from '../json/body/message-converter.js';
import { failure, tooLarge } from '../problem/failure.js';
import { asValue } from '../problem/outcome.js';
import type { BodyFields } from '../request/bind-request.js';
import { utf8Encoder } from '../request/charset.js';
import { Exchange } from '../request/exchange.js';
import { anyCovers, FORM_TYPE, parseContentType } from '../request/media-type.js';
import { type Argument, argument, optionsOf } from './resolution/argument.js';

/** A body that was handed over whole, as by `bind()` or an adapter that doesn't stream. */
function bytesOf({ body, parts, parsedBody }: BodyFields): Uint8Array {
  if (body instanceof Uint8Array) return body;
  if (typeof body === 'string' || body instanceof URLSearchParams) return utf8Encoder.encode(String(body));
  if (body || parts || parsedBody !== undefined) throw bytesAreGone();
  return new Uint8Array();
}

/**
 * The body as a stream, after any `Content-Encoding`, which isn't read before the handler reads it. It may have any
 * media type, unless `consumes` lists some. `limits.fileBytes` bounds it, and parameters beside it come from the query.
 */
export function requestStream(options?: {
  readonly consumes?: readonly string[];
}): Argument<ReadableStream<Uint8Array>, { input: Blob | Uint8Array | ReadableStream<Uint8Array> }> {
  return argument(({ needs }) => {
    const { consumes = ['*/*'] } = optionsOf('requestStream', options, ['consumes']);
    const accepted = mediaTypeList('consumes', consumes);
    const unsupported = `Expected a Content-Type of ${accepted.join(', ')}.`;
    needs.bodies++;
    needs.streamTypes = accepted;
    return ({ request, exchange = new Exchange({}) }) => {
      const { received, limits } = request;
      const type = received.body instanceof URLSearchParams ? FORM_TYPE : request.header('content-type');
      if (!accepted.includes('*/*') && !anyCovers(accepted, parseContentType(type).mediaType))
        return failure('body', '', 'unsupported_media_type', unsupported, 415);
      const whole = received.stream ? [] : [bytesOf(received)];
      if (Math.max(Number(request.header('content-length')) || 0, whole[0]?.length ?? 0) > limits.fileBytes)
        return tooLarge(limits, 'fileBytes', 'body');
      return asValue(exchange.streamOf(received.stream?.[Symbol.asyncIterator]() ?? whole.values(), limits));
    };
  }, 'stream');
}
