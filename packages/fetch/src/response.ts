import type { Answer } from '@reqbind/core';

/** An answer as a standard `Response`. */
export function responseOf({ status, headers, body }: Answer): Response {
  const lines: [string, string][] = [];
  for (const name in headers) {
    const value = headers[name] as string | readonly string[];
    if (typeof value === 'string') lines.push([name, value]);
    else for (const line of value) lines.push([name, line]);
  }
  return new Response((body as ConstructorParameters<typeof Response>[0]) ?? null, { status, headers: lines });
}

/** The response with the headers of its problem, unless it has set them itself. */
export function withHeaders(response: Response, headers: Answer['headers'] | undefined): Response {
  if (!headers) return response;
  // A copy, as the headers of a redirect can't be changed.
  const copy = new Response(response.body, response);
  for (const [name, value] of Object.entries(headers)) {
    if (name === 'vary' || name === 'set-cookie' || !copy.headers.has(name))
      for (const line of [value].flat()) copy.headers.append(name, line);
  }
  return copy;
}
