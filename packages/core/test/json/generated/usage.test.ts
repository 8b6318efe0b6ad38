import { expect, test } from 'vitest';
import { Usage } from '../../../src/json/generated/usage.js';

/** The share of a thousand bodies that a warm reader is tried on. */
function shareTried(usage: Usage, isHit: (count: number) => boolean): number {
  let tried = 0;
  for (let count = 0; count < 1000; count++) if (usage.isWorthTrying(1e6)) usage.note(isHit(tried++));
  return tried / 1000;
}

test('a reader that gives up now and then stays in use', () =>
  expect(shareTried(new Usage(), (count) => count % 5 > 0)).toBeGreaterThan(0.99));

test('one that always gives up is seldom tried, and comes back when the bodies change', () => {
  const usage = new Usage();
  expect(shareTried(usage, () => false)).toBeLessThan(0.05);
  expect(shareTried(usage, () => true)).toBeGreaterThan(0.9);
});

test('a reader waits for thousands of small bodies, some large ones or a huge one', () => {
  const bodiesUntilTried = (length: number) => {
    const usage = new Usage();
    let count = 0;
    while (!usage.isWorthTrying(length)) count++;
    return count;
  };
  expect([200, 100_000, 600_000].map(bodiesUntilTried)).toEqual([15_728, 31, 0]);
});
