import { bindParam, jsonAlias, jsonProperty } from 'reqbind';
import { z } from 'zod';
import { tell } from './callbacks.js';
import { PLAIN_STRING, textLeaf } from './leaves.js';
import { type Field, from, isContainer, type Node, written } from './node.js';
import { type Growth, type Rule, rule } from './rule.js';
import { below } from './sampler.js';
import { checked, optional, wrap } from './wrappers.js';

export const KEYS = ['a', 'b', 'c', 'isAdmin', 'user_id'];

export const field = (key: string, node: Node, more?: Partial<Field>): Field => ({
  key,
  node,
  jsonNames: [key],
  formName: key,
  ...more,
});

export interface ObjectOptions {
  /** Makes the schema of a shape, the schema of other keys, and an id. */
  readonly template?: (shape, rest, id) => unknown;
  readonly traits?: string[];
  readonly rest?: Node;
  readonly id?: number;
  /** The key of a field that is declared by a getter. */
  readonly getter?: string;
}

export function object(fields: Field[], options: ObjectOptions = {}): Node {
  const { template = (shape) => z.object(shape), traits = [], rest, id, getter } = options;
  const members = fields.map(({ key, node }) =>
    key === getter ? `get ${key}() { return ${node.source}; }` : `${key}: ${node.source}`,
  );
  return {
    kind: 'object',
    traits: [...traits, ...fields.flatMap(({ access }) => access ?? [])],
    fields,
    children: [...fields.map(({ node }) => node), ...(rest ? [rest] : [])],
    source: written(template, ['SHAPE', rest, id]).replace('"SHAPE"', () => `{ ${members.join(', ')} }`),
    make(get) {
      const shape = {};
      for (const { key, node } of fields) {
        if (key === getter) Object.defineProperty(shape, key, { enumerable: true, get: () => get(node) });
        else shape[key] = get(node);
      }
      return template(shape, rest && get(rest), id);
    },
    sample(sampler, place) {
      const [input, json] = [{}, {}];
      for (const one of fields) {
        const sample = sampler.of(
          one.node,
          below(place, { kind: 'field', key: one.key, name: one.formName, field: one }),
        );
        if (sample.input === undefined) continue;
        input[one.key] = sample.input;
        json[sampler.dice.pick(one.jsonNames)] = sample.json;
      }
      if (traits.includes('open') && sampler.dice.chance(0.6)) {
        const other = sampler.of(rest ?? textLeaf(), below(place, { kind: 'key', key: 'k1', name: 'k1' }));
        if (other.input !== undefined) [input.k1, json.k1] = [other.input, other.json];
      }
      return { input, json };
    },
  };
}

/** A field, perhaps under other names. Each is made of its key, so that no two fields share one. */
function namedField(key: string, { child, dice, allows }: Growth): Field {
  const node = child();
  const [naming, outside] = [dice.below(14), dice.chance(0.25) && allows('optional') ? optional : (same) => same];
  const named = (template, name: string, more) => field(key, outside(checked(node, template, name)), more);
  if (!allows('names') || naming > 2) return field(key, node);
  const name = key + ['_json', 'Alias', '_param'][naming];
  if (naming === 0) return named((s, name) => jsonProperty(s, name), name, { jsonNames: [name] });
  if (naming === 1) return named((s, name) => jsonAlias(s, name), name, { jsonNames: [key, name] });
  return named((s, name) => bindParam(s, name), name, { formName: name });
}

/** The access may stand on the field, or on an option, an item or the end of a pipe within it. */
function accessField(key: string, access: Field['access'], { child, dice, allows }: Growth): Field {
  const inner = child(dice.chance(0.7) ? { rule: PLAIN_STRING } : {});
  const marked = (node: Node): Node => ({
    ...checked(node, (s, given) => jsonProperty(s, { access: given }), access),
    makeTwin: (get) => get(node),
  });
  const listed = (node: Node): Node => ({
    kind: 'list',
    traits: [],
    children: [node],
    ...from((s) => s.array(), [node]),
    sample(sampler, place) {
      const { input, json } = sampler.of(node, below(place, { kind: 'row', key: 0, name: '0' }));
      return { input: [input], json: [json ?? null] };
    },
  });
  const ways = [
    () => marked(optional(inner)),
    () => optional(marked(inner)),
    () => (access === 'write-only' ? marked(inner) : optional(marked(inner))),
    () => (allows('defaults') ? marked(wrap(textLeaf(), (s) => s.default('user'), ['default'])) : undefined),
    () => (allows('unions') ? optional(wrap(marked(textLeaf()), (s) => s.or(z.null()), ['null'])) : undefined),
    () => (allows('arrays') ? optional(listed(marked(inner))) : undefined),
    () => (allows('pipes') ? optional(wrap(marked(textLeaf()), (s) => z.string().pipe(s), ['pipe'])) : undefined),
  ];
  return field(key, dice.pick(ways)() ?? ways[0](), { access });
}

/** In every object `role` is read-only and `password` write-only, so no option of a union has them otherwise. */
export function fieldsOf(growth: Growth, keys: readonly string[] = KEYS): Field[] {
  const { dice, allows, accessChance } = growth;
  const fields = dice.some(keys, 1, 3).map((key) => namedField(key, growth));
  if (dice.chance(accessChance) && allows('readOnly')) fields.push(accessField('role', 'read-only', growth));
  if (dice.chance(accessChance) && allows('writeOnly')) fields.push(accessField('password', 'write-only', growth));
  return [...growth.keep(fields, 0), ...(growth.notes ? [field('note', textLeaf())] : [])];
}

function styleOf({ dice, allows, child, id }: Growth): ObjectOptions {
  const style = dice.below(12);
  if (style < 2 && allows('strict')) {
    return style === 0 && allows('errors')
      ? { template: (shape, _rest, id) => z.strictObject(shape, { error: tell(id) }), traits: ['strict'], id }
      : { template: (shape) => z.strictObject(shape), traits: ['strict'] };
  }
  if (style === 2 && allows('open')) return { template: (shape) => z.looseObject(shape), traits: ['open'] };
  if (style === 3 && allows('open'))
    return { template: (shape, rest) => z.object(shape).catchall(rest), traits: ['open'], rest: child() };
  return {};
}

/** An object of any style, with `first` and some of the `keys`. */
export const objectRule = (keys: readonly string[] = KEYS, first: Field[] = []): Rule =>
  rule([], 22, (growth) => object([...first, ...fieldsOf(growth, keys)], styleOf(growth)));

/** A copy of any schema, with a converter. In a JSON body its lists and objects are now and then sent as text. */
function converted(inner: Node): Node {
  const node = checked(inner, (s) => s.describe('Converted.'));
  return {
    ...node,
    traits: ['converter'],
    source: `/* has converter(it, JSON.parse) */ ${node.source}`,
    sample(sampler, place) {
      const { input, json } = node.sample(sampler, place);
      const isText = isContainer(inner) && input !== undefined && sampler.dice.chance(0.3);
      return { input, json: isText ? JSON.stringify(input) : json };
    },
  };
}

export const OBJECTS: Rule[] = [
  objectRule(),
  rule(['converters'], 2, (growth) => {
    const node = object(fieldsOf(growth), { traits: ['converter'] });
    return { ...node, source: `/* has converter(it, JSON.parse) */ ${node.source}` };
  }),
  rule(['converters'], 3, ({ child }) => converted(child({ raw: true }))),
];
