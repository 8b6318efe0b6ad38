import {
  BindingError,
  bind,
  bindAsync,
  configValue,
  cookieValue,
  createBinder,
  httpEntity,
  pathVariable,
  requestAttribute,
  requestHeader,
  requestParam,
  resolver,
  sessionAttribute,
  signature,
  webRequest,
} from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { brief, form, json, outcome, param, refused, value } from './support.js';

const Strings = z.array(z.string());
const Ints = z.array(z.int());

describe('parameters', () => {
  test.each([
    [Ints, 'v=1,2&v[]=3', [1, 2, 3]],
    [Ints, 'v%5B1%5D=2&v[0]=1&v[900]=3', [1, 2, 3]],
    [Ints, 'v=1,,2', refused('v[1] missing')],
    [Ints, 'v[5]=x', refused('v[5] type_mismatch')],
    [Ints, 'v[x]=1', refused('v[x] type_mismatch')],
    [Ints, 'vv[0]=1', refused('v missing')],
    [Strings, 'v=a,+b', ['a', 'b']],
    [Strings, 'v[]=a,b', ['a,b']],
    [Strings, 'v[0]=a,b', ['a,b']],
    [z.array(z.enum(['a', 'b'])), 'v=a,b&v=A', ['a', 'b', 'a']],
    [z.array(z.enum(['a,b', 'c'])), 'v=a,b&v=c', ['a,b', 'c']],
    [
      z.array(z.date()),
      'v=1970-01-01,1970-01-02&v=Thu, 01 Jan 1970 00:00:01 GMT',
      [0, 864e5, 1000].map((ms) => new Date(ms)),
    ],
    [z.set(z.int()), 'v=1,1,x,y', refused('v[2] type_mismatch', 'v[3] type_mismatch')],
    [z.tuple([z.int(), z.string()]), 'v=1,a', [1, 'a']],
    [z.tuple([z.int(), z.int()]), 'v=1,2,3', refused('v constraint')],
    [z.array(Ints), 'v=1,2&v=3', [[1, 2], [3]]],
    [z.union([z.literal('all'), Ints]), 'v=1,2', [1, 2]],
    [z.union([z.literal('all'), Ints]), 'v=x', refused('v type_mismatch')],
    [z.union([z.literal('all'), Ints]), 'v=1,x', refused('v[1] type_mismatch')],
    [z.union([z.literal('all'), z.array(z.int().catch(0))]), 'v=x', [0]],
    [z.union([z.string(), Strings]), 'v=a&v=b', ['a', 'b']],
    [z.boolean(), 'v=&v=on', true],
    [z.boolean(), 'v=0&v=x', refused('v type_mismatch')],
    [z.string(), 'v=100%&w=%E9', '100%'],
    [z.string(), '%76=a#v=b', 'a'],
  ])('%# %1$s', (schema, query, expected) => expect(param(schema, query)).toStrictEqual(expected));

  test('split is an option of the binder and of the argument', () => {
    expect(param(Strings, 'v=a,b', { splitLists: false })).toEqual(['a,b']);
    expect(value(requestParam(Ints, { split: false }), { url: '?v=1,2' })).toStrictEqual(refused('v[0] type_mismatch'));
    expect(value(requestParam(Strings, { split: true }), { url: '?v=a,b' }, { splitLists: false })).toEqual(['a', 'b']);
  });

  test('from narrows the source', () => {
    const request = form('v=f', { url: '?v=q' });
    const read = (from) => value(requestParam(Strings, { from }), request);
    expect([read('query'), read('form'), read(undefined)]).toEqual([['q'], ['f'], ['q', 'f']]);
  });

  test('a declared name may look like a path', () => {
    expect(
      outcome(
        { a: requestParam(Ints, 'ids[]'), b: requestParam(z.int(), 'page.size') },
        { url: '?ids[]=1&ids[]=2&page.size=3' },
      ),
    ).toEqual({ a: [1, 2], b: 3 });
  });

  test('a record takes the whole source', () => {
    expect(param(z.record(z.string(), z.int()), 'a=1&a=2&b=3&__proto__=4')).toStrictEqual({ a: 1, b: 3 });
    expect(param(z.record(z.string(), z.int()), 'a.b=x')).toStrictEqual(refused('a.b type_mismatch'));
    expect(param(z.record(z.string(), z.string()), 'caf%E9=1')).toStrictEqual(refused('caf%E9 malformed'));
    expect(value(requestParam(z.record(z.string(), Strings)), form('a=2,3', { url: '?a=1' }))).toEqual({
      a: ['1', '2,3'],
    });
  });

  const Filter = z.object({ min: z.int(), tags: Strings.optional() });
  test.each([
    ['v.min=1&v.tags=a&min=2', { min: 1, tags: ['a'] }],
    ['v[min]=1&v[tags][]=a', { min: 1, tags: ['a'] }],
    ['v={"min":"1"}', { min: 1 }],
    ['v={"min":', refused('v malformed')],
    ['v={"min":"x"}', refused('v.min type_mismatch')],
    ['v[min]=x', refused('v.min type_mismatch')],
    ['v=', refused('v missing')],
    ['w=1', refused('v missing')],
  ])('a complex parameter from %s', (query, expected) => expect(param(Filter, query)).toStrictEqual(expected));

  test('a list of objects from paths, a JSON array, or a document each', () => {
    for (const query of ['v[0].min=1&v[1][min]=2', 'v=[{"min":1},{"min":2}]', 'v={"min":1}&v={"min":2}']) {
      expect(param(z.array(Filter), query)).toEqual([{ min: 1 }, { min: 2 }]);
    }
  });

  test('an absent optional argument is left out', () =>
    expect(outcome({ a: z.int(), b: z.int().nullable() }, {})).toStrictEqual({}));

  test('any key can name an argument', () => {
    const keys = ['then', 'constructor', '"]; throw 1; //', '\u2028'];
    const url = `?${keys.map((key) => `${encodeURIComponent(key)}=1`).join('&')}`;
    expect(Object.keys(outcome(Object.fromEntries(keys.map((key) => [key, z.int()])), { url }))).toEqual(keys);
  });
});

