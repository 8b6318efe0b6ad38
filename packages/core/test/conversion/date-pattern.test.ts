import { dateTimeFormat } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { param } from '../support.js';
import { iso } from './support.js';

describe('dates', () => {
  test('a pattern replaces ISO 8601', () => {
    const full = dateTimeFormat(z.date(), "d.M.yyyy 'o''clock' H:mm:ss.SSS XXX");
    expect(iso("1.2.2024 o'clock 9:05:06.007 +01:00", {}, full)).toBe('2024-02-01T08:05:06.007Z');
    const day = dateTimeFormat(z.date(), 'dd/MM/yyyy').optional();
    expect([iso('01/02/2024', {}, day), iso('30/02/2024', {}, day), iso('2024-02-01', {}, day)]).toEqual([
      '2024-02-01T00:00:00.000Z',
      'refused',
      'refused',
    ]);
  });

  test('a pattern on a list is for its dates', () => {
    expect(param(dateTimeFormat(z.array(z.date()), 'yyyyMMdd'), 'v=20240201,20240202')).toEqual([
      new Date('2024-02-01'),
      new Date('2024-02-02'),
    ]);
  });
});
