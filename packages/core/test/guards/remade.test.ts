import {
  bind,
  bindingResult,
  converter,
  createBinder,
  jsonProperty,
  modelAttribute,
  modelProvider,
  signature,
} from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { form, value } from '../support.js';

const readOnly = (schema) => jsonProperty(schema, { access: 'read-only' });
const same = (given) => given;
const jsonText = (schema) =>
  z.codec(z.string(), schema, { decode: (text) => JSON.parse(text), encode: (data) => JSON.stringify(data) });
const edit = (schema, target, fields, options?) =>
  value(modelAttribute(z.object({ p: schema }), options), form(String(new URLSearchParams(fields))), {
    model: target && { v: modelProvider({}, () => ({ p: target })) },
  }).p;

const User = z.object({ name: z.string(), role: z.string().default('user') });
const ADMIN = { p: '{"name":"n","role":"admin"}' };
const NO_ROLE = { disallowedFields: ['p.role'] };

test("a guard holds within an option's codec or transform, and against the other options", () => {
  const stored = { name: 'o', role: 'vet' };
  expect(edit(jsonText(User).or(z.null()), stored, ADMIN, NO_ROLE)).toEqual({ name: 'n', role: 'vet' });
  expect(edit(jsonText(User.extend({ role: readOnly(z.string().optional()) })).or(z.null()), stored, ADMIN)).toEqual({
    name: 'n',
    role: 'vet',
  });
  expect(
    edit(
      z
        .string()
        .transform((text) => JSON.parse(text))
        .pipe(User)
        .or(z.literal('')),
      undefined,
      ADMIN,
      NO_ROLE,
    ),
  ).toEqual({ name: 'n', role: 'user' });
  expect(edit(jsonText(User).or(z.literal(false)), stored, { p: 'false' }, NO_ROLE)).toEqual(stored);
});

const Rows = z.array(z.object({ id: readOnly(z.int().optional()), n: z.string() }));
const [A, B] = [
  { id: 1, n: 'a' },
  { id: 2, n: 'b' },
];
const byName = (rows) => rows.toSorted((x, y) => (x.n < y.n ? -1 : 1));

test.each([
  ['codec', (code) => z.codec(Rows, Rows, { decode: code, encode: same })],
  ['overwrite', (code) => Rows.overwrite(code)],
])('rows that a %s drops or sorts take their read-only fields along', (_kind, through) => {
  expect(
    edit(
      through((rows) => rows.filter(({ n }) => n)),
      [A, B],
      'p[0].n=',
    ),
  ).toEqual([B]);
  expect(edit(through(byName), [A, B], 'p[0].n=z')).toEqual([B, { id: 1, n: 'z' }]);
});

test('a guarded row that a preprocess drops stays, and lends no other its values', () => {
  const schema = z.preprocess((rows) => rows.filter(({ n }) => n), z.array(z.object({ id: z.int(), n: z.string() })));
  expect(edit(schema, [A, B], 'p[0].n=', { disallowedFields: ['p[*].id'] })).toEqual([B, A]);
});

test('a preprocess that sorts loses no unsent item', () => {
  expect(
    edit(
      z.preprocess((items) => items.toSorted(), z.array(z.string())),
      ['b', 'c', 'a'],
      'p[1]=d',
    ),
  ).toEqual(['a', 'b', 'd']);
});

test("a fallback within a preprocess leaves what allowedFields doesn't open", () => {
  const schema = z.preprocess(same, User.extend({ name: z.string().min(1) }).catch({ name: 'guest', role: 'guest' }));
  expect(edit(schema, { name: 'o', role: 'vet' }, 'p.name=', { allowedFields: ['p.name'] })).toEqual({
    name: 'guest',
    role: 'vet',
  });
});

test('JSON text for a tuple keeps its read-only fields', () => {
  expect(edit(z.tuple([Rows.element]), [A], { p: '[{"n":"x","id":9}]' })).toEqual([{ id: 1, n: 'x' }]);
});

