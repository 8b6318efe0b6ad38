import fc from 'fast-check';
import { bind, createBinder, dateTimeFormat } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { timeZoneNamed } from '../../../src/conversion/time-zone.js';
import { check } from '../check.js';
import { dates } from '../support.js';

test('a wall-clock time comes back as itself, or as the earlier of two', () => {
  const zones = ['Europe/Paris', 'America/St_Johns', 'Australia/Lord_Howe', 'Pacific/Apia'];
  const Full = dateTimeFormat(z.date(), 'd/M/yyyy H:mm:ss.SSSXXX');
  const binders = zones.map((timeZone) => createBinder({ timeZone }));
  const [signatures, timeZones] = [binders.map((binder) => binder.signature({ v: Full })), zones.map(timeZoneNamed)];
  check(
    fc.property(fc.nat(3), dates('1880', '2100'), (at, date) => {
      const zone = timeZones[at];
      const wallClock = date.getTime() + zone.offsetAt(date.getTime());
      const instant = zone.instantOf(wallClock);
      expect(instant + zone.offsetAt(instant)).toBe(wallClock);
      expect(instant).toBeLessThanOrEqual(date.getTime());
      expect(
        bind(signatures[at], { url: `?v=${encodeURIComponent(JSON.parse(binders[at].toJson(Full, date)))}` }).args.v,
      ).toEqual(date);
    }),
  );
});
