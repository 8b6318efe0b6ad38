import fc from 'fast-check';
import { bind, createBinder, dateTimeFormat, pathVariable, requestParam, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { parseDate } from '../../src/conversion/dates.js';
import { shortDecimal, wholeValue } from '../../src/conversion/numbers.js';
import { timeZoneNamed, UTC } from '../../src/conversion/time-zone.js';
import { addEntries } from '../../src/form/entries.js';
import { scanEntries } from '../../src/form/entry-scan.js';
import { inspectData, mayHoldLongNumber, mayNestDeeper, plainData } from '../../src/json/data.js';
import { parseExact, Unreadable } from '../../src/json/exact-parser.js';
import { fromStored, toStored } from '../../src/model/stored-format.js';
import { DEFAULT_LIMITS } from '../../src/problem/limits.js';
import { findCookie, parseCookies } from '../../src/request/cookies.js';
import { listOf, parseFields } from '../../src/request/fields.js';
import { NameTable } from '../../src/request/name-table.js';
import { scanQuery } from '../../src/request/query-scan.js';
import { check, mutated, textOf } from './check.js';

const attempt = (run) => {
  try {
    return { value: run() };
  } catch (thrown) {
    return { thrown };
  }
};

const JSON_PIECES = [
  ...'{}[],:"\\-+.eE01 \n\tu',
  'null',
  'true',
  '"a"',
  '"__proto__"',
  '\\u00e9',
  '\\ud800',
  '\u0000',
  '\u00a0',
];
const jsonText = fc.oneof(mutated(fc.json({ maxDepth: 4 }), JSON_PIECES), textOf(JSON_PIECES));

test('the exact reading agrees with JSON.parse', () =>
  check(
    fc.property(jsonText, (text) => {
      const exact = attempt(() => parseExact(text, DEFAULT_LIMITS));
      const native = attempt(() => JSON.parse(text, (key, value) => (key === '__proto__' ? undefined : value)));
      if ('thrown' in native) expect(exact.thrown).toBeInstanceOf(Unreadable);
      else expect(plainData(exact.value)).toEqual(native.value);
    }),
  ));

test('the shortcuts beside JSON.parse never miss what the exact reading refuses', () => {
  const nest = fc
    .array(fc.boolean(), { maxLength: 9 })
    .chain((lists) =>
      fc
        .constantFrom('1', '{}', '[]', '-1.25e+10', '123456')
        .map((leaf) => lists.reduce((inner, list) => (list ? `[${inner}]` : `{"":${inner}}`), leaf)),
    );
  check(
    fc.property(nest, fc.integer({ min: 0, max: 9 }), (text, limit) => {
      const refuses = (limits) => 'thrown' in attempt(() => parseExact(text, { ...DEFAULT_LIMITS, ...limits }));
      expect('thrown' in attempt(() => inspectData(JSON.parse(text), { ...DEFAULT_LIMITS, depth: limit }))).toBe(
        refuses({ depth: limit }),
      );
      expect(!refuses({ depth: limit }) || mayNestDeeper(text, limit)).toBe(true);
      expect(!refuses({ numberLength: limit }) || mayHoldLongNumber(text, limit)).toBe(true);
    }),
  );
});

const VALID = [
  ...'ab=&+% ',
  '&',
  '=',
  '%2',
  '%25',
  '%26',
  '%3d',
  '%2B',
  '%C3%A9',
  '%F0%9F%98%80',
  '%EF%BB%BF',
  'x'.repeat(70),
  '__proto__',
];
const ANY = [...VALID, '%E9', '%C3', '%ED%A0%80', 'é', '[', ']', '.', '%5B', '%5d', '_', '!', "'", '0', 'a=', '&b='];

test('parameter decoding agrees with URLSearchParams on valid UTF-8', () =>
  check(
    fc.property(textOf(VALID), (query) => {
      const standard = new URLSearchParams(query);
      fc.pre(!`${[...standard]}`.includes('\ufffd'));
      const fields = parseFields(query);
      expect(Object.keys(fields).sort()).toEqual([...new Set(standard.keys())].sort());
      for (const name of standard.keys()) expect(listOf(fields[name])).toEqual(standard.getAll(name));
    }),
  ));

const NAMES = new NameTable(['a', 'ab', 'b', 'a.b', 'é', 'a b', '__proto__']);

test('the query scan finds what the general parser does', () =>
  check(
    fc.property(textOf(ANY), (query) => {
      const found = scanQuery(query, 0, NAMES);
      fc.pre(found !== undefined);
      const fields = parseFields(query);
      expect([...found]).toEqual(NAMES.names.map((name) => fields[name]));
    }),
  ));

test('the form scan finds what the general parser does', () => {
  const pairs = fc.array(
    fc.tuple(textOf(['a', 'b', '.a', '[a]', '[0]', '%5Bb%5D', '[a.b]', '[]', '.', ']', '[', 'é'], 4), textOf(ANY, 3)),
    { maxLength: 3 },
  );
  const byPath = (entries) => {
    const paths = {};
    for (const { steps, values, marker } of entries)
      paths[marker + JSON.stringify(steps)] = [
        ...(paths[marker + JSON.stringify(steps)] ?? []),
        ...listOf(values).map(String),
      ].sort();
    return paths;
  };
  check(
    fc.property(
      fc.oneof(
        textOf(ANY),
        pairs.map((list) => list.map((pair) => pair.join('=')).join('&')),
      ),
      (text) => {
        const [scanned, general] = [[], []];
        fc.pre(scanEntries(scanned, text, 1, 64, NAMES));
        addEntries(general, parseFields(text), 1, DEFAULT_LIMITS, { prefix: undefined, isField: () => false });
        expect(byPath(scanned)).toEqual(byPath(general));
      },
    ),
  );
});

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

test('numbers are read as the language reads them', () => {
  check(
    fc.property(textOf([...'0123456789.'], 16), (text) => {
      const value = shortDecimal(text);
      expect(value).toBe(text === '' || text.length > 15 || Number.isNaN(Number(text)) ? -1 : Number(text));
    }),
  );
  check(
    fc.property(fc.bigInt(), fc.nat(30), (whole, shift) => {
      expect(wholeValue(`${whole}e${shift}`, 1000)).toBe(whole * 10n ** BigInt(shift));
      expect(wholeValue(`${whole * 10n ** BigInt(shift)}.0e-${shift}`, 1000)).toBe(whole);
      expect(wholeValue(`${whole}.${'0'.repeat(shift)}1`, 1000)).toBeUndefined();
    }),
  );
});

const dates = (min?, max?) => fc.date({ noInvalidDate: true, min: min && new Date(min), max: max && new Date(max) });

test('a date that is read is the one that the language reads', () =>
  check(
    fc.property(
      dates(),
      mutated(
        dates().map((date) => date.toISOString()),
        [...'0139-:TZ+ .'],
      ),
      (date, text) => {
        expect(parseDate(date.toISOString(), UTC)).toEqual(date);
        const read = parseDate(text, UTC);
        if (read && /^\d{4}.*T.*:\d\d\.\d{3}Z$/.test(text)) expect(read.toISOString()).toBe(text);
      },
    ),
  ));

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

test('a URI template gives back what was put in', () => {
  const made = signature(
    { v: pathVariable(z.record(z.string(), z.string())), q: requestParam(z.string().optional()) },
    { path: '/a/{x}/b-{y}/{*rest}' },
  );
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  check(
    fc.property(text, text, fc.array(text), (x, y, rest) => {
      const url = `/a/${encodeURIComponent(x)}/b-${encodeURIComponent(y)}/${rest.map(encodeURIComponent).join('/')}`;
      expect(bind(made, { url }).args.v).toEqual({ x, y, rest: rest.join('/') });
    }),
  );
});

test('what is stored in a session comes back through JSON', () => {
  const key = fc.constantFrom('a', '$date', '$object', '$set', 'toJSON', '');
  const values = fc.anything({ key, withBigInt: true, withDate: true, withMap: true, withSet: true, maxDepth: 3 });
  check(
    fc.property(values, (value) => {
      expect(fromStored(JSON.parse(JSON.stringify(toStored(value))))).toEqual(value);
    }),
  );
});