test('a guard on an index holds for the row that closes up to it', () => {
  expect(edit(z.array(User), [], 'p[7].name=a&p[7].role=admin', { disallowedFields: ['p[0].role'] })).toEqual([
    { name: 'a', role: 'user' },
  ]);
});

test("an object's overwrite leaves unsent fields, and still derives others from sent ones", () => {
  const schema = z
    .object({ cents: z.int(), name: z.string(), initial: z.string() })
    .overwrite((data) => ({ ...data, cents: data.cents * 100, initial: data.name[0] }));
  expect(edit(schema, { cents: 500, name: 'old', initial: 'o' }, 'p.name=new')).toEqual({
    cents: 500,
    name: 'new',
    initial: 'n',
  });
});

test("a preprocess that can't take the target's values gets only what was sent", () => {
  const schema = z.preprocess(
    (data) => ({ ...data, tags: data.tags?.split(',') ?? [] }),
    z.object({ tags: z.array(z.string()), n: z.string() }),
  );
  expect(edit(schema, { tags: ['a'], n: 'o' }, 'p.n=x')).toEqual({ tags: ['a'], n: 'x' });
  expect(edit(schema, { tags: ['a'], n: 'o' }, 'p.tags=b,c')).toEqual({ tags: ['b', 'c'], n: 'o' });
});

class Money {
  constructor(readonly cents) {}
}
const Cents = z.codec(z.int(), z.instanceof(Money), {
  decode: (cents) => new Money(cents),
  encode: ({ cents }) => cents,
});

test("the provider's instance is copied by a codec in a union, and is never frozen", () => {
  const money = new Money(5);
  const copy = edit(Cents.or(z.null()), money, '');
  expect([copy, copy === money]).toEqual([money, false]);
  expect(Object.isFrozen(edit(z.instanceof(Money).readonly(), money, ''))).toBe(false);
});

test.each([
  z.instanceof(Buffer),
  z.codec(z.base64(), z.instanceof(Buffer), {
    decode: (text) => Buffer.from(text, 'base64'),
    encode: (bytes) => bytes.toString('base64'),
  }),
])('a Buffer survives a session store (%#)', (p) => {
  const step = createBinder({ sessionAttributes: ['v'] }).signature({ v: z.object({ p }) });
  const session = {};
  bind(step, form('p=YQ%3D%3D', { session }));
  expect(bind(step, { session: JSON.parse(JSON.stringify(session)) }).args.v.p).toStrictEqual(Buffer.from('a'));
});

test('an instance survives a session store, though its stored text would do for another option', () => {
  const Text = z.codec(z.string().regex(/^\d+$/), z.instanceof(Money), {
    decode: (text) => new Money(Number(text)),
    encode: ({ cents }) => String(cents),
  });
  const step = createBinder({ sessionAttributes: ['v'] }).signature({
    v: z.object({
      a: Text.or(z.string()),
      b: Text.or(z.string()),
      c: Text.or(z.custom((given) => typeof given === 'string')),
    }),
  });
  const session = {};
  bind(step, form('a=120&b=free&c=7', { session }));
  expect(bind(step, { session: JSON.parse(JSON.stringify(session)) }).args.v).toStrictEqual({
    a: new Money(120),
    b: 'free',
    c: new Money(7),
  });
});

test.each([
  ["another codec's output", jsonText(z.object({ c: Cents }))],
  ['an option that a later one would do without', z.object({ c: Cents }).or(z.object({}))],
])('an instance within %s survives a session store', (_where, p) => {
  const step = createBinder({ sessionAttributes: ['v'] }).signature({
    v: z.object({ p }),
  });
  const session = {};
  bind(step, form('p={"c":5}', { session }));
  expect(bind(step, { session: JSON.parse(JSON.stringify(session)) }).args.v).toStrictEqual({ p: { c: new Money(5) } });
});

