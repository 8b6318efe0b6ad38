import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCookie, parseCookies } from '../../../src/request/cookies.js';
import { check, textOf } from '../check.js';

test('the cookie scan finds what the general parser does', () =>
  check(
    fc.property(
      textOf([...'ab=; \t"+', '; ', '; a=', 'a=', '%41', '%E9', '%']),
      fc.constantFrom('a', 'ab', 'a b'),
      (header, name) => {
        expect(findCookie(header, name)).toBe(parseCookies(header)[name]);
      },
    ),
  ));
