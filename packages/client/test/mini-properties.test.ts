// The mini client against the full one, through a real router: the handler gets the same values and the caller the
// same answers, or else manifest() or the call refuses. MINI_REPORT=1 prints how often.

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
import * as full from 'reqbind/client';
import * as mini from 'reqbind/client/mini';
import { router } from 'reqbind/fetch';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { cases } from '../../core/test/grammar/cases.js';
import { schemaOf } from '../../core/test/grammar/node.js';
import { validSample } from '../../core/test/grammar/sampler.js';
import { canonical, show } from '../../core/test/grammar/values.js';
import { check } from '../../core/test/properties/check.js';
import { hasUndefinedItem, ONE_WAY_FIELDS, UNJUDGED_TOGETHER } from '../../core/test/properties/exclusions.js';

const baseUrl = 'http://127.0.0.1';

const OPTIONS = fc.constantFrom(
  {},
  { json: { naming: 'PascalCase', bigints: 'string', unknownKeys: 'refuse' } },
  { params: { naming: 'PascalCase', unknownKeys: 'refuse' }, splitLists: false },
  { json: { coerce: false, caseInsensitive: true } },
);
const TEXTS = [
  '',
  ' ',
  ' a',
  'a,b',
  '["a"]',
  '{"a":1}',
  'a\nb',
  '..',
  'a/b',
  '%2C',
  'a+b&c=d',
  '"q"',
  'é😀',
  '\ufeffa',
  '\ud800',
  'null',
  '1',
  '9007199254740993',
];

const inField = (schema) => z.object({ v: schema });
const SOURCES = {
  path: [pathVariable],
  query: [requestParam],
  field: [(schema) => requestParam(schema, { from: 'form' })],
  header: [(schema) => requestHeader(schema, 'v')],
  cookie: [cookieValue],
  part: [requestPart],
  'whole body': [requestBody],
  'whole form': [(schema) => requestBody(schema, { consumes: ['application/x-www-form-urlencoded'] })],
  'whole model': [modelAttribute],
  body: [(schema) => requestBody(inField(schema)), true],
  patch: [(schema) => requestBody(inField(schema), { partial: true }), true],
  form: [(schema) => modelAttribute(inField(schema)), true],
  queryModel: [(schema) => modelAttribute(inField(schema), { from: 'query' }), true],
  multipart: [(schema) => requestBody(inField(schema), { consumes: ['multipart/form-data'] }), true],
};

const casesWithout = (families) => cases({ depth: 3, rolls: 4, without: [...ONE_WAY_FIELDS, ...families] });
const SCHEMAS = fc.oneof(
  { weight: 3, arbitrary: casesWithout(UNJUDGED_TOGETHER.plain) },
  { weight: 1, arbitrary: casesWithout(UNJUDGED_TOGETHER.unions) },
  { weight: 1, arbitrary: casesWithout(UNJUDGED_TOGETHER.intersections) },
);

function defined(define) {
  try {
    return define();
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

class Tally {
  endpoints = 0;
  refusedEndpoints = 0;
  calls = 0;
  refusedCalls = 0;
  reasons = {};

  /** Both clients, unless one refuses the endpoint. */
  clients(call, route) {
    const options = { baseUrl, fetch: router([route]) };
    const whole = defined(() => full.createClient({ call }, options));
    if (!whole) return undefined;
    this.endpoints++;
    try {
      return [whole, mini.createClient(JSON.parse(JSON.stringify(full.manifest({ call }))), options)];
    } catch (error) {
      expect(String(error)).toMatch(/^DefinitionError: .*"(v|body)\b.*the full client/);
      const [, reason] = /" ([^"]*), which/.exec(error.message);
      this.reasons[reason] = (this.reasons[reason] ?? 0) + 1;
      this.refusedEndpoints++;
      return undefined;
    }
  }

  /** Refusing everything would be exact too. */
  judge(name) {
    if (process.env.MINI_REPORT) console.log(name, JSON.stringify(this));
    expect(this.calls - this.refusedCalls).toBeGreaterThan(this.refusedCalls);
  }
}

test.each(Object.keys(SOURCES))('a value sent as %s arrives as from the full client, or is refused', async (source) => {
  const [declare, isWrapped] = SOURCES[source];
  const tally = new Tally();
  await check(
    fc.asyncProperty(SCHEMAS, OPTIONS, async ({ node, rolls }, options) => {
      const path = source === 'path' ? '/a/{v}' : '/a';
      const responses = { 204: z.void() };
      const call = defined(() =>
        endpoint({ method: 'post', path, args: { v: declare(schemaOf(node)) }, responses }, options),
      );
      let arrived: unknown;
      const keep = ({ v }) => {
        arrived = v;
      };
      const clients = call && tally.clients(call, call.handle(keep));
      for (const dice of clients ? rolls : []) {
        const sample = validSample(node, dice, { mark: () => (dice.chance(0.3) ? dice.pick(TEXTS) : undefined) });
        if (!sample || sample.input === undefined) continue;
        const wrap = (value) => (isWrapped ? { v: value } : value);
        const outcomes = [];
        for (const api of clients)
          outcomes.push(
            await api.call({ v: wrap(sample.input) }).then(
              () => canonical(arrived),
              (error) => error,
            ),
          );
        const [expected, found] = outcomes;
        if (!(expected instanceof TypeError)) tally.calls++;
        if (found instanceof TypeError) {
          expect(found.message).toMatch('the argument "v"');
          if (!(expected instanceof TypeError)) tally.refusedCalls++;
        } else if (expected instanceof TypeError)
          expect(found, show(sample.input)).toBe(canonical(wrap(sample.output)));
        // client.md, "Sending": the full client may leave a nullish parameter out, where this one has found a text for it.
        else if (sample.input === null && expected === 'undefined') expect(['null', 'undefined']).toContain(found);
        else expect(found.status ?? found, show(sample.input)).toBe(expected.status ?? expected);
      }
    }),
    0.15,
  );
  tally.judge(source);
});

test('a reply is read as the full client reads it', async () => {
  // endpoint() warns of each one-way transform.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const tally = new Tally();
  await check(
    fc.asyncProperty(SCHEMAS, OPTIONS, fc.boolean(), async ({ node, rolls }, options, isWrapped) => {
      const schema = isWrapped ? inField(schemaOf(node)) : schemaOf(node);
      const call = defined(() => endpoint({ method: 'get', path: '/', responses: { 200: schema } }, options));
      let body: unknown;
      const route = call && defined(() => call.handle(() => reply(200, body)));
      const clients = route && tally.clients(call, route);
      for (const dice of clients ? rolls : []) {
        const sample = validSample(node, dice, { mark: () => (dice.chance(0.3) ? dice.pick(TEXTS) : undefined) });
        if (!sample || sample.output === undefined || hasUndefinedItem(sample.output)) continue;
        body = isWrapped ? { v: sample.output } : sample.output;
        const expected = await clients[0].call().catch(() => undefined);
        if (!expected) continue;
        tally.calls++;
        const found = canonical((await clients[1].call()).body);
        // Of two options that fit, the full client may take another than the handler's.
        if (found !== canonical(body)) expect(found, show(body)).toBe(canonical(expected.body));
      }
    }),
    0.5,
  );
  tally.judge('reply');
});
