// The answers in cases.jsonl were recorded from Spring MVC 4.3.30 with Jackson 2.14.0 on Jetty 9.4,
// set up as Spring Boot does. A case with a `departure` is one where reqbind differs on purpose.
import { readFileSync } from 'node:fs';
import { bind } from 'reqbind';
import { bindHandler } from 'reqbind/fetch';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { HOSTS, listen } from '../hosts.js';
import { routeFor, routes } from './routes.js';

const cases = readFileSync(new URL('cases.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const bodyOf = ({ body, bodyHex }) =>
  bodyHex !== undefined ? Buffer.from(bodyHex, 'hex') : body !== undefined ? Buffer.from(body) : undefined;

/** Bound values in the cases' notation, which doesn't tell null from absent. */
async function tagged(value) {
  if (typeof value === 'bigint') return { $bigint: String(value) };
  if (value === null || typeof value !== 'object') return value;
  if (value instanceof Date) return { $date: value.toISOString() };
  if (value instanceof Uint8Array) return { $bytes: hex(value) };
  if (value instanceof Blob) return { $file: value.name, type: value.type, bytes: hex(await value.arrayBuffer()) };
  if (Array.isArray(value) || value instanceof Set) return Promise.all([...value].map(tagged));
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, item]) => item !== null);
  return Object.fromEntries(await Promise.all(entries.map(async ([key, item]) => [key, await tagged(item)])));
}

const echo = async (route, args) => JSON.stringify(await tagged(route.view(args)));

function expectAnswer({ status, text }, expected) {
  const answer = JSON.parse(text);
  expect(status).toBe(expected.status);
  if (status === 200) expect(answer).toEqual(expected.args);
  else
    expect(answer).toMatchObject({ status, type: 'about:blank', errors: expect.arrayContaining([expect.anything()]) });
  if (expected.errors)
    expect(answer.errors.map((error) => `${error.in}:${error.name} ${error.code}`)).toEqual(expected.errors);
}

describe('bind', () => {
  // Multipart and compression are an adapter's job.
  const plain = cases.filter(
    ({ request: { headers } }) => !headers['content-encoding'] && !headers['content-type']?.startsWith('multipart'),
  );
  test.each(plain)('$id', async ({ request, expect: expected }) => {
    const route = routeFor(request.url);
    const { args, problem } = bind(route.templated, { ...request, body: bodyOf(request) });
    expectAnswer(
      problem
        ? { status: problem.status, text: JSON.stringify(problem) }
        : { status: 200, text: await echo(route, args) },
      expected,
    );
  });
});

describe('fetch', () => {
  test.each(cases)('$id', async ({ request, expect: expected }) => {
    const route = routeFor(request.url);
    const serve = bindHandler(route.templated, async (args) => new Response(await echo(route, args)));
    const reply = await serve(new Request(`http://localhost${request.url}`, { ...request, body: bodyOf(request) }));
    expectAnswer({ status: reply.status, text: await reply.text() }, expected);
  });
});

// HTTP/2 forbids the Keep-Alive header that the cases use.
describe.each(HOSTS.filter(({ h2 }) => !h2))('$name', ({ name, serve }) => {
  let host: Awaited<ReturnType<typeof listen>>;
  beforeAll(async () => {
    const mounted = routes.map((route) => ({
      pattern: route.path.replace(/\{(\w+)\}/g, ':$1'),
      signature: name === 'node:http' ? route.templated : route.bare,
      handle: (args) => echo(route, args),
    }));
    host = await listen(await serve(mounted));
  });
  afterAll(() => host.close());

  test.each(cases)('$id', async ({ request, expect: expected }) => {
    expectAnswer(await host.send({ ...request, body: bodyOf(request) }), expected);
  });
});
