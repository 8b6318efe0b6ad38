import { DefinitionError, unlessMistaken } from '../problem/definition-error.js';

/** A time zone. A wall-clock time is given as the milliseconds of the same reading in UTC. */
export interface TimeZone {
  /** Milliseconds ahead of UTC at this instant. */
  offsetAt(instant: number): number;
  instantOf(wallClock: number): number;
}

export const UTC: TimeZone = { offsetAt: () => 0, instantOf: (wallClock) => wallClock };

export const DAY = 86_400_000;
export const LAST_INSTANT = 8.64e15;

export function timeZoneNamed(name: string): TimeZone {
  if (name === 'UTC') return UTC;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  } catch {
    throw new DefinitionError(`timeZone "${name}" is unknown. Use an IANA name, such as "Europe/Paris".`);
  }
  const offsetAt = (instant: number): number => {
    const shown = format.format(Math.max(-LAST_INSTANT, Math.min(LAST_INSTANT, instant)));
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(shown) ?? [];
    return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  };
  return {
    offsetAt,
    instantOf(wallClock) {
      const before = offsetAt(wallClock - DAY);
      const after = offsetAt(wallClock + DAY);
      if (before === after || offsetAt(wallClock - before) === before) return wallClock - before;
      // The offset before the change gives the earlier of a repeated hour, and moves a skipped one forward.
      return wallClock - (offsetAt(wallClock - after) === after ? after : before);
    },
  };
}

// By lower-case name, and only those that exist, so that requests can't grow it.
const sentZones = new Map<string, TimeZone>();

/** The zone that a request names, if there is one. */
export function knownTimeZone(name: string): TimeZone | undefined {
  const key = name.toLowerCase();
  if (!sentZones.has(key) && /^[a-z]/.test(key)) unlessMistaken(() => sentZones.set(key, timeZoneNamed(name)));
  return sentZones.get(key);
}
