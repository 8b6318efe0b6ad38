// The releases, and every way in which the current code may differ from them. Any other difference fails.
//
// To list a corrected result, add it to the `corrections` of the last release that had the wrong one. Its `line` quotes
// docs/upgrading.md, and `covers` says as narrowly as it can which differences it means.
//
// A release is held to everything: values, problems, messages, exceptions and the calls of the user's functions.
//
// 0.1.0 is the exception. 0.2.0 corrected over a hundred of its results, and predicates for them all would be so wide
// that they excused anything. So 0.1.0 is held to what a working program relied on:
//   - the values that it bound, in any order of keys, and the JSON that it wrote, for schemas without the constructs that 0.2.0 reworked;
//   - every HTTP session, of any schema, that it could open whole itself.
// Nothing escapes by this, since each input that isn't compared with 0.1.0 is still compared in full with 0.2.0.
import { has, holds, type Node, spineOf, within } from '../grammar/node.js';
import { isPlain, partsOf } from '../grammar/values.js';
import { type Outcome, written } from './outcome.js';
import type { Scene } from './scene.js';
import type { Kind } from './scenes.js';

/** One input of a scene, with its outcome in the earlier code and in the current one. */
export interface Difference extends Omit<Scene, 'inputs' | 'run'> {
  readonly kind: Kind | 'old session, new code' | 'new session, old code';
  readonly input;
  readonly before: Outcome;
  readonly after: Outcome;
  /** Where a session is opened, the outcome of the step that stored it. */
  readonly stored?: Outcome;
  readonly jitless: boolean;
}

export interface Correction {
  readonly line: string;
  covers(difference: Difference): boolean;
}

export interface Release {
  readonly version: string;
  readonly commit: string;
  /** What the next release corrected. */
  readonly corrections: readonly Correction[];
  /** The binder options with which the current code opens its sessions. */
  readonly openWith?: object;
  /** Whether it has to open what the current code stores. Default `true`. */
  readonly opensNewSessions?: boolean;
  /** Where it isn't held to everything: the scenes to run, the results to compare, and the part of each that counts. */
  readonly heldTo?: {
    scene(scene: Scene): boolean;
    result(difference: Difference): boolean;
    part(outcome: Outcome): string;
  };
}

/** The bound value or the JSON text, if there is one. */
function acceptedOf({ value }: Outcome): { value: unknown } | undefined {
  if (typeof value === 'string') return { value };
  if (!value?.ok) return undefined;
  const { v } = value.args;
  // A bindingResult.
  if (v?.submitted) return v.ok ? { value: v.value } : undefined;
  return { value: v };
}

const inKeyOrder = (value: unknown): unknown => {
  if (Array.isArray(value) || value instanceof Set) return [value.constructor.name, ...[...value].map(inKeyOrder)];
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, inKeyOrder(item)]));
  return isPlain(value)
    ? Object.fromEntries(
        Object.keys(value)
          .sort()
          .map((key) => [key, inKeyOrder(value[key])]),
      )
    : value;
};

/** All the text of a request, with the escapes of a URL undone. */
function sentOf({ input }: Difference): string {
  const textOf = (sent) => (sent instanceof Uint8Array ? new TextDecoder().decode(sent) : (sent ?? ''));
  const parts = input.parts?.map(({ name, value }) => `${name}=${textOf(value)}`) ?? [];
  const named = [input.headers?.v, input.headers?.cookie, input.pathVariables?.v].flat().filter(Boolean);
  return unescape(
    [
      input.url?.slice(2),
      textOf(input.body),
      input.second,
      ...Object.keys(input.parsedBody ?? {}),
      ...parts,
      ...named.map((text) => `v=${text}`),
    ].join('&'),
  );
}

const isText = ({ kind }: Difference): boolean => ['form', 'guard', 'parameter'].includes(kind);

/** Whether a name is sent with a value, and also with fields below it, as in `a={…}&a.b=1`. */
function sendsWholeAndBelow(difference: Difference): boolean {
  const names = namesOf(difference).map((name) => dotted(name).replace(/^!/, ''));
  return names.some((name) => name !== '' && names.some((other) => other.startsWith(`${name}.`)));
}

