// The round trips, through the fetch adapter's router: a value arrives as it is, or isn't sent.

import { shapeOf } from '@reqbind/core/internal';
import fc from 'fast-check';
import {
  cookieValue,
  DefinitionError,
  endpoint,
  modelAttribute,
  pathVariable,
  reply,
  requestBody,
  requestHeader,
  requestParam,
  requestPart,
} from 'reqbind';
import { createClient, toRequest } from 'reqbind/client';
import { router } from 'reqbind/fetch';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { cases } from '../../core/test/grammar/cases.js';
import { schemaOf } from '../../core/test/grammar/node.js';
import type { Family } from '../../core/test/grammar/rule.js';
import { validSample } from '../../core/test/grammar/sampler.js';
import { canonical, show } from '../../core/test/grammar/values.js';
import { check } from '../../core/test/properties/check.js';
import {
  coercesBox,
  comesBackOnlyAsJson,
  echoesPastCodec,
  hasBigintAndNumberOptions,
  hasBytesAndPatternOptions,
  hasOpenOptionWithText,
  hasUndefinedItem,
  hasUnionKey,
  ONE_WAY_FIELDS,
  pipesToTextCodec,
  refusesUnsentNull,
  UNJUDGED_TOGETHER,
} from '../../core/test/properties/exclusions.js';

const baseUrl = 'http://127.0.0.1';

const OPTIONS = [
  {},
  { json: { naming: 'PascalCase', bigints: 'string', unknownKeys: 'refuse' }, timeZone: 'UTC' },
  { params: { naming: 'PascalCase', unknownKeys: 'refuse' }, splitLists: false },
  { params: { trim: true, charset: 'windows-1252' }, json: { coerce: false } },
];
const TEXTS = [
  '',
  ' ',
  'a,b',
  '["a"]',
  '{"a":1}',
  'a\nb',
  '..',
  'a/b',
  '50%',
  '%2C',
  'a+b&c=d',
  '"q"',
  'é€',
  '😀',
  '\ufeffa',
  '\ud800',
  'null',
  '1',
];
const inField = (schema) => z.object({ v: schema });
const SOURCES = {
  path: [pathVariable],
  query: [requestParam],
  field: [(schema) => requestParam(schema, { from: 'form' })],
  header: [(schema) => requestHeader(schema, 'v')],
  cookie: [cookieValue],
  part: [requestPart],
  body: [(schema) => requestBody(inField(schema)), true],
  form: [(schema) => modelAttribute(inField(schema)), true],
  queryModel: [(schema) => modelAttribute(inField(schema), { from: 'query' }), true],
  multipart: [(schema) => requestBody(inField(schema), { consumes: ['multipart/form-data'] }), true],
};

function defined(define) {
  try {
    return define();
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

async function absent(node) {
  const { success, data } = await z.safeParseAsync(schemaOf(node), undefined);
  return success && !shapeOf(schemaOf(node)).hasDefault ? data : null;
}

const casesWithout = (families: Family[]) => cases({ depth: 3, rolls: 4, without: [...ONE_WAY_FIELDS, ...families] });

const SCHEMAS = fc.oneof(
  { weight: 3, arbitrary: casesWithout(UNJUDGED_TOGETHER.plain) },
  { weight: 1, arbitrary: casesWithout(UNJUDGED_TOGETHER.unions) },
  { weight: 1, arbitrary: casesWithout(UNJUDGED_TOGETHER.intersections) },
);

test.each(Object.keys(SOURCES))('a value sent as %s arrives as it is, or is refused by toRequest', async (source) => {
  const [declare, isWrapped] = SOURCES[source];
  let [sent, refused] = [0, 0];
  await check(
    fc.asyncProperty(SCHEMAS, fc.constantFrom(...OPTIONS), async ({ node, rolls }, options) => {
      const args = { v: declare(schemaOf(node)), beside: requestHeader(z.string()) };
      const path = source === 'path' ? '/a/{v}' : '/a';
      const declared = defined(() => endpoint({ method: 'post', path, args, responses: { 204: z.void() } }, options));
      if (!declared) return;
      let arrived: { v?: unknown } = {};
      const keep = (bound) => {
        arrived = bound;
      };
      const serve = router([declared.handle(keep)]);
      for (const dice of rolls) {
        const sample = validSample(node, dice, { mark: () => (dice.chance(0.4) ? dice.pick(TEXTS) : undefined) });
        if (!sample || sample.input === undefined || (!isWrapped && refusesUnsentNull(node, sample.input))) continue;
        const wrap = (value) => (isWrapped ? { v: value } : value);
        let request: Request;
        try {
          request = toRequest(declared, { v: wrap(sample.input), beside: 'b' }, { baseUrl });
        } catch (error) {
          expect(String(error)).toMatch(/^TypeError: .*the argument "v"/);
          refused++;
          continue;
        }
        sent++;
        const response = await serve(request);
        expect([response.status, await response.text()], show(sample.input)).toEqual([204, '']);
        // client.md, "Sending": where no text is null, a nullish parameter is left out.
        if (sample.input === null && !isWrapped && canonical(arrived.v) === canonical(await absent(node))) continue;
        if (canonical(arrived.v) !== canonical(wrap(sample.input)))
          expect(canonical(arrived), show(sample.input)).toBe(canonical({ v: wrap(sample.output), beside: 'b' }));
      }
    }),
    0.1,
  );
  // Refusing everything would be exact too.
  expect(sent).toBeGreaterThan(refused * (source === 'body' ? 4 : 0.5));
});

const UNREADABLE = [
  hasUnionKey,
  hasBigintAndNumberOptions,
  hasBytesAndPatternOptions,
  hasOpenOptionWithText,
  coercesBox,
  pipesToTextCodec,
  echoesPastCodec,
];

test('a reply arrives as it is', async () => {
  let [schemas, read] = [0, 0];
  await check(
    fc.asyncProperty(
      SCHEMAS,
      fc.constantFrom(...OPTIONS),
      fc.boolean(),
      async ({ node, rolls }, options, isWrapped) => {
        schemas++;
        const schema = isWrapped ? inField(schemaOf(node)) : schemaOf(node);
        const get = defined(() => endpoint({ method: 'get', path: '/', responses: { 200: schema } }, options));
        let body: unknown;
        const route = get && defined(() => get.handle(() => reply(200, body)));
        const api = route && defined(() => createClient({ get }, { baseUrl, fetch: router([route]) }));
        if (!api || UNREADABLE.some((holds) => holds(node))) return;
        for (const dice of rolls) {
          const sample = validSample(node, dice);
          if (!sample || sample.output === undefined) continue;
          if (hasUndefinedItem(sample.output)) continue;
          body = isWrapped ? { v: sample.output } : sample.output;
          const answer = await api.get();
          const { toJson } = get.signature.describe();
          if (comesBackOnlyAsJson(node))
            expect(canonical(JSON.parse(toJson(schema, answer.body)))).toBe(
              canonical(JSON.parse(toJson(schema, body))),
            );
          else expect(canonical(answer.body)).toBe(canonical(body));
          read++;
        }
      },
    ),
    0.5,
  );
  expect(read).toBeGreaterThan(schemas / 2);
});