describe('path variables', () => {
  const all = (path, url) => value(pathVariable(z.record(z.string(), z.string())), { url }, { path });
  test.each([
    ['/a/{id}', 'https://example.com/a/x%2Fy?q=1', { id: 'x/y' }],
    ['/a/{id}', '/a/1/', { id: '1' }],
    ['/a/{id}', '/a/1/2', refused('404')],
    ['/a/{id}', '/a/', refused('404')],
    ['/a/{id}', '/a/%E9', refused('id malformed')],
    ['/a/{id:[0-9]{2}}', '/a/12', { id: '12' }],
    ['/a/{id:(x|y)}', '/a/xy', refused('404')],
    ['/f/{name}.{ext}', '/f/a.tar.gz', { name: 'a.tar', ext: 'gz' }],
    ['/f/{*rest}', '/f/a/b%20c', { rest: 'a/b c' }],
    ['/f/{*rest}', '/f', { rest: '' }],
    ['/café.x', '/caf%C3%A9.x', {}],
    ['/café.x', '/caf%C3%A9-x', refused('404')],
    ['/', '/', {}],
  ])('%s on %s', (path, url, expected) => expect(all(path, url)).toStrictEqual(expected));

  test("the router's win, and its wildcard is joined", () => {
    expect(
      value(pathVariable(z.string()), { url: '/other', pathVariables: { v: ['a', 'b'] } }, { path: '/{*v}' }),
    ).toBe('a/b');
  });

  test("one that the router didn't supply is a programmer's error", () => {
    expect(() => value(pathVariable(z.int()), { pathVariables: {} })).toThrow(/mergeParams/);
    expect(value(pathVariable(z.int().optional(), 'toString'), { pathVariables: {} })).toBeUndefined();
  });
});

describe('headers and cookies', () => {
  test('headers are read in any case, from a record or Headers', () => {
    const args = { keepAlive: requestHeader(z.int()), xRequestID: requestHeader(z.string()) };
    const headers = { 'KEEP-ALIVE': '3', 'X-Request-Id': 'a' };
    for (const given of [headers, new Headers(headers)])
      expect(outcome(args, { headers: given })).toEqual({ keepAlive: 3, xRequestID: 'a' });
  });

  test('repeats join, and a list splits outside quotes', () => {
    const headers = { v: ['"a,\\"b", c', 'd'], V: 'e' };
    expect(value(requestHeader(z.string()), { headers })).toBe('"a,\\"b", c,d,e');
    expect(value(requestHeader(Strings), { headers })).toEqual(['"a,\\"b"', 'c', 'd', 'e']);
    expect(value(requestHeader(Strings, { split: false }), { headers })).toEqual(['"a,\\"b", c', 'd', 'e']);
    expect(value(requestHeader(z.int()), { headers: { v: ['1', '2'] } })).toStrictEqual(refused('v type_mismatch'));
  });

  test('whole sources', () => {
    const Texts = z.record(z.string(), z.string());
    const headers = { ':path': '/', A: ['1', '2'], cookie: ['a=1; a=2', 'b="x%20y"'] };
    expect(
      outcome(
        { headers: requestHeader(Texts), cookies: cookieValue(Texts), entity: httpEntity(z.string().optional()) },
        { headers },
      ),
    ).toEqual({
      headers: { a: '1', cookie: 'a=1; a=2' },
      cookies: { a: '1', b: 'x y' },
      entity: { headers: { a: '1,2', cookie: 'a=1; a=2; b="x%20y"' } },
    });
  });

  test.each([
    ['xv=1; v=a+b%; v=c', 'a+b%'],
    ['a=v=1;v = 2 ', '2'],
    ['v=%E9', refused('v malformed')],
    ['other=%E9; v=1', '1'],
  ])('cookie %s', (cookie, expected) =>
    expect(value(cookieValue(z.string()), { headers: { cookie } })).toStrictEqual(expected),
  );
});

