import { dateTimeFormat, jsonProperty } from 'reqbind';
import * as z from 'zod';

// Schemas of every construct, each with a maker of its outputs. A write-only place holds SECRET, and an
// undeclared one HASH. `pick(n)` gives a number below n.
//
// A node is { schema, make(how), open, binds, exact }:
//   open:  it takes keys or values that it doesn't name, so HASH would be declared there
//   binds: what is written of it binds again; exact: and gives the same value
// `how` is { plant, spoil }: add undeclared keys; make it only nearly valid.

const writeOnly = (schema) => jsonProperty(schema, { access: 'write-only' });
const isPlain = (value) => value?.constructor === Object;

class Collection {
  #items;
  constructor(items) {
    this.#items = items;
    this.session = 'HASH';
  }
  *[Symbol.iterator]() {
    yield* this.#items;
  }
  toJSON() {
    return this.#items;
  }
}

/** An instance whose fields are getters, and whose toJSON tells all. */
function entity(fields) {
  class Entity {
    row = 'HASH';
    toJSON() {
      return fields;
    }
  }
  for (const key of Object.keys(fields)) Object.defineProperty(Entity.prototype, key, { get: () => fields[key] });
  return new Entity();
}

export function generator(pick) {
  const oneOf = (...choices) => choices[pick(choices.length)];
  const some = (most, make) => Array.from({ length: pick(most + 1) }, (_, index) => make(index));
  let serial = 0;

  function node(schema, make, parts = [], traits = {}) {
    const { binds = true, exact = true, ...others } = traits as Record<string, boolean>;
    const [open, hasUnion] = ['open', 'hasUnion'].map((trait) => others[trait] || parts.some((part) => part[trait]));
    const made = (how) => {
      const value = make(how);
      if (!how.spoil || pick(12) > 0) return value;
      const stray = how.plant && !open ? { stray: 'HASH' } : 7;
      return oneOf(null, undefined, 7, stray, ...(how.plant && !open ? [[value], new Map([['k', value]])] : []));
    };
    return {
      schema,
      make: made,
      open,
      hasUnion,
      binds: binds && parts.every((part) => part.binds),
      exact: exact && binds && parts.every((part) => part.exact),
    };
  }

  const text = () => node(z.string(), (how) => (how.secret ? 'SECRET' : oneOf('a', 'b"\n', 'é\ud800')));
  const seconds = z.codec(z.int(), z.date(), { decode: (n) => new Date(n * 1000), encode: (date) => +date / 1000 });
  const scalar = () =>
    oneOf(
      text,
      text,
      () => node(z.number(), () => oneOf(1.5, 2)),
      () => node(z.boolean(), () => oneOf(true, false)),
      () => node(z.bigint(), () => 2n ** 62n),
      () => node(z.enum(['x', 'y']), () => oneOf('x', 'y')),
      () => node(z.date(), () => new Date(1000)),
      () => node(dateTimeFormat(z.date(), 'dd.MM.yyyy'), () => new Date(0)),
      () => node(seconds, () => new Date(2000)),
      () => node(z.unknown(), () => oneOf(1, { k: [true] }), [], { open: true }),
    )();

  function hidden(depth) {
    const inner = pick(3) ? text() : any(depth);
    const schema = oneOf(writeOnly(inner.schema), writeOnly(inner.schema).or(z.null())).optional();
    return { ...node(schema, (how) => inner.make({ ...how, secret: true }), [inner]), exact: false };
  }

  const fieldsOf = (depth) =>
    Object.fromEntries([
      ...some(3, () => [oneOf('a', 'b', 'fullName'), any(depth)]),
      ...some(1, () => [oneOf('password', 'pinCode'), hidden(depth)]),
    ]);

  function object(fields, rest?) {
    const plain = z.object(Object.fromEntries(Object.entries(fields).map(([key, one]) => [key, one.schema])));
    const make = (how) => {
      const value = Object.fromEntries(Object.entries(fields).map(([key, one]) => [key, one.make(how)]));
      if (rest) return { ...value, other: rest.make(how) };
      if (!how.plant) return value;
      return how.spoil && pick(4) === 0 ? entity(value) : { ...value, hash: 'HASH' };
    };
    const parts = [...Object.values(fields), ...(rest ? [rest] : [])];
    return node(rest ? plain.catchall(rest.schema) : plain, make, parts, { open: rest !== undefined });
  }

  const anObject = (depth) => object(fieldsOf(depth), pick(5) ? undefined : oneOf(any, hidden)(depth));
  const strictly = (how) => ({ ...how, plant: false });

  function list(depth) {
    const item = pick(10) ? any(depth) : hidden(depth);
    const items = (how) => some(3, () => item.make(how));
    const inList = (how) => (how.plant && how.spoil && pick(3) === 0 ? new Collection(items(how)) : items(how));
    const entries = (how) => items(how).map((value, index) => [`k${index}`, value]);
    // A field that is a list of write-only items is write-only, and so has to be optional.
    const made = (schema, make, traits?) => node(schema.optional(), make, [item], traits);
    return oneOf(
      () => made(z.array(item.schema), inList),
      () => made(z.array(item.schema), inList),
      () => made(z.set(item.schema), (how) => new Set(items(how)), { exact: false }),
      () =>
        made(z.tuple([item.schema]), (how) => [
          item.make(how),
          ...(how.plant && !how.inUnion && !how.spoil ? ['HASH'] : []),
        ]),
      () => made(z.record(z.string(), item.schema), (how) => Object.fromEntries(entries(how)), { open: true }),
      () => made(z.map(z.string(), item.schema), (how) => new Map(entries(how)), { open: true }),
      () =>
        made(z.record(z.enum(['k']), item.schema), (how) => ({
          k: item.make(how),
          ...(how.plant && { hash: 'HASH' }),
        })),
    )();
  }

  function union(depth) {
    const options = [any(depth), any(depth), ...some(1, () => any(depth))];
    // What only nearly fits one option may be a valid value of another that takes anything.
    const open = options.some((option) => option.open);
    const make = (how) =>
      oneOf(...options).make({ ...how, inUnion: true, ...(open && { plant: false, spoil: false }) });
    return node(z.union(options.map((option) => option.schema)), make, options, {
      hasUnion: true,
      exact: false,
      binds: !open,
    });
  }

  function tagged(depth) {
    const options = ['one', 'two'].map((tag) =>
      object({ ...fieldsOf(depth), type: { ...node(z.literal(tag), () => tag), make: () => tag } }),
    );
    const schemas = options.map((option) => option.schema);
    return node(z.discriminatedUnion('type', schemas as never), (how) => oneOf(...options).make(how), options, {
      hasUnion: true,
    });
  }

  function intersection(depth) {
    const left = oneOf(
      () => object(fieldsOf(depth)),
      () => tagged(depth),
      () => piped(depth),
    )();
    const key = `own${serial++}`;
    const right = object({ [key]: any(depth), ...(pick(2) && { [`${key}Secret`]: hidden(depth) }) });
    const loose = pick(3) === 0;
    const make = (how) => {
      const within = { ...how, spoil: false, plant: how.plant && !loose && !left.open };
      return { ...left.make(within), ...right.make(within) };
    };
    const sides = [left.schema, loose ? right.schema.loose() : right.schema];
    if (pick(2)) sides.reverse();
    // A loose side gives the other's fields as they were sent, which zod can't always merge.
    const traits = { open: loose || left.open, binds: !loose && !left.isPiped, exact: false };
    return node(z.intersection(sides[0], sides[1]), make, [left, right], traits);
  }

  /** Pipes whose sides have the same fields, which only one side may call write-only. */
  function piped(depth) {
    const fields = { a: text(), password: hidden(0) };
    const [guarded, plain] = [object(fields), z.object({ a: z.string(), password: z.unknown().optional() })];
    const inner = object(fieldsOf(depth));
    const made = oneOf(
      () => node(z.unknown().pipe(inner.schema), inner.make, [inner], { binds: false }),
      () => node(z.looseObject({}).pipe(inner.schema), inner.make, [inner], { binds: false }),
      () => node(guarded.schema.pipe(plain), guarded.make, [guarded]),
      () => node(plain.pipe(guarded.schema), guarded.make, [guarded]),
    )();
    return { ...made, isPiped: true };
  }

  function codec(depth) {
    const inner = any(depth);
    const stringify = (value) =>
      JSON.stringify(value ?? null, (_, one) =>
        typeof one === 'bigint' ? `${one}` : one instanceof Map || one instanceof Set ? [...one] : one,
      );
    const guarded = object({ a: text(), password: hidden(0) });
    const renamed = z.object({ name: z.string(), pw: z.unknown().optional() });
    return oneOf(
      () =>
        node(z.codec(z.string(), inner.schema, { decode: JSON.parse, encode: stringify }), inner.make, [inner], {
          binds: false,
        }),
      () =>
        node(
          z.preprocess((value) => value, inner.schema),
          inner.make,
          [inner],
          { binds: false },
        ),
      () =>
        node(
          z.codec(renamed, guarded.schema, {
            decode: ({ name, pw }) => ({ a: name, password: pw }),
            encode: ({ a, password }) => ({ name: a, pw: password }),
          }),
          guarded.make,
          [guarded],
        ),
    )();
  }

  function transformed(depth) {
    const inner = pick(2) ? anObject(depth) : any(depth);
    const change = oneOf(
      (value) => value,
      (value) => [value],
      // A key that is added to a record of unions has to fit one of the options.
      ...(inner.open && inner.hasUnion
        ? []
        : [(value) => (isPlain(value) ? { ...value, added: { n: 1 } } : value), (value) => ({ wrapped: { value } })]),
    );
    const schema = inner.schema.transform(change);
    const make = (how) => change(inner.make(strictly(how)));
    return node(pick(4) ? schema : schema.pipe(z.unknown()), make, [inner], { open: true, binds: false });
  }

  function wrapped(depth) {
    const inner = any(depth);
    return oneOf(
      () => node(inner.schema.nullable(), (how) => (pick(3) ? inner.make(how) : null), [inner]),
      () =>
        node(
          z.lazy(() => inner.schema),
          inner.make,
          [inner],
        ),
      () => node(jsonProperty(inner.schema, `named${serial++}`), inner.make, [inner]),
    )();
  }

  function any(depth) {
    if (depth <= 0) return scalar();
    const kinds = [
      scalar,
      anObject,
      anObject,
      list,
      list,
      union,
      union,
      tagged,
      intersection,
      piped,
      codec,
      transformed,
      wrapped,
    ];
    return oneOf(...kinds)(depth - 1);
  }

  /** The root's own access doesn't stop toJson, so the node is a field. */
  return (depth) => object({ root: any(depth) });
}
