// Every schema and value that a property leaves out, in all packages. Each reason starts with its kind:
//
// - Limit: the manual states it, at the place that is named.
// - Weakness: the sampler can't make such a case, or the oracle can't judge it.
// - Fault: `toJson` or the client is known to be wrong. The exclusion goes with the mend.
//
// An exclusion is as narrow as it can be. A fault of binding is mended, and never listed here.
import type { Call } from '../grammar/callbacks.js';
import type { Entry } from '../grammar/forms.js';
import { wireSteps } from '../grammar/forms.js';
import { type Field, has, holds, isContainer, type Node, spineOf, syncSchemaOf, within } from '../grammar/node.js';
import type { Family } from '../grammar/rule.js';
import { type Place, zodResult } from '../grammar/sampler.js';
import { canonical, copyOf, Money, partsOf } from '../grammar/values.js';
import { leadsTo, rowOf } from './guarded.js';

// Guards, read-only and write-only fields

/** Weakness: `.catch((context) => context.value)` is the user's own way round a guard, and gives any type. */
export const ECHOING_CATCH: Family[] = ['echo'];

/** Limit (forms.md, "What a target may hold"): a schema that can have a target has no one-way transform. */
export const NOT_FOR_TARGETS: Family[] = ['transforms'];

/** The other options or sides of the unions or intersections around a place. */
const besides = ({ around, node: own }: Place & { node?: Node }, kind: Node['kind']): Node[] =>
  around.flatMap(({ node }, at) =>
    node.kind === kind ? node.children.filter((child) => child !== (around[at + 1]?.node ?? own)) : [],
  );

const takesAnyKey = (node: Node): boolean => holds(node, 'open');

/** Limit (limits.md, "More about guarded fields"): the other side of an intersection is loose, and so takes any key. */
export const isShared = (place: Place): boolean => besides(place, 'intersection').some(takesAnyKey);

/** Limit (limits.md, "More about guarded fields"): another option may take the place's key, or its JSON text, as its own data. */
export function hasRival(place: Place): boolean {
  const rivals = besides(place, 'union');
  const isText = place.around.some(({ node }) => has(node, 'jsonText', 'converter'));
  // What a pipe gets raw isn't merged with a loose side, which takes the key as its own.
  const isRaw = place.around.some(({ node }) => node.after !== undefined);
  return rivals.some(takesAnyKey) || (rivals.length > 0 && isText) || ((rivals.length > 0 || isRaw) && isShared(place));
}

/** Limit (json.md, "Writing other schemas"): the other side of an intersection copies the place's value to another key. */
export const isCopiedByOtherSide = (place: Place): boolean =>
  besides(place, 'intersection').some(
    (side) => holds(side, 'folded') || (holds(side, 'box') && holds(side, 'raw', 'open', 'custom')),
  );

/** Limit (json.md, "Writing other schemas"): the place is in the output of `.pipe(z.any())`, which declares every key. */
export const isInAnyOutput = ({ around }: Place): boolean => around.some(({ node }) => has(node, 'anyOutput'));

/** Limit (limits.md, "More about guarded fields"): a form may remove a row with its read-only fields. */
export function mayLoseRow({ path }: Place, entries: readonly Entry[]): boolean {
  const row = rowOf(path);
  return row.length > 0 && entries.some((entry) => leadsTo(entry.path, row));
}

/** Limit (limits.md, "More about guarded fields"): a fallback may have fewer rows, which go with their read-only fields. */
export const mayFallBackToFewerRows = ({ path, around }: Place): boolean =>
  around.some(({ node, depth }) => depth < rowOf(path).length && spineOf(node).some((one) => has(one, 'catch')));

/** Whether all options have this very field. One that declares the key in another way reads the target's value anew. */
const allDeclare = (union: Node, own: Field): boolean =>
  spineOf(union).every((node) =>
    node.kind === 'object'
      ? node.fields.some((field) => field.key === own.key && field.node.source === own.node.source)
      : ['union', 'check'].includes(node.kind) || has(node, 'optional'),
  );