describe("the host's values", () => {
  class User {}
  test('attributes pass as they are, or convert', () => {
    const user = new User();
    const args = {
      user: requestAttribute(z.instanceof(User)),
      n: requestAttribute(z.int(), 'count'),
      at: sessionAttribute(z.object({ loggedIn: z.date() })),
    };
    const request = { attributes: { user, count: '3' }, session: { at: { loggedIn: '2024-01-01T00:00:00.000Z' } } };
    const bound = outcome(args, request, { json: { naming: 'snake_case' } });
    expect(bound).toEqual({ user, n: 3, at: { loggedIn: new Date('2024-01-01') } });
    expect(bound.user).toBe(user);
    expect(bind(args, { session: {} }).problem.errors.map((error) => `${error.in} ${error.code}`)).toEqual([
      'attribute missing',
      'attribute missing',
      'session missing',
    ]);
  });

  test('config is converted when the signature is made', () => {
    const config = { SIZE: '50', HOSTS: 'a,b' };
    const binder = createBinder({ config }).extend({ config: { SIZE: '60' } });
    const made = binder.signature({
      size: configValue(z.int(), 'SIZE'),
      HOSTS: configValue(Strings),
      mode: configValue(z.string().default('x')),
    });
    config.HOSTS = 'later';
    expect(bind(made, {}).args).toEqual({ size: 60, HOSTS: ['a', 'b'], mode: 'x' });
  });

  test('webRequest', () => {
    const request = value(
      webRequest(),
      form('a=2', {
        method: 'put',
        url: '/p%20q?a=1',
        native: 7,
        headers: { 'Content-Type': 'application/x-www-form-urlencoded', Cookie: 'c=d' },
      }),
    );
    expect([
      request.method,
      request.path,
      request.param('a'),
      request.params('a'),
      request.header('COOKIE'),
      request.cookie('c'),
      request.native,
    ]).toEqual(['PUT', '/p%20q', '2', ['1', '2'], 'c=d', 'd', 7]);
    expect([request.param('toString'), request.params('b'), request.cookie('b')]).toEqual([undefined, [], undefined]);
    expect(
      value(
        resolver((one) => one.param('a')),
        { url: '?a=%E9' },
      ),
    ).toStrictEqual(refused('a malformed'));
  });
});

describe('async', () => {
  const later = async (result) => result;
  test.each([
    ['resolver', resolver(() => later(1))],
    ['refinement', z.int().refine(async () => true)],
    ['refinement that returns a promise', z.int().refine(() => later(true))],
    ['transform', z.int().transform(later)],
    ['transform in an object', z.object({ v: z.int().transform((n) => later(n)) }).transform(({ v }) => v)],
    ['union', z.union([z.string().refine(async () => false), z.int()])],
  ])('a %s needs bindAsync', async (_, v) => {
    expect(() => bind({ v }, { url: '?v=1' })).toThrow(/bindAsync/);
    expect(brief(await bindAsync({ v, after: z.int() }, { url: '?v=1&after=2' }))).toEqual({ v: 1, after: 2 });
  });

  test('errors keep their order', async () => {
    const slow = z.int().refine(() => new Promise((resolve) => setTimeout(resolve, 5, false)));
    expect(brief(await bindAsync({ a: z.int(), b: slow, c: z.int() }, { url: '?a=x&b=1&c=x' }))).toStrictEqual(
      refused('a type_mismatch', 'b constraint', 'c type_mismatch'),
    );
  });

  test("a rejection of the user's code is the caller's, once", async () => {
    let calls = 0;
    const failing = z.object({ a: z.int().refine(() => Promise.reject(new Error(`call ${++calls}`))) });
    await expect(bindAsync({ v: httpEntity(failing) }, json({ a: 1 }))).rejects.toThrow('call 1');
    expect(calls).toBe(1);
  });

  test('a BindingError replaces the collected errors', async () => {
    const refuse = resolver(async () => {
      throw new BindingError({ status: 404, detail: 'Gone.', type: 'urn:gone' });
    });
    expect((await bindAsync(signature({ a: requestParam(z.int()), refuse }), {})).problem).toEqual({
      type: 'urn:gone',
      title: 'Not Found',
      status: 404,
      detail: 'Gone.',
      errors: [],
    });
  });
});

test.each([
  ['xAPIKey', 'x-api-key'],
  ['xRequestID', 'x-request-id'],
  ['contentMD5', 'content-md5'],
  ['WWWAuthenticate', 'www-authenticate'],
  ['X-CSRF-Token', 'x-csrf-token'],
])('the key %s reads the header %s', (key, name) =>
  expect(outcome({ [key]: requestHeader(z.string()) }, { headers: { [name]: 'a' } })).toEqual({ [key]: 'a' }),
);