const Login = z.object({ user: z.string(), pin: jsonProperty(z.string(), { access: 'write-only' }) });
test.each([
  ['p', z.union([Login, z.object({ token: z.string() })])],
  ['p[0]', z.preprocess(same, z.array(Login))],
])("JSON text in %s that may hold a write-only field isn't shown again", (name, p) => {
  const declared = signature({ v: bindingResult(modelAttribute(z.object({ n: z.int(), p }))) });
  const { v } = bind(
    declared,
    form(String(new URLSearchParams({ n: 'x', [name]: '{"user":"a","pin":"SECRET"}' }))),
  ).args;
  expect(v.submitted.n).toBe('x');
  expect(JSON.stringify(v)).not.toContain('SECRET');
});

test("a write-only field that a codec's piped input declares is in no draft, wherever the codec puts it", () => {
  const p = z.codec(z.unknown().pipe(Login), z.object({ boxed: z.any() }), {
    decode: (boxed) => ({ boxed }),
    encode: ({ boxed }) => boxed,
  });
  const model = { v: modelProvider({}, () => ({ p: { boxed: { user: 'a', pin: 'SECRET' } } })) };
  const { v } = bind(
    signature({ v: bindingResult(modelAttribute(z.object({ n: z.int(), p }))) }, { model }),
    form('n=x'),
  ).args;
  expect([v.ok, JSON.stringify(v).includes('SECRET')]).toEqual([false, false]);
});

test("a guard that names a field of a codec's input holds against the other options", () => {
  const Boxed = z.codec(z.object({ kind: z.string(), note: z.string().optional() }), z.object({ boxed: z.any() }), {
    decode: (boxed) => ({ boxed }),
    encode: ({ boxed }) => boxed,
  });
  const [schema, stored, options] = [z.string().or(Boxed), { boxed: { kind: 'a' } }, { disallowedFields: ['p.kind'] }];
  for (const fields of [{ p: 'x' }, { p: '' }, { '!p': '', '_p.kind': 'on' }])
    expect(edit(schema, stored, fields, options)).toEqual(stored);
  expect(edit(schema, stored, { 'p.note': 'n' }, options)).toEqual({ boxed: { kind: 'a', note: 'n' } });
  expect(edit(schema, stored, { p: 'x' })).toBe('x');
});

test("a codec's instance keeps its class under a guard, and is refused if its guarded field is forged", () => {
  class Money {
    constructor(
      readonly cents: number,
      readonly isPaid: boolean,
    ) {}
  }
  const Input = z.object({ euros: z.number(), isPaid: z.boolean() });
  const [decode, encode] = [
    ({ euros, isPaid }) => new Money(euros * 100, isPaid),
    ({ cents, isPaid }) => ({ euros: cents / 100, isPaid }),
  ];
  const Price = z.codec(Input, z.instanceof(Money), { decode, encode });
  const [stored, options] = [new Money(500, false), { disallowedFields: ['p.isPaid'] }];
  for (const schema of [Price, z.literal('free').or(Price)])
    expect(edit(schema, stored, { 'p.euros': '7', 'p.isPaid': 'on' }, options)).toStrictEqual(new Money(700, false));
  const Text = z.codec(z.string(), z.instanceof(Money), { decode: (text) => decode(JSON.parse(text)), encode: String });
  expect(edit(Text, stored, { p: '{"euros":7,"isPaid":false}' }, options)).toStrictEqual(new Money(700, false));
  expect(edit(Text, stored, { p: '{"euros":7,"isPaid":true}' }, options)).toBeUndefined();
});

test("JSON text edits a union's target around its locked field", () => {
  const WithId = User.extend({ role: readOnly(z.string().optional()) });
  for (const [option, options] of [[User, NO_ROLE], [User, { allowedFields: ['p.name'] }], [WithId]])
    for (const other of [z.literal('none'), z.string()])
      expect(edit(option.or(other), { name: 'o', role: 'vet' }, ADMIN, options)).toEqual({ name: 'n', role: 'vet' });
});

