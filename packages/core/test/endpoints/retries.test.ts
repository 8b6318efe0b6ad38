import { endpoint, intercept, resolver } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';

const show = endpoint({ method: 'get', path: '/', responses: { 200: z.string() } });

test.each([
  ['sync', (run) => run],
  ['async', (run) => async () => run()],
])('a second next() runs a %s resolver again only if it has thrown', async (_kind, wrap) => {
  const calls = { steady: 0, flaky: 0 };
  const steady = resolver(
    {},
    wrap(() => ++calls.steady),
  );
  const flaky = resolver(
    { steady },
    wrap(() => {
      if (++calls.flaky === 1) throw new Error('deadlock');
      return 'ok';
    }),
  );
  const [route] = intercept([show.handle({ flaky }, ({ flaky }) => flaky)], (_call, next) => next().catch(next));
  expect((await route.respond({ url: '/' })).body).toBe('ok');
  expect(calls).toEqual({ steady: 1, flaky: 2 });
});

test('a handler may give any thenable that await takes', async () => {
  // biome-ignore lint/suspicious/noThenProperty: It is the subject.
  const route = show.handle(() => ({ then: (resolve) => void setImmediate(resolve, 'late') }));
  expect((await route.respond({ url: '/' })).body).toBe('late');
});
