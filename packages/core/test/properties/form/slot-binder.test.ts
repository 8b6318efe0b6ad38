// Slots make no difference: values, their order, errors, echoes, drafts, the model and the user's calls are the same.
import fc from 'fast-check';
import {
  bindAsync,
  bindingResult,
  bindParam,
  converter,
  createBinder,
  jsonProperty,
  modelAttribute,
  modelProvider,
  requestModel,
} from 'reqbind';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { z } from 'zod';
import { SlotBinder } from '../../../src/form/slot-binder.js';
import { calls, notBad } from '../../grammar/callbacks.js';
import { Dice } from '../../grammar/dice.js';
import { encoded, entriesOf, nameOf, textOf } from '../../grammar/forms.js';
import { schemaOf } from '../../grammar/node.js';
import { Sampler, validSample } from '../../grammar/sampler.js';
import { copyOf, show } from '../../grammar/values.js';
import { FORM } from '../../support.js';
import { check } from '../check.js';
import { checkSchemas, declared, holderOf, insist } from '../generated.js';

const bindSlots = SlotBinder.prototype.bind;
let usesSlots = true;
let answered = 0;

beforeEach(() => {
  answered = 0;
  // Not a spy, which would keep all that it is called with.
  SlotBinder.prototype.bind = function (...args) {
    const converted = usesSlots ? bindSlots.apply(this, args) : undefined;
    if (converted) answered++;
    return converted;
  };
});
afterEach(() => {
  SlotBinder.prototype.bind = bindSlots;
});

async function compare(made, request, facts): Promise<void> {
  const results: string[] = [];
  for (usesSlots of [false, true]) {
    calls.length = 0;
    const result = await bindAsync(made, request).catch((error) => ({ thrown: error.message }));
    results.push(show([result.args?.v ?? result, result.args?.model?.toObject(), calls]));
  }
  const sent = { ...request, headers: undefined, body: request.body?.toString() };
  insist(results[0] === results[1], 'Slots change the result.', {
    ...facts,
    sent,
    general: results[0],
    slots: results[1],
  });
}

const PIECES = [...'&=.[]_!%+0,é"', '%5B', '%5d', '%21', '%2C', '%E9', '%C3%A9', '[]', '[0]', '[1]', '%61', 'A'];

function mutated(text: string, dice: Dice): string {
  const at = dice.below(text.length + 1);
  return text.slice(0, at) + dice.pick(['', ...PIECES]) + text.slice(at + dice.below(3));
}

/** The pairs as a query, a form or both, with brackets escaped or not, and now and then damaged. */
function requestOf(pairs: string[], variables: string[], dice: Dice) {
  const spelled = (some: string[]) => {
    const text = dice.chance(0.5)
      ? some.join('&')
      : some.join('&').replace(/[[\]]/g, encodeURIComponent).replaceAll('!', '%21');
    return dice.chance(0.25) ? mutated(text, dice) : text;
  };
  const inQuery = dice.pick([0, 0, pairs.length, dice.below(pairs.length + 1)]);
  const body = spelled(pairs.slice(inQuery));
  return {
    url: `/?${spelled(pairs.slice(0, inQuery))}`,
    ...(inQuery < pairs.length && { headers: FORM, body: dice.chance(0.5) ? body : Buffer.from(body) }),
    ...(dice.chance(0.2) && { pathVariables: { [dice.pick(variables)]: dice.pick(['1', 'a,b', '']) } }),
  };
}

test('slots bind a generated schema as entries do', async () => {
  await checkSchemas({ rolls: 4 }, 0.3, async ({ node, seed, rolls }) => {
    const holder = holderOf(node);
    const choices = new Dice(seed);
    const sampled = (dice: Dice) => {
      const sampler = new Sampler(dice.nextSeed(), { flaws: 0.05 });
      sampler.of(holder);
      return sampler.visits;
    };
    const patterns = choices
      .some(
        sampled(choices).filter(({ path }) => path.length > 0),
        1,
        2,
      )
      .map(({ path }) => nameOf(path, choices));
    const options = choices.pick([{}, {}, { allowedFields: patterns }, { disallowedFields: patterns }]);
    let target: unknown;
    const model = choices.chance(0.5) ? { v: modelProvider({}, () => copyOf(target)) } : {};
    const attribute = modelAttribute(schemaOf(holder), options);
    const made = declared(holder, choices.chance(0.7) ? bindingResult(attribute) : attribute, { model });
    for (const dice of made ? rolls : []) {
      target = validSample(holder, dice)?.output;
      const visits = sampled(dice);
      const whole = visits
        .filter((visit) => textOf(visit) !== undefined && dice.chance(0.85))
        .map((visit) => ({ name: nameOf(visit.path, dice), text: textOf(visit) }));
      const entries = [...whole, ...(dice.chance(0.5) ? entriesOf(visits, dice, 3, 0.1) : [])];
      const pairs = entries.map((entry) => encoded([entry]));
      await compare(made, requestOf(pairs, ['f', 'note', 'id'], dice), { schema: holder.source, options, target });
    }
    return made ? rolls.length : 0;
  });
  expect(answered).toBeGreaterThan(100);
});

