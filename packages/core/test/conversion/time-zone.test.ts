import { describe, expect, test } from 'vitest';
import { iso } from './support.js';

describe('dates', () => {
  test.each([
    ['2024-07-01', 'Europe/Paris', '2024-06-30T22:00:00.000Z'],
    ['2024-10-27T02:30', 'Europe/Paris', '2024-10-27T00:30:00.000Z'],
    ['2024-10-27T03:30', 'Europe/Paris', '2024-10-27T02:30:00.000Z'],
    ['2024-03-31T02:30', 'Europe/Paris', '2024-03-31T01:30:00.000Z'],
    ['2024-11-03T01:30', 'America/New_York', '2024-11-03T05:30:00.000Z'],
    ['2024-01-01T00:00', 'Asia/Kathmandu', '2023-12-31T18:15:00.000Z'],
    ['2024-01-01T00:00Z', 'Asia/Tokyo', '2024-01-01T00:00:00.000Z'],
  ])('%s in %s', (sent, timeZone, expected) => expect(iso(sent, { timeZone })).toBe(expected));
});