test("a fallback on a codec's input side keeps the target's guarded field", () => {
  const Input = z.object({ name: z.string(), role: z.string() }).catch({ name: 'none', role: 'guest' });
  const Boxed = z.codec(Input, z.object({ boxed: z.any() }), {
    decode: (boxed) => ({ boxed }),
    encode: ({ boxed }) => boxed,
  });
  for (const options of [NO_ROLE, { allowedFields: ['p.name'] }])
    expect(edit(Boxed, { boxed: { name: 'o', role: 'vet' } }, { '_p.name': '' }, options)).toEqual({
      boxed: { name: 'none', role: 'vet' },
    });
});

test("a guard holds for a key as an intersection's record makes it, and the target's keys stay", () => {
  const Marked = z
    .record(
      z.string().overwrite((key) => `${key}!`),
      z.string(),
    )
    .and(z.object({}));
  const fields = { 'p.role': 'admin', 'p.name': 'n' };
  expect(edit(Marked, { 'role!': 'vet' }, fields, { disallowedFields: ['p.role!'] })).toEqual({
    'role!': 'vet',
    'name!': 'n',
  });
});

test("a preprocess can't put a list in place of a guarded object, or change a field that isn't allowed", () => {
  const stored = { name: 'o', role: 'vet!' };
  const twice = new URLSearchParams('p=a&p=b');
  expect(edit(z.preprocess(same, User.or(z.array(z.string()))), stored, twice, NO_ROLE)).toEqual(stored);
  const Marked = z.preprocess(same, User.extend({ role: z.string().overwrite((role) => `${role}!`) }));
  const fields = { _p: 'on', 'p.name': 'n', 'p.role': 'admin' };
  expect(edit(Marked, stored, fields, { allowedFields: ['p.name'] })).toEqual({ name: 'n', role: 'vet!' });
});

test('a codec after a pipe has its target edited field by field, and guarded', () => {
  const Boxed = z.codec(User, z.object({ boxed: z.any() }), {
    decode: (boxed) => ({ boxed }),
    encode: ({ boxed }) => boxed,
  });
  for (const options of [undefined, NO_ROLE])
    expect(edit(z.unknown().pipe(Boxed), { boxed: { name: 'o', role: 'vet' } }, { 'p.name': 'n' }, options)).toEqual({
      boxed: { name: 'n', role: 'vet' },
    });
});

test('a draft has no write-only field of a codec after a pipe, or of a pipe that meets itself', () => {
  const Login = z.object({ password: jsonProperty(z.string(), { access: 'write-only' }) });
  const Boxed = z.codec(Login, z.object({ boxed: z.any() }), {
    decode: (boxed) => ({ boxed }),
    encode: ({ boxed }) => boxed,
  });
  const Piped = z.unknown().pipe(Login);
  for (const [schema, p] of [
    [z.unknown().pipe(Boxed), { boxed: { password: 'SECRET' } }],
    [Piped.and(Piped), { password: 'SECRET' }],
  ]) {
    const model = { v: modelProvider({}, () => ({ p, age: 1 })) };
    const { draft } = value(bindingResult(modelAttribute(z.object({ p: schema, age: z.int() }))), form('age=x'), {
      model,
    });
    expect(draft.age).toBe(1);
    expect(JSON.stringify(draft)).not.toContain('SECRET');
  }
});

test("another option's text can't replace a guarded object that has a converter", () => {
  const options = { converters: [converter(User, JSON.parse)], model: { v: modelProvider({}, () => ({ p: stored })) } };
  const stored = { name: 'o', role: 'vet' };
  expect(value(modelAttribute(z.object({ p: z.string().or(User) }), NO_ROLE), form('p=x'), options).p).toEqual(stored);
});

test("a read-only field of a codec's input holds against the other options", () => {
  const role = jsonProperty(z.string(), { access: 'read-only' }).optional();
  const Boxed = z.codec(z.object({ role }), z.object({ boxed: z.any() }), {
    decode: (boxed) => ({ boxed }),
    encode: ({ boxed }) => boxed,
  });
  expect(edit(Boxed.or(z.string()), { boxed: { role: 'a' } }, { p: 'x' })).toEqual({ boxed: { role: 'a' } });
  expect(edit(Boxed.or(z.string()), { boxed: {} }, { p: 'x' })).toBe('x');
});

