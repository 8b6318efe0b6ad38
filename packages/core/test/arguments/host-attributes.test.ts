import { bind, requestAttribute, sessionAttribute } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { outcome } from '../support.js';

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
});
