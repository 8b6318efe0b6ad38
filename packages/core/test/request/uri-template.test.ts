import { pathVariable } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { refused, value } from '../support.js';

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
});