/** Limit (limits.md, "More about guarded fields"): a subtype's own fields go when a form changes the subtype. */
export function mayChangeOption(place: Place, entries: readonly Entry[]): boolean {
  const { path, around } = place;
  const own = wireSteps(path);
  const isIgnored = (entry: Entry) =>
    !entry.mayStray && !hasRival(place) && own.every(({ name }, at) => wireSteps(entry.path)[at]?.name === name);
  return around.some(({ node, depth }) => {
    if (node.kind !== 'union' || depth >= path.length) return false;
    if (depth === path.length - 1 && path[depth].field?.access && allDeclare(node, path[depth].field)) return false;
    const union = path.slice(0, depth);
    const isWithin = (entry: Entry) => leadsTo(union, entry.path) && !leadsTo(entry.path, union);
    const isDocument = (entry: Entry) => leadsTo(entry.path, union) && /^[[{]/.test(entry.text);
    return entries.some((entry) => !isIgnored(entry) && (isWithin(entry) || isDocument(entry)));
  });
}

/** Limit (forms.md, "What a target may hold"): after a preprocess, a key schema that adds to a key adds to the target's again. */
export const rekeysTarget = (root: Node): boolean =>
  within(root).some(
    (node) => has(node, 'preprocess') && within(node).some(({ key }) => key?.source.includes('.concat(')),
  );

/** Weakness: a set's rows close up when two become equal, so the oracle can't follow a row by its index. */
export const isInSet = ({ around }: Place): boolean => around.some(({ node }) => has(node, 'set'));

// Targets and HTTP sessions

/** Limit (forms.md, "Targets and unsent fields"): a target is validated whole, and these may refuse their own output. */
export const refusesOwnOutput = (node: Node, output: unknown): boolean =>
  holds(node, 'xor', 'intersection') && !zodResult(syncSchemaOf(node), copyOf(output))?.success;

/** Limit (conversion.md, "Text"): where a map's key may be a number or a string, a form's `007` is the number 7. */
export const isBelowDigitsKey = ({ path, around }: Place): boolean =>
  around.some(({ node, depth }) => has(node, 'map') && path[depth]?.key === '007');

/** Weakness: the oracle can't tell whether a form's field within the node is for another option, side, key or text. */
export const mayRedirectField = (node: Node): boolean =>
  (node.kind === 'union' && (!has(node, 'tagged') || has(node, 'fallback'))) ||
  has(node, 'intersection', 'jsonText') ||
  (node.key !== undefined && has(node.key, 'folded'));

/** Limit (sessions.md, "The stored format"): an instance whose codec is within a preprocess comes back as plain data. */
export const storesInstanceInPreprocess = (node: Node, output: unknown): boolean =>
  within(node).some((one) => has(one, 'preprocess') && holds(one, 'instance')) &&
  partsOf(output).some((part) => part instanceof Money);

/** Limit (sessions.md, "The stored format"): a key that holds `undefined` isn't stored, and a bare `z.any()` needs it. */
export const storesUndefinedField = (output: unknown): boolean =>
  partsOf(output).some((part) => part && Object.hasOwn(part, 'boxed') && part.boxed === undefined);

// zod's verdict

/** Weakness: the oracle is zod, which has no converter for a whole object. */
export const UNKNOWN_TO_ZOD: Family[] = ['converters'];

/** Limit (conversion.md, "No value"): a JSON document of `null` counts as not sent. */
export const isNoBody = (json: unknown): boolean => json === null;

/** Weakness: these show a schema's function what wasn't sent, or keep from it what was. */
export const changesWhatIsShown = (node: Node): boolean => holds(node, 'pipe', 'prefault', 'intersection', 'read-only');

/** Weakness: the oracle runs synchronously, and zod itself may let a later option win while this one waits. */
export const mayBeOvertaken = (option: Node): boolean => holds(option, 'async');

/** Limit (src/json/fast-paths.ts): only the interpreter words the issues of an option that lost. */
export const wordsDroppedIssue = ({ kind }: Call, isAccepted: boolean): boolean => kind === 'error' && isAccepted;

/** Limit (src/json/fast-paths.ts): a converter may run before the checks of earlier fields, or after them. */
export const convertersFirst = (calls: readonly Call[]): Call[] =>
  calls.toSorted((one, other) => Number(other.kind === 'converter') - Number(one.kind === 'converter'));

/** Limit (src/json/fast-paths.ts): where one option takes a value as it is, another's converter may not be asked. */
export const mayConvertForLosingOption = ({ kind }: Call, root: Node): boolean =>
  kind === 'converter' &&
  within(root).some((node) => node.kind === 'union' && node.children.some((option) => holds(option, 'converter')));

/** Weaknesses: where the manual doesn't fix one result, the oracle notes a doubt and its run proves nothing. */
export const DOUBTS = {
  sharedConversion: "One side of an intersection sees what is converted for the other, and zod's sides run apart.",
  echoedConversion: 'A `.catch()` that echoes may get a scalar converted, and gets no read-only field.',
  readOnlyAfterPipe: "What a pipe's output side does with a read-only field is for the guards' property.",
  shortTuple: 'A nullable item past the end of a list may or may not count as not sent.',
  equalItems: 'Equal items of a set may be one before their checks, or after.',
  equalKeys: 'Of two spellings of one key the last counts, and the first may or may not be checked.',
  digitsAsKey: "Where a map's key may be a number or a string, '007' may be either.",
  otherSpelling: 'Other text that may be a date, a bigint or Base64 is for the tests of conversion.',
  blankText: 'Blank text is no value, and reading it so may or may not count as a conversion.',
  blankDiscriminator: 'A null or blank discriminator may be a wrong one, or one that was not sent.',
  xorOfConversions: 'The oracle does not measure which option of an xor needs less conversion.',
  overtakenOption: 'After a pipe or in a prefault, zod itself may let a later option win while an async one waits.',
  foreignKeys: "An option that only fills in its own fields may be no option, where the keys are another's.",
} as const;

// Writing

/** Limit (json.md, "Writing unions"): an open option's value, with a date under a codec's text field, is a faulty row of that codec. */
export const isTakenForFaultyRow = (
  node: { open: boolean; hasUnion: boolean },
  value: unknown,
  error: Error,
): boolean =>
  node.open &&
  node.hasUnion &&
  error.message.includes("doesn't fit the output of its codec") &&
  partsOf(value).some((part) => part instanceof Date);

/** Limit (json.md, "Writing other schemas"): a loose side keeps a key that a union dropped or a record renamed, and a codec may then encode it. */
export const mayKeepKeyOfCodecOption = (root: Node): boolean =>
  within(root).some(
    ({ kind, children }) =>
      kind === 'intersection' &&
      children.some(takesAnyKey) &&
      children.some((side) =>
        within(side).some(
          (one) => (one.kind === 'union' || (one.key && has(one.key, 'folded'))) && one.source.includes('z.codec('),
        ),
      ),
  );

/** Limit (json.md, "Writing unions"): a loose option's value goes to an option that declares more of its keys, though it lacks a default. */
export const hasLooseAndDefaultedOptions = (root: Node): boolean =>
  within(root).some(
    ({ kind, children }) =>
      kind === 'union' &&
      children.some(
        (one) =>
          takesAnyKey(one) && children.some((other) => other !== one && /\.(default|prefault)\(/.test(other.source)),
      ),
  );

// Parsers

/** Limit (json.md, "Keys"): a key `__proto__` never reaches an object. */
export const hasProtoKey = (json: string): boolean => json.includes('"__proto__"');

/** Weakness: `URLSearchParams` replaces bytes that aren't UTF-8, so it is no oracle for them. */
export const hasReplacedBytes = (params: URLSearchParams): boolean => `${[...params]}`.includes('\ufffd');

/** Weakness: escaped by a backslash, `";` can't be told from a browser's name that ends in a backslash. */
export const isAmbiguousWhenEscaped = (name: string): boolean => name.includes('";');

/** Limit (unit-testing.md): it is the programmer's error to read a file without `bindAsync`, or text from `parsedBody`. */
export const isProgrammersError = ({ message }: Error): boolean => /bindAsync|rawBody/.test(message);

// OpenAPI

/** Limit (openapi.md, "Corners"): the verdict is that of the user's own code, which no JSON Schema can express. */
export const INEXPRESSIBLE: Family[] = [
  'refinements',
  'async',
  'custom',
  'overwrites',
  'preprocess',
  'codecs',
  'pipes',
  'converters',
];

const keysOf = (side: Node) => spineOf(side).flatMap((node) => node.fields?.map(({ key }) => key) ?? []);

const isBranch = ({ kind }: Node) => kind !== 'leaf';

const isClosed = (side: Node) =>
  spineOf(side).every((node) =>
    node.kind === 'object'
      ? !has(node, 'open', ...(side === node ? [] : ['strict']))
      : !isContainer(node) && node.kind !== 'leaf',
  );

/** Limit (openapi.md, "Corners"): sides of an intersection that share a value mostly contradict each other. */
export const hasRivalSides = (root: Node): boolean =>
  within(root).some(({ kind, children: [left, right] }) => {
    if (kind !== 'intersection' || left === right) return false;
    return !isClosed(left) || !isClosed(right) || keysOf(left).some((key) => keysOf(right).includes(key));
  });

/** Limit (openapi.md, "Corners"): an xor counts an option that passes by a conversion, a `.catch()` or an ignored key. */
export const hasXorOfConversions = (root: Node): boolean =>
  within(root).some((node) => has(node, 'xor') && (node.children.some(isBranch) || holds(node, 'pattern')));

/** Limit (openapi.md, "Corners"): text may fit two options of an xor where JSON fits one. */
export const AMBIGUOUS_AS_TEXT: Family[] = ['xor'];

/** Limit (openapi.md, "Corners"): JSON Schema can't make two sides agree, or bound a date that is text. */
export const isBeyondJsonSchema = ({ message }: { message: string }): boolean =>
  /both sides of the intersection|expected date to be/.test(message);

/** Limit (openapi.md, "Corners"): the same for a date's bound within a union, whose error doesn't name the bound. */
export const hasBoundedDateOption = (root: Node): boolean =>
  within(root).some((node) => node.kind === 'union' && node.source.includes('z.date().min('));

/** Limit (openapi.md, "What holds"): to the document an alias and `__proto__` are unknown keys, but not to the binder. */
export const isUndocumentedKey = (key: string): boolean => key === '__proto__' || key.endsWith('Alias');

/** Limit (openapi.md, "What holds"): beside `a.b` the key `a` is unknown to the document, and JSON text to the binder. */
export const namesNestedObject = (key: string, listed: string[]): boolean =>
  !listed.includes(key) && listed.some((name) => name.startsWith(`${key}.`));

/** Limit (openapi.md, "Corners"): where OpenAPI has no notation, a description gives the rule. */
export const hasRuleInWords = (part: unknown): boolean =>
  /Each value is a list|under its path|is sent as JSON text|Required: |so must be: /.test(JSON.stringify(part));

/** Limit (openapi.md, "Corners"): only a description says that a record of the whole query has lists for all values. */
export const mixesLists = (node: Node): boolean =>
  within(node).some((one) => one.kind === 'union' && within(one).some(({ kind }) => kind === 'list'));

/** Weakness: a sample's JSON has aliases, long bigints as text, 20240229 as a number and null for no value, which a document doesn't show. */
export const SAMPLED_IN_OTHER_SPELLINGS: Family[] = [
  'names',
  'patternsAsNumbers',
  'bigints',
  'optional',
  'defaults',
  'catch',
  'xor',
  'intersections',
];

/** Weakness: a sampled set may hold equal records, which a client has no reason to send. */
export const isOfEqualItems = ({ keyword }: { keyword: string }): boolean => keyword === 'uniqueItems';

/** Weakness: an async check can't be asked while a document is made, and zod can't freeze a stray example in bytes. */
export const WITHOUT_EXAMPLES: Family[] = ['async', 'wrappers'];

/** Limit (conversion.md, "zod's own features"): what takes a parameter raw gets its text, and an example shows JSON. */
export const takesTextRaw = (node: Node): boolean => holds(node, 'raw', 'custom', 'preprocess');

/** Weakness: the serialiser of the tests knows no parameter that is spread over paths, or is the whole query. */
export const isSpreadParameter = ({ name, description = '' }: { name: string; description?: string }): boolean =>
  name === 'params' || /under its path/.test(description);

// The client

/** Limit (client.md, "Arguments" and "Reading"): these fields are meant not to arrive. */
export const ONE_WAY_FIELDS: Family[] = ['readOnly', 'writeOnly'];

const CHANGING: Family[] = [
  'transforms',
  'pipes',
  'preprocess',
  'codecs',
  'classes',
  'converters',
  'overwrites',
  'catch',
  'coerce',
  'defaults',
];

/** Weakness: the binder has its own order of options and its own merging, where zod is no oracle for a changed value. */
export const UNJUDGED_TOGETHER: Record<'plain' | 'unions' | 'intersections', Family[]> = {
  plain: ['unions', 'xor', 'intersections'],
  unions: [...CHANGING, 'xor', 'intersections'],
  intersections: [...CHANGING, 'unions', 'xor', 'records', 'unknown', 'open'],
};

/** Limit (client.md, "Sending"): a `null` that is left out is `undefined` to a schema that may refuse that. */
export const refusesUnsentNull = (node: Node, input: unknown): boolean =>
  input === null &&
  /\.exactOptional\(|z\.unknown\(\)\.pipe\(/.test(node.source) &&
  !zodResult(syncSchemaOf(node), undefined)?.success;

/** Weakness: an echoing `.catch()` gives what is no output, and an encoder gets only its output's types. */
export const echoesPastCodec = (node: Node): boolean => holds(node, 'echo') && node.source.includes('z.codec(');

/** Weakness: after a pipe, `z.coerce` makes text of a codec's box, which the sample's encoder can't make a box of again. */
export const coercesBox = (node: Node): boolean =>
  within(node).some((one) => one.after?.some((next) => next.source.includes('z.coerce.') && holds(next, 'box')));

/** Weakness: the sample's decoder also takes text that is no JSON, which its encoder never gives to an earlier stage. */
export const pipesToTextCodec = (node: Node): boolean =>
  within(node).some((one) => one.after?.some((next) => next.source.includes('decode: fromText')));

/** Limit (client.md, "Reading"): where a key may be a number or a string, `'007'` and 7 have one JSON. */
export const hasUnionKey = (node: Node): boolean => within(node).some(({ key }) => key?.source.includes('z.union'));

/** Limit (client.md, "Reading"): an option with a number reads the JSON of one with a bigint, and drops its other keys. */
export const hasBigintAndNumberOptions = (node: Node): boolean =>
  within(node).some(
    ({ kind, source, children }) =>
      kind === 'union' &&
      children.filter((option) => within(option).some((one) => one.kind === 'object')).length > 1 &&
      /bigint|int64/.test(source) &&
      /z\.(number|int|int32)\(/.test(source),
  );

/** Limit (client.md, "Reading"): an option with text reads the JSON of one with a date, and drops the keys that only that one keeps. */
export const hasOpenOptionWithText = (node: Node): boolean =>
  within(node).some((one) => {
    const objects = one.kind === 'union' ? spineOf(one).filter(({ kind }) => kind === 'object') : [];
    const isRival = (open: Node, other: Node) =>
      other !== open &&
      open.fields.some(({ key, node }) => holds(node, 'date', 'bigint', 'bytes') && keysOf(other).includes(key));
    return objects.some((open) => has(open, 'open') && objects.some((other) => isRival(open, other)));
  });

/** Limit (client.md, "Reading"): a date such as `31/12/1999` is Base64 too, so it has the JSON of an option's bytes. */
export const hasBytesAndPatternOptions = (node: Node): boolean =>
  within(node).some((one) => one.kind === 'union' && holds(one, 'bytes') && holds(one, 'pattern'));

/** Limit (conversion.md, "No value"): JSON has no `undefined` item, so a list's comes back as `null` or is left out. */
export const hasUndefinedItem = (output: unknown): boolean => /undefined[,\]]/.test(canonical(output));

/** Limit (client.md, "Reading"; json.md, "Writing"): two options may have one JSON, undeclared keys are left out, and a transform's result is read by its schema. */
export const comesBackOnlyAsJson = (node: Node): boolean =>
  holds(node, 'loose') ||
  within(node).some((one) => has(one, 'anyOutput') && one.source.includes('.transform(')) ||
  within(node).some(({ kind }) => kind === 'union' || kind === 'intersection');