const Code = z.string().min(1);
const Row = z.object({ n: z.int().default(1), on: z.boolean(), tags: z.array(z.string()).optional() });
const Wide = z.object({
  _id: z.int().optional(),
  firstName: z.string().trim().refine(notBad(1)).optional(),
  nick: bindParam(z.string().default('x'), 'alias'),
  box: z.boolean(),
  flag: z.stringbool().optional(),
  kind: z.enum(['a', 'bad']).catch('a'),
  day: z.date().nullable(),
  ids: z.array(z.int()).max(3),
  either: z.union([z.int(), z.array(z.string())]).optional(),
  code: Code.optional(),
  role: jsonProperty(z.string().optional(), { access: 'read-only' }),
  secret: jsonProperty(z.string().optional(), { access: 'write-only' }),
  home: z.object({ city: z.string(), ids: z.set(z.int()), geo: z.object({ n: z.number() }).optional() }).optional(),
  rows: z.array(Row).max(3),
  notes: z.record(z.string(), z.int()).optional(),
});
const NAMES =
  `_id id firstName first_name firstname nick alias box flag kind day ids ids[] ids[0] either either[] code role
  secret home home.city home[city] home.City home.ids home[ids] home[ids][] home.geo.n home[geo][n] home.x rows rows[0]
  rows[0].n rows[0][on] rows[1].n rows[1].tags rows[1][tags][] rows[2].x rows[3].on rows[7].n rows[01].n rows[][n] rows.0.n
  notes[a] notes.b other other[a].b`.split(/\s+/);
const TEXTS = ['1', '1', '2', '', '+a+', 'on', 'bad', '1,2', 'a%2Cb', '2024-02-29', '%E6%9D%B1', '%E9', '{"n":2}'];
const TARGETS = [
  undefined,
  { box: true, day: new Date(0), ids: [1], rows: [{ n: 1, on: true, id: 7 }], role: 'r', secret: 's', extra: {} },
  { firstName: ' a ', flag: true, day: null, home: { city: 'c', ids: new Set([1]) }, rows: [], notes: { a: 1 } },
  { nick: { a: 1 }, box: null, ids: 'no', home: null, rows: [null, 5, { n: 'x' }], code: 'c' },
];
const GUARDS = [
  {},
  {},
  { from: 'query' },
  { from: 'form' },
  { allowedFields: ['box', 'home.city', 'rows.n', 'ids', 'day'] },
  { disallowedFields: ['box', 'home.geo', 'rows[1]', 'ids[1]'] },
];
const SETTINGS = [
  {},
  {},
  { params: { naming: 'snake_case', trim: true } },
  { params: { unknownKeys: 'refuse' }, splitLists: false },
  { limits: { depth: 2 } },
];

test('slots bind markers, lists, rows and odd targets as entries do', async () => {
  let target: unknown;
  const model = { v: modelProvider({}, () => copyOf(target)) };
  const converters = [converter(Code, (text) => (notBad(2)(text) ? text : ''))];
  const signatures = SETTINGS.flatMap((settings) =>
    GUARDS.map((options) => ({
      facts: { settings, options },
      made: createBinder({ model, converters, ...settings }).signature({
        v: bindingResult(modelAttribute(Wide, options)),
        model: requestModel(),
      }),
    })),
  );
  await check(
    fc.asyncProperty(fc.noBias(fc.nat()), (seed) => {
      const dice = new Dice(seed);
      const { made, facts } = dice.pick(signatures);
      target = dice.pick(TARGETS);
      const names = dice.some(NAMES, 1, 6);
      const pairs = Array.from(
        { length: dice.below(9) },
        () => `${dice.pick(['', '', '', '', '_', '!'])}${dice.pick(names)}=${dice.pick(TEXTS)}`,
      );
      return compare(made, requestOf(pairs, ['_id', 'ids', 'box', 'firstName', 'home', 'home.city'], dice), {
        ...facts,
        target,
      });
    }),
    5,
  );
  expect(answered).toBeGreaterThan(1000);
});