const withoutMarks = (stored: string): string => {
  const {
    reqbind: { instances: _, ...rest },
  } = JSON.parse(stored);
  return JSON.stringify({ reqbind: rest });
};

/** Whether both outcomes have the same words, leaving aside the text of a session. */
function differsInOrderOnly({ before, after }: Difference): boolean {
  const wordsOf = ({ text, calls }: Outcome) =>
    `${text.replace(/, stored: .*/, '')} ${calls}`
      .split(/[ ,[\]()]+/)
      .sort()
      .join();
  return wordsOf(before) === wordsOf(after);
}

/** Whether a name comes again after another spelling of its path, as in `o.a=1&o[a]=2&o.a=3`. */
function mixesSpellings(one: Difference): boolean {
  const names = sentOf(one).match(/(?<=^|&)[^&=]+/g) ?? [];
  const pathOf = (name: string): string => name.replaceAll('[', '.').replace(/['"\]]|(?<=\.)0+(?=\d)/g, '');
  return names.some((name, at) =>
    names.slice(at, names.lastIndexOf(name)).some((other) => other !== name && pathOf(other) === pathOf(name)),
  );
}

const isBinding = ({ kind }: Difference): boolean => kind !== 'toJson';

const hasFallback = (node: Node): boolean => holds(node, 'catch') || hasKind(node, 'union');

const hasOption = (root: Node, test: (option: Node) => boolean): boolean =>
  within(root).some((node) => node.kind === 'union' && spineOf(node).some(test));

const countOf = (word: string, { text }: Outcome): number => text.split(word).length - 1;

/** Whether a number is written otherwise than `JSON.stringify` would, as `1.0` and `9007199254740993` are. */
const hasInexactNumber = (difference: Difference): boolean =>
  (sentOf(difference).match(/(?<![\w".:-])-?\d[\d.eE+-]*|(?<=":\s*)-?\d[\d.eE+-]*/g) ?? []).some(
    (text) => String(Number(text)) !== text || text.length > 15,
  );

const repeatsKey = (difference: Difference): boolean => /("[^"]*")\s*:.*\1\s*:/s.test(sentOf(difference));

const namesOf = (difference: Difference): string[] =>
  sentOf(difference)
    .split('&')
    .map((pair) => pair.split('=')[0]);

const dotted = (name: string): string => name.replace(/\[\]$/, '').replace(/\['?/g, '.').replace(/'?\]/g, '');

function spellsPathTwoWays(difference: Difference): boolean {
  const names = new Set(namesOf(difference));
  return new Set([...names].map(dotted)).size < names.size;
}

/** Whether a list or an object is sent whole, or reset by a marker, where no pattern of `allowedFields` names it. */
const sendsOutsideAllowed = (difference: Difference): boolean =>
  difference.declaration.includes('{ allowedFields') &&
  namesOf(difference).some(
    (name) => name !== '' && !difference.declaration.includes(`"${name}"`) && isWhole(difference, name),
  );

const isWhole = ({ node }: Difference, name: string): boolean =>
  within(node).some(({ fields }) =>
    fields?.some(
      (field) =>
        field.formName ===
          dotted(name)
            .replace(/^[_!]/, '')
            .split('.')
            .findLast((step) => !/^\d+$/.test(step)) &&
        spineOf(field.node).some(
          (one) =>
            (one.kind !== 'leaf' && one.kind !== 'check' && one.kind !== 'wrapper') || has(one, 'pipe', 'catch', 'raw'),
        ),
    ),
  );

/** Whether a name leads through a scalar of the target, as `a.b` does for `{ a: 'text' }`. */
const sendsBelowScalar = (difference: Difference): boolean =>
  namesOf(difference).some((name) => {
    const steps = dotted(name).replace(/^[_!]/, '').split('.').slice(0, -1);
    const keyOf = (step: string) =>
      within(difference.node)
        .flatMap(({ fields }) => fields ?? [])
        .find(({ formName }) => formName === step)?.key ?? step;
    let held = difference.input.target;
    return steps.some((step) => {
      held = held instanceof Map ? held.get(step) : (held?.[step] ?? held?.[keyOf(step)]);
      return held !== undefined && held !== null && (typeof held !== 'object' || held instanceof Date);
    });
  });

/** Whether a value is sent under the very name of a discriminated union: a field's, a parameter's, or an item's. */
const sendsTextForTagged = (difference: Difference): boolean =>
  (difference.after.text.includes('sent as name.field=value') || /=[ +]*(&|$)/.test(sentOf(difference))) &&
  namesOf(difference).some((name) => name !== '' && (/^v$|\]$/.test(name) || isWhole(difference, name)));

const callsOf = ({ calls }: Outcome): string[] => calls.split(/ (?=[a-z]+#\d+\()/).filter(Boolean);

/** Whether the result is the same, and `all` has each call of `some`. */
const onlyAddsCalls = (some: Outcome, all: Outcome): boolean =>
  some.text === all.text && callsOf(some).every((call) => callsOf(all).includes(call));

const onlyRepeatsCalls = ({ before, after }: Difference): boolean =>
  onlyAddsCalls(before, after) && onlyAddsCalls(after, before);

const editsTarget = ({ kind, input }: Difference): boolean => kind !== 'toJson' && input.target !== undefined;

const hasObjectOptions = (root: Node): boolean =>
  within(root).some(
    (node) => node.kind === 'union' && spineOf(node).filter(({ kind }) => kind === 'object').length > 1,
  );

const hasGaps = (parsed: unknown): boolean =>
  partsOf(parsed).some((part) => Array.isArray(part) && Object.keys(part).length < part.length);

const keepsTarget = (target, after: Outcome): boolean =>
  target !== undefined &&
  Object.keys(target).some(
    (key) => key !== 'note' && written(acceptedOf(after)?.value?.[key]) === written(target[key]),
  );

const hasKind = (node: Node, ...kinds: Node['kind'][]): boolean =>
  within(node).some(({ kind }) => kinds.includes(kind));

/** Such as `z.object({ role: z.boolean() }).overwrite(promoted)`, whose output has text for a role. */
const mayRefuseOwnOutput = (node: Node): boolean =>
  holds(node, 'xor', 'intersection', 'echo') || /overwrite\((promoted|shortened)/.test(node.source);

const isReworkedIn020 = (node: Node): boolean =>
  hasKind(node, 'union', 'intersection') ||
  holds(node, 'pipe', 'catch', 'read-only', 'write-only', 'converter', 'raw', 'custom', 'loose') ||
  /overwrite|trim|toUpperCase|toLowerCase/.test(node.source);

const isNewIn020 = ({ declaration, options }: Scene): boolean =>
  /partial|from:|split:/.test(declaration) ||
  /params"?:\{|locales|problems|unknownKeys|bigints/.test(JSON.stringify(options));

export const RELEASES: readonly Release[] = [
  {
    version: '0.1.0',
    commit: '5635de8',
    openWith: { sessionsWrittenBy: '0.1' },
    opensNewSessions: false,
    heldTo: {
      scene: (scene) => !isReworkedIn020(scene.node) && !isNewIn020(scene),
      result: ({ input, before, stored }) =>
        stored
          ? written(before.value?.args) === written(stored.value.args) && input.second === 'note=kept'
          : acceptedOf(before) !== undefined && input.fits !== false,
      part: (outcome) => written(inKeyOrder(acceptedOf(outcome))),
    },
    corrections: [
      {
        line: 'JSON text in a query, a form or a part is read as JSON',
        covers: (one) => isText(one) && hasKind(one.node, 'list') && /=\[/.test(sentOf(one)),
      },
      {
        line: 'keys such as `007`',
        covers: ({ node, after }) => node.source.includes('.union([') && /[ "]007\b/.test(after.text),
      },
      {
        line: 'also beside fields that are sent below its name',
        covers: (one) => isText(one) && hasKind(one.node, 'object', 'dictionary') && sendsWholeAndBelow(one),
      },
      {
        line: 'JSON text in a query, a form or a part is read as JSON',
        covers: (one) => one.declaration.includes('{ allowedFields') && /=[[{]/.test(sentOf(one)),
      },
      {
        line: "a loose record's other keys",
        covers: ({ node, after }) => holds(node, 'loose') && after.text.includes('other: { z: null }'),
      },
      {
        line: "A target's unsent values stay as they are, and aren't preprocessed, overwritten or decoded again.",
        covers: ({ node, stored }) =>
          stored !== undefined && /overwrite\((promoted|shortened|reordered)/.test(node.source),
      },
      {
        line: 'Behind a form parser that has lost what matters, such as the gaps between indexes, the answer is a 500',
        covers: ({ input, after }) =>
          input.parsedBody !== undefined && after.text.includes('An earlier body parser has'),
      },
      {
        line: 'A parsed list that has kept its gaps binds by its indexes.',
        covers: ({ input }) => hasGaps(input.parsedBody),
      },
      {
        line: 'A disallowed index also holds for a row that would land there.',
        covers: ({ declaration, before, after }) =>
          /disallowedFields.*\[\d\]"/.test(declaration) && after.text.length < before.text.length,
      },
      {
        line: 'and against markers and blank values',
        covers: (one) =>
          /allowedFields/.test(one.declaration) &&
          namesOf(one).some((name) => /^[_!]/.test(name) && one.before.text.includes(` ${name}: `)),
      },
    ],
  },
  {
    version: '0.2.0',
    commit: '2398c4c',
    corrections: [
      {
        line: 'From 0.3.0 on, [the session says](sessions.md#instances-of-your-own-classes) how each instance is stored',
        covers: ({ kind, node, before, after }) =>
          kind === 'session' &&
          node.source.includes('.instanceof(') &&
          after.value?.ok &&
          written({ ...after.value, stored: withoutMarks(after.value.stored) }) === before.text &&
          before.calls === after.calls,
      },
      {
        line: "A target's invalid value that no request can change",
        covers: ({ node, input, before, after }) =>
          (input.fits === false || mayRefuseOwnOutput(node) || after.text.includes('value at undeclared')) &&
          !acceptedOf(before) &&
          after.text.includes('which no request can change'),
      },
      {
        line: 'Within a `z.preprocess()`, the result is converted where its schema needs that',
        covers: ({ node, before }) => holds(node, 'preprocess') && !acceptedOf(before),
      },
      {
        line: 'A union with an option that no request can fill, such as `z.instanceof(URL)`, binds by its other options',
        covers: ({ node, before }) =>
          hasKind(node, 'union') &&
          /\.(custom|instanceof)\(/.test(node.source) &&
          before.text.includes('DefinitionError'),
      },
      {
        line: "around a tuple's rest with `bindAsync`",
        covers: (one) => one.declaration.startsWith('bindAsync') && holds(one.node, 'rest') && differsInOrderOnly(one),
      },
      {
        line: '`toJson` may call the test of a `z.custom()` more often.',
        covers: ({ kind, node, input, before, after }) =>
          kind === 'toJson' &&
          input.warm &&
          hasKind(node, 'union') &&
          node.source.includes('.custom(') &&
          before.text === after.text &&
          before.calls.length < after.calls.length,
      },
      {
        line: 'Within a `.catch()`, its issue has no `reqbind` key.',
        covers: ({ node, before, after }) =>
          holds(node, 'catch') &&
          before.text === after.text &&
          before.calls.replace(/, \["reqbind", (\{ code: .*?" \}|\[.*?"\])\]/g, '') === after.calls,
      },
      {
        line: "The checks of a target's union may run less often.",
        covers: ({ node, input, before, after }) =>
          input.target !== undefined &&
          hasKind(node, 'union') &&
          before.text === after.text &&
          before.calls.length > after.calls.length,
      },
      {
        line: 'Values, keys and errors keep their order: under two spellings of a path',
        covers: (one) => isText(one) && mixesSpellings(one),
      },
      {
        line: 'Within a `z.preprocess()`, the result is converted where its schema needs that',
        covers: (one) =>
          holds(one.node, 'preprocess') &&
          isBinding(one) &&
          (one.before.text.includes('"type_mismatch"') || hasFallback(one.node)),
      },
      {
        line: 'and `json.naming` applies',
        covers: ({ node, options, input }) =>
          holds(node, 'preprocess') && options.json?.naming && /is_admin/.test(written(input)),
      },
      {
        line: 'All that is sent for a field outside `allowedFields` is ignored.',
        covers: (one) => sendsOutsideAllowed(one),
      },
      {
        line: 'Fields below a union start an object where the target has a scalar.',
        covers: (one) =>
          one.input.target !== undefined &&
          hasOption(one.node, ({ kind, source }) => ['object', 'dictionary'].includes(kind) || source === 'z.json()') &&
          (sendsBelowScalar(one) || (/=\s*\{/.test(sentOf(one)) && !acceptedOf(one.before))),
      },
      {
        line: 'A scalar outside `allowedFields` keeps its value through a pipe or an overwrite.',
        covers: ({ node, declaration, input, before, after }) =>
          input.target !== undefined &&
          declaration.includes('{ allowedFields') &&
          declaration.includes('[*]') &&
          (holds(node, 'pipe', 'preprocess') || node.source.includes('.overwrite(')) &&
          before.calls === after.calls,
      },
      {
        line: 'Text under the name of a discriminated union is read as for an object',
        covers: (one) => isText(one) && holds(one.node, 'tagged') && sendsTextForTagged(one),
      },
      {
        line: 'A JSON number under a `dateTimeFormat` is read as it was written, and else by its value.',
        covers: (one) => holds(one.node, 'pattern') && hasInexactNumber(one),
      },
      {
        line: 'A number with a fraction is never a bigint',
        covers: (one) => holds(one.node, 'bigint') && /\d\.\d*[1-9]|e-/.test(sentOf(one)) && hasInexactNumber(one),
      },
      {
        line: '`limits.depth` holds for each value',
        covers: (one) => one.after.text.includes('(limits.depth)') && repeatsKey(one),
      },
      {
        line: 'an unknown key counts once towards `limits.errors`',
        covers: (one) => one.options.limits?.errors && one.after.text.includes('unknown_key') && repeatsKey(one),
      },
      {
        line: 'Values, keys and errors keep their order: under two spellings of a path',
        covers: (one) => spellsPathTwoWays(one) && (differsInOrderOnly(one) || holds(one.node, 'tuple')),
      },
      {
        line: 'in a map that is a whole form',
        covers: (one) => isText(one) && holds(one.node, 'map') && differsInOrderOnly(one),
      },
      {
        line: "A required union with a list, such as `z.array(z.string()).or(z.string())`, is `missing` if a form doesn't send it.",
        covers: (one) =>
          isText(one) &&
          hasOption(one.node, ({ kind }) => kind === 'list') &&
          countOf('"missing"', one.after) > countOf('"missing"', one.before),
      },
      {
        line: "Fields below a converter's value",
        covers: (one) =>
          isText(one) &&
          within(one.node).some((node) => has(node, 'converter') && spineOf(node).some(({ kind }) => kind === 'union')),
      },
      {
        line: "An `error` function's `input` has no `__proto__` or internal key.",
        covers: ({ kind, before, after }) =>
          kind === 'json' &&
          before.text === after.text &&
          before.calls.split('__proto__').length > after.calls.split('__proto__').length,
      },
      {
        line: "Fields below a converter's value",
        covers: (one) =>
          isText(one) &&
          sendsWholeAndBelow(one) &&
          within(one.node).some((node) => has(node, 'converter') && hasKind(node, 'union', 'dictionary')),
      },
      {
        line: "An `error` function's `input` has no `__proto__` or internal key.",
        covers: ({ node, before, after }) =>
          holds(node, 'tagged') && before.text === after.text && /error#.*"keys", \["__proto__"/.test(before.calls),
      },
      {
        line: "What a form doesn't touch stays as the provider gave it, also in a union",
        covers: ({ node, input, after }) =>
          hasOption(node, (option) => holds(option, 'pipe')) && keepsTarget(input.target, after),
      },
      {
        line: "A value of the wrong type isn't written.",
        covers: ({ input, after }) => input.fits === false && after.text.includes('it is text or bytes'),
      },
      {
        line: "An encoder gets only what has its output's types",
        covers: ({ kind, node, input, after }) =>
          kind === 'toJson' &&
          !input.fits &&
          /\.(codec|stringbool)\(/.test(node.source) &&
          /the output of its codec|fits no option/.test(after.text),
      },
      {
        line: 'Codecs are encoded wherever they stand',
        covers: ({ kind, node, before, after }) =>
          kind === 'toJson' &&
          node.source.includes('.codec(') &&
          (/encode: toText/.test(node.source) || hasKind(node, 'intersection') || node.source.includes('.pipe(')) &&
          acceptedOf(after) !== undefined &&
          (countOf('\\"', after) > countOf('\\"', before) ||
            after.calls.length > before.calls.length ||
            countOf('boxed', after) < countOf('boxed', before) ||
            countOf('00', after) < countOf('00', before)),
      },
      {
        line: "An encoder gets only what has its output's types",
        covers: ({ kind, node, input, before, after }) =>
          kind === 'toJson' &&
          !input.fits &&
          node.source.includes('.codec(') &&
          (/it is null|it is missing/.test(after.text) || countOf('null', after) < countOf('null', before)),
      },
      {
        line: '`toJson` may call the test of a `z.custom()` more often.',
        covers: ({ kind, node, before, after }) =>
          kind === 'toJson' &&
          within(node).some(({ source }) => /^z\d*\.codec\(.*\.custom\(/.test(source)) &&
          before.text === after.text &&
          before.calls.length < after.calls.length,
      },
      {
        line: "An object's `toJSON` gives what its schema has no name for",
        covers: ({ kind, node, input }) =>
          kind === 'toJson' &&
          !input.fits &&
          (hasKind(node, 'object', 'dictionary') || node.source.includes('.json(')) &&
          written(input).includes('Money('),
      },
      {
        line: 'judged by `null`s, defaults and checks such as `.regex()`',
        covers: ({ kind, node, before, after }) =>
          kind === 'toJson' &&
          hasOption(node, ({ source }) =>
            /\.(min|max|regex|length|positive|email|uuid|url|iso|templateLiteral)\b/.test(source),
          ) &&
          before.text !== after.text &&
          Boolean(acceptedOf(before) && acceptedOf(after)),
      },
      {
        line: 'a union with `null` writes what `.nullable()` writes',
        covers: ({ kind, node, input, before }) =>
          kind === 'toJson' &&
          !input.fits &&
          /z\d*\.(null|undefined|never|void)\(/.test(node.source) &&
          before.text.includes('fits no option'),
      },
      {
        line: '`toJson` may call the test of a `z.custom()` more often.',
        covers: ({ kind, node, before, after }) =>
          kind === 'toJson' &&
          hasOption(node, (option) => holds(option, 'write-only') && holds(option, 'custom')) &&
          before.text === after.text &&
          before.calls.length < after.calls.length,
      },
      {
        line: 'A union is written by the option that could have made the value',
        covers: ({ kind, node, before, after }) =>
          kind === 'toJson' &&
          hasOption(node, (option) => hasKind(option, 'object') && holds(option, 'optional', 'default')) &&
          (holds(node, 'default') || before.text.includes('null')) &&
          /_json|\.codec\(|dateTimeFormat/.test(node.source) &&
          before.text.split(':').length === after.text.split(':').length &&
          Boolean(acceptedOf(before) && acceptedOf(after)),
      },
      {
        line: "Write-only fields stay out where they leaked: through a union's loose or transformed option",
        covers: ({ kind, node, input, before, after }) =>
          kind === 'toJson' &&
          !input.fits &&
          hasOption(node, (option) => hasKind(option, 'object')) &&
          Boolean(acceptedOf(before)) === Boolean(acceptedOf(after)),
      },
      {
        line: "An encoder gets only what has its output's types",
        covers: ({ kind, node, input, before }) =>
          kind === 'toJson' && !input.fits && holds(node, 'instance') && before.text.includes('\\"undefined\\"'),
      },
      {
        line: 'The test of a `z.custom()` may run less often.',
        covers: ({ node, before, after }) =>
          node.source.includes('.custom(') && onlyAddsCalls(before, after) && after.calls.length < before.calls.length,
      },
      {
        line: 'With a converter, the functions of a JSON body may run twice.',
        covers: (one) =>
          one.kind === 'json' && (holds(one.node, 'converter') || one.options.converters) && onlyRepeatsCalls(one),
      },
      {
        line: "Your checks also run on a stored value that has no mark, to find its codec's reading.",
        covers: ({ node, stored, before, after }) =>
          stored !== undefined && holds(node, 'instance', 'custom') && onlyAddsCalls(before, after),
      },
      {
        line: 'To find a guarded or read-only field, a form may encode a value once more.',
        covers: (one) =>
          isText(one) &&
          one.node.source.includes('.codec(') &&
          (holds(one.node, 'read-only') || /allowedFields/.test(one.declaration)) &&
          onlyAddsCalls(one.before, one.after),
      },
      {
        line: 'To find those, it also runs on the target.',
        covers: (one) =>
          editsTarget(one) &&
          (holds(one.node, 'preprocess') || one.node.source.includes('.overwrite(')) &&
          namesOf(one).some((name) => name.startsWith('_')) &&
          onlyAddsCalls(one.before, one.after),
      },
      {
        line: 'All that is sent for a field outside `allowedFields` is ignored.',
        covers: ({ declaration, before, after }) =>
          declaration.includes('{ allowedFields') &&
          onlyAddsCalls(after, before) &&
          callsOf(before).every((call) => call.startsWith('converter') || callsOf(after).includes(call)),
      },
      {
        line: '`z.object({ kind: Kind }).and(discriminatedUnion)` is read and written by the option that `kind` names.',
        covers: ({ node }) =>
          within(node).some(
            ({ kind, children: [left, right] }) =>
              kind === 'intersection' &&
              spineOf(left).some(({ fields }) => fields?.some(({ key }) => key === 'kind')) &&
              spineOf(right).some((one) => has(one, 'tagged')),
          ),
      },
      {
        line: "A `DefinitionError` names an intersection's field once.",
        covers: ({ node, before, after }) =>
          hasKind(node, 'intersection') &&
          before.thrown?.message.replace(/(field "\w+": )\1/, '$1') === (after.thrown?.message ?? null),
      },
      {
        line: 'A JSON number under a `dateTimeFormat` is read as it was written, and else by its value.',
        covers: ({ node, before, after }) =>
          holds(node, 'pattern') &&
          before.text.replaceAll('date, erhalten string', 'date, erhalten Zahl') ===
            after.text.replaceAll('date, erhalten string', 'date, erhalten Zahl'),
      },
      {
        line: 'Text under the name of a discriminated union is read as for an object',
        covers: (one) =>
          holds(one.node, 'tagged') &&
          (Object.keys(one.input.pathVariables ?? {}).some((name) => isWhole(one, name)) ||
            countOf('sent as name.field=value', one.after) > countOf('sent as name.field=value', one.before)),
      },
      {
        line: "JSON text edits a union's target that has a guarded field",
        covers: (one) =>
          editsTarget(one) &&
          hasOption(one.node, ({ kind }) => kind === 'object') &&
          (holds(one.node, 'read-only') || /allowedFields/.test(one.declaration)) &&
          /=\s*[[{]/.test(sentOf(one)),
      },
      {
        line: "A form that gives a union another option takes the old one's keys out of the model",
        covers: ({ node, input, before, after }) =>
          input.target !== undefined &&
          hasObjectOptions(node) &&
          written(before.value?.args?.v) === written(after.value?.args?.v) &&
          after.text.length < before.text.length,
      },
      {
        line: 'JSON text beside fields, as in `a={"b":1}&a.c=2`, is read in a union or a `.catch()` too',
        covers: (one) => hasFallback(one.node) && sendsWholeAndBelow(one) && /=\s*\{/.test(sentOf(one)),
      },
      {
        line: "A codec's instance survives the session anywhere in a schema",
        covers: ({ kind, node, before, after }) =>
          kind === 'session' &&
          within(node).some((one) => has(one, 'preprocess') && holds(one, 'instance')) &&
          written(before.value?.args) === written(after.value?.args),
      },
    ],
  },
];

/** The corrections that were made after a release. */
export const correctionsSince = (version: string): Correction[] =>
  RELEASES.slice(RELEASES.findIndex((one) => one.version === version)).flatMap(({ corrections }) => corrections);
