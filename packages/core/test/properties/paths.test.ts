// The path makes no difference: however a request comes to be read, a field's value and errors are the same.
import { createRequire } from 'node:module';
import { bind, bindAsync, modelAttribute, requestBody } from 'reqbind';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { Dice } from '../grammar/dice.js';
import { encoded, entriesOf, nameOf, textOf } from '../grammar/forms.js';
import { builder, holds, type Node } from '../grammar/node.js';
import { field, object } from '../grammar/objects.js';
import { CONVERTED } from '../grammar/rule.js';
import { nearlyValidJson, Sampler } from '../grammar/sampler.js';
import { exactly } from '../grammar/values.js';
import { form, json } from '../support.js';
import { checkSchemas, declared, insist } from './generated.js';

// The import works once in a process, so this takes a copy of its own, and keeps its effect for one path.
await import(
  `${createRequire(import.meta.url)
    .resolve('zod/compile')
    .replace(/cjs$/, 'js')}?paths`
);
const { postProcessor } = z.config();
z.config({ postProcessor: undefined });

test("the effect of import 'zod/compile' is at hand", () => expect(postProcessor).toBeTypeOf('function'));

interface Path {
  readonly name: string;
  /** An unrelated field, and its value in JSON. */
  readonly beside?: [z.ZodType, string];
  readonly config?: object;
  readonly isAsync?: boolean;
  readonly isParsed?: boolean;
}

const PATHS: Path[] = [
  { name: 'beside a date', beside: [z.date(), '"2024-02-29"'] },
  { name: 'beside a long bigint', beside: [z.bigint(), '12345678901234567890'] },
  { name: 'beside a union', beside: [z.union([z.object({ a: z.int() }), z.array(z.int()), z.int()]), '1'] },
  { name: 'by bindAsync', isAsync: true },
  { name: 'with no generated code', config: { jitless: true } },
  { name: "after import 'zod/compile'", config: { postProcessor } },
];
const COERCED: Path = { name: 'beside a number for a string', beside: [z.string(), '1.10'] };
const PARSED: Path = { name: 'as a parsed body', isParsed: true };
const PADDED: Path = { name: 'in a large body', beside: [z.string(), `"${'x'.repeat(600_000)}"`] };

/** The result of the field `f` for each text. Its schema is new, so that nothing is compiled for it yet. */
async function resultsOf(
  node: Node,
  path: Path,
  argument,
  texts: string[],
  requestOf,
  options,
): Promise<string[] | undefined> {
  z.config(path.config ?? {});
  try {
    const fresh = builder(({ make }) => make);
    const f = fresh(node);
    const made = declared(node, argument(z.object(path.beside ? { f, other: path.beside[0] } : { f })), options, fresh);
    if (!made) return undefined;
    const results: string[] = [];
    for (const text of texts) {
      try {
        const result = await (path.isAsync || holds(node, 'async') ? bindAsync : bind)(made, requestOf(text, path));
        // An async check's issues come last in zod too.
        results.push(exactly(result.ok ? { ...result.args.v, other: 0 } : new Set(result.problem.errors)));
      } catch (error) {
        results.push(`throws ${error.message}`);
      }
    }
    return results;
  } finally {
    z.config({ jitless: undefined, postProcessor: undefined });
  }
}

async function compare(node: Node, paths: Path[], argument, texts: string[], requestOf, options = {}): Promise<number> {
  const plain = await resultsOf(node, { name: 'plain' }, argument, texts, requestOf, options);
  for (const path of paths) {
    const results = await resultsOf(node, path, argument, texts, requestOf, options);
    insist(!plain === !results, `It is a DefinitionError only ${plain ? '' : 'if not '}${path.name}.`, {
      f: node.source,
    });
    for (const [at, other] of results?.entries() ?? [])
      insist(other === plain[at], `The result differs ${path.name}.`, {
        f: node.source,
        options,
        sent: texts[at],
        plain: plain[at],
        other,
      });
  }
  return plain?.length ?? 0;
}

/** The same JSON in other words: numbers as `1.0`, or the field after a value of it that doesn't count. */
function reworded(text: string, dice: Dice): string {
  if (dice.chance(0.5))
    return text.replace(/"(?:\\.|[^"])*"|-?[\d.]+(e-\d+)?/g, (token) => (/^-?\d+$/.test(token) ? `${token}.0` : token));
  return text.startsWith('{"f"') ? `{"f":[13],${text.slice(1)}` : text;
}

function jsonRequest(text: string, { beside, isParsed }: Path) {
  if (isParsed) return json(undefined, { parsedBody: JSON.parse(text) });
  return json(beside ? `${text.slice(0, -1)}${text === '{}' ? '' : ','}"other":${beside[1]}}` : text);
}

// What needs converting takes a body off the quickest path anyway, so half of the schemas have none of it.
const PLAIN_JSON = { without: ['converters', ...CONVERTED, 'catch', 'readOnly', 'async'] };

test.each([
  ['any schema', {}],
  ['a schema of plain JSON', PLAIN_JSON],
])('a field of a JSON body has the same result on every path, for %s', (_name, grammar) =>
  checkSchemas(grammar, 0.15, ({ node, seed, rolls }) => {
    const coerce = seed % 4 > 0;
    // A parser has lost how a number was written.
    const rewords = seed % 3 === 0;
    const texts = rolls.map((dice) => {
      const text = JSON.stringify(dice.chance(0.05) ? {} : { f: nearlyValidJson(node, dice) });
      return rewords ? reworded(text, dice) : text;
    });
    const possible = [...PATHS, ...(coerce ? [COERCED] : []), ...(rewords ? [] : [PARSED])];
    const paths = seed % 25 === 0 ? [PADDED] : new Dice(seed).some(possible, 3, 3);
    return compare(node, paths, requestBody, texts, jsonRequest, { json: { coerce } });
  }),
);

test('a field of a form has the same result on every path', () =>
  checkSchemas({}, 0.08, ({ node, seed, rolls }) => {
    const texts = rolls.map((dice) => {
      const sampler = new Sampler(dice.nextSeed(), { flaws: 0.05 });
      sampler.of(object([field('f', node)]));
      const whole = sampler.visits
        .filter((visit) => textOf(visit) !== undefined)
        .map((visit) => ({ name: nameOf(visit.path, dice), text: textOf(visit) }));
      return encoded([...whole, ...(dice.chance(0.5) ? entriesOf(sampler.visits, dice, 2, 0.1) : [])]);
    });
    const requestOf = (text: string, { beside }: Path) =>
      form(beside ? `${text}&other=${beside[1].replaceAll('"', '')}` : text);
    return compare(node, new Dice(seed).some(PATHS, 3, 3), modelAttribute, texts, requestOf);
  }));

test('a field of a patch has the same result with compiled checks as without', () =>
  checkSchemas({}, 0.15, ({ node, seed, rolls }) => {
    const texts = rolls.map((dice) => JSON.stringify(dice.chance(0.3) ? {} : { f: nearlyValidJson(node, dice) }));
    const patch = (schema) => requestBody(schema, { partial: seed % 2 ? 'deep' : true });
    const paths = PATHS.filter(({ isAsync, config }) => isAsync || config?.jitless);
    return compare(node, paths, patch, texts, jsonRequest);
  }));