test('a field outside allowedFields is not decoded again, though it was sent', () => {
  const cents = z.codec(z.int(), z.int(), { decode: (whole) => whole * 100, encode: (amount) => amount / 100 });
  const rows = z.unknown().pipe(z.array(z.object({ price: cents, note: z.string() })));
  const sent = { 'p[0].price': '3', 'p[0].note': 'n' };
  expect(edit(rows, [{ price: 500, note: '' }], sent, { allowedFields: ['p[*].note'] })).toEqual([
    { price: 500, note: 'n' },
  ]);
});

test("a disallowed key holds for what the record's key schema makes of it after a preprocess", () => {
  const settings = z.preprocess(same, z.record(z.string().trim(), z.string()));
  const sent = { 'p[ role]': 'admin', 'p[ theme]': 'dark' };
  expect(edit(settings, { role: 'user' }, sent, NO_ROLE)).toEqual({ role: 'user', theme: 'dark' });
  expect(edit(settings, undefined, sent, NO_ROLE)).toEqual({ theme: 'dark' });
});

test('beside a guard, either option of an object or a text codec edits the target, in either order', () => {
  const text = z.codec(z.string().regex(/^\w+\|\w+$/), User, {
    decode: (both) => ({ name: both.split('|')[0], role: both.split('|')[1] }),
    encode: ({ name, role }) => `${name}|${role}`,
  });
  for (const schema of [text.or(User), User.or(text)])
    for (const p of ['{"name":"n"}', 'n|admin'])
      expect(edit(schema, { name: 'o', role: 'vet' }, { p }, NO_ROLE)).toEqual({ name: 'n', role: 'vet' });
});

test("text for an option's instance is ignored where it would take a guarded field away", () => {
  const Url = z.codec(z.url(), z.instanceof(URL), { decode: (text) => new URL(text), encode: ({ href }) => href });
  const stored = { name: 'o', role: 'vet' };
  expect(edit(User.or(Url), stored, { p: 'http://example.com/' }, NO_ROLE)).toEqual(stored);
});

test("a marker doesn't clear what holds a codec with a read-only field in its input", () => {
  const Boxed = z.codec(z.object({ role: readOnly(z.string()).optional() }), z.object({ boxed: z.any() }), {
    decode: (boxed) => ({ boxed }),
    encode: ({ boxed }) => boxed,
  });
  const stored = { a: { boxed: { role: 'vet' } } };
  for (const schema of [z.record(z.string(), Boxed), z.object({ a: Boxed }).optional()])
    expect(edit(schema, stored, { _p: 'on' })).toEqual(stored);
  expect(edit(z.record(z.string(), Boxed), { a: { boxed: {} } }, { _p: 'on' })).toEqual({});
});

test("a marker doesn't clear a codec's list whose input's rows have a guarded field", () => {
  const Rows = z.codec(z.array(z.object({ role: z.string() })), z.array(z.string()), {
    decode: (rows) => rows.map(({ role }) => role),
    encode: (roles) => roles.map((role) => ({ role })),
  });
  const options = { disallowedFields: ['p.a.role'] };
  const cleared = (a, stored, guard?) => edit(z.object({ a }).optional(), { a: stored }, { _p: 'on' }, guard);
  expect(cleared(Rows, ['vet'], options)).toEqual({ a: ['vet'] });
  expect(cleared(Rows, ['vet'])).toBeUndefined();
});

test("text for an option's codec is ignored where its output has no place for a locked field", () => {
  const Label = z.codec(z.string(), z.object({ label: z.string() }), {
    decode: (label) => ({ label }),
    encode: ({ label }) => label,
  });
  const stored = { name: 'o', role: 'vet' };
  expect(edit(Label.or(User), stored, { p: 'x' }, NO_ROLE)).toEqual(stored);
  expect(edit(Label.or(User.extend({ role: readOnly(User.shape.role) })), stored, { p: 'x' })).toEqual(stored);
  expect(edit(Label.or(User), stored, { p: 'x' })).toEqual({ label: 'x' });
});
