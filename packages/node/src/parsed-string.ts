import type { Leftovers, NodeRequest } from './types.js';

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i;
const OTHER_CHARSET = /charset=(?!"?utf-?8)/i;

function isJsonText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Whether `body` is a string that a parser has made of JSON, and not the text that was sent. */
export function isParsedString(request: NodeRequest, leftovers: Leftovers): boolean {
  const { body } = leftovers;
  const { 'content-type': type = '', 'content-length': length, 'content-encoding': encoding } = request.headers;
  // A shim leaves its text without reading a stream.
  if (typeof body !== 'string' || !request.readableDidRead || !JSON_TYPE.test(type)) return false;
  // What was sent for a parsed string had room for its quotes and escapes.
  if (length !== undefined && (encoding ?? 'identity') === 'identity' && !OTHER_CHARSET.test(type))
    return Buffer.byteLength(JSON.stringify(body)) <= Number(length);
  // Fastify and Koa, which have request objects of their own, parse JSON. Express may have taken it as text.
  return leftovers !== request || (body !== '' && !isJsonText(body));
}
