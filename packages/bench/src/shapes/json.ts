// Valid JSON and XML bodies.
import { createBinder, jsonAlias, requestBody } from 'reqbind';
import * as z from 'zod';
import { chance, foreign, hex, instant, int, order, pick, price, products, times, words } from '../data.js';
import { fail } from '../peers/pipeline.js';
import { Order, Products, text } from '../schemas.js';
import { comment, element, event, eventSchema, postsWithLongIds, webhook } from './documents.js';
import { type JsonPeerOptions, jsonPeers, ZOD, zod } from './peers.js';
import { type Binder, bound, post, type Shape, textOf } from './shape.js';

interface BodyOptions<Wire> extends JsonPeerOptions<Wire> {
  /** The peers' schema, if they can't take reqbind's. */
  readonly wire?: z.ZodType<Wire>;
  readonly binder?: Binder;
  readonly count?: number;
}

async function body<Wire>(schema: z.ZodType, make: () => unknown, options: BodyOptions<Wire> = {}): Promise<Shape> {
  const { wire = schema as z.ZodType<Wire>, binder, count = 64 } = options;
  return {
    requests: times(count, () => post(make())),
    candidates: { reqbind: bound(requestBody(schema), binder), ...(await jsonPeers(wire, options)) },
  };
}

function union(): Promise<Shape> {
  const Method = z.union([
    z.object({ card: text(), cvc: text() }),
    z.object({ iban: text(), holder: text() }),
    z.object({ wallet: text() }),
  ]);
  const method = (): object =>
    pick([{ card: hex(16), cvc: hex(3) }, { iban: hex(22), holder: words(2) }, { wallet: words(1) }]);
  const make = (): object => ({ amount: price(), methods: times(3, method) });
  return body(z.object({ amount: z.number(), methods: z.array(Method) }), make, { closed: false });
}

function dates(): Promise<Shape> {
  const of = <When>(date: z.ZodType<When>) =>
    z.object({
      title: text(),
      createdAt: date,
      slots: z.array(z.object({ room: text(), seats: z.int(), from: date, to: date })),
    });
  const slot = (): object => ({ room: words(1), seats: int(1, 99), from: instant(), to: instant() });
  return body(of(z.date()), () => ({ title: words(3), createdAt: instant(), slots: times(3, slot) }), {
    wire: of(z.iso.datetime({ offset: true })),
    finish: ({ title, createdAt, slots }) => ({
      title,
      createdAt: new Date(createdAt),
      slots: slots.map(({ room, seats, from, to }) => ({ room, seats, from: new Date(from), to: new Date(to) })),
    }),
  });
}

function snake(): Promise<Shape> {
  const schema = z.object({
    fullName: jsonAlias(text(), 'name'),
    emailAddress: z.email(),
    isActive: z.boolean(),
    orderLines: z.array(z.object({ productCode: text(), unitPrice: z.number(), itemCount: z.int() })),
  });
  const make = (): object => ({
    [pick(['name', 'full_name'])]: words(2),
    email_address: `${hex(6)}@example.com`,
    is_active: chance(),
    order_lines: times(3, () => ({ product_code: hex(8), unit_price: price(), item_count: int(1, 9) })),
  });
  return body(schema, make, {
    binder: createBinder({ json: { naming: 'snake_case' } }),
    wire: z.object({
      name: text().optional(),
      full_name: text().optional(),
      email_address: z.email(),
      is_active: z.boolean(),
      order_lines: z.array(z.object({ product_code: text(), unit_price: z.number(), item_count: z.int() })),
    }),
    finish: (sent) => ({
      fullName: sent.full_name ?? sent.name ?? fail('no name'),
      emailAddress: sent.email_address,
      isActive: sent.is_active,
      orderLines: sent.order_lines.map((line) => ({
        productCode: line.product_code,
        unitPrice: line.unit_price,
        itemCount: line.item_count,
      })),
    }),
  });
}

async function int64(): Promise<Shape> {
  const lossless = await import('lossless-json');
  const big = (await import('json-bigint')).default({ useNativeBigInt: true });
  const schema = z.array(
    z.object({ id: z.int64(), author: z.int64(), text: text(), likes: z.int(), pinned: z.boolean() }),
  );
  const check = zod(schema);
  const number = (digits: string): bigint | number => (digits.length > 15 ? BigInt(digits) : Number(digits));
  return {
    requests: times(64, () => post(postsWithLongIds())),
    candidates: {
      reqbind: bound(requestBody(schema)),
      'lossless-json': (request) => check(lossless.parse(textOf(request), null, number)),
      'json-bigint': (request) => check(big.parse(textOf(request))),
    },
  };
}

function records(): Promise<Shape> {
  const Range = z.object({ min: z.number(), max: z.number() });
  return body(z.object({ labels: z.record(z.string(), text()), metrics: z.record(z.string(), Range) }), () => ({
    labels: Object.fromEntries(times(12, (at) => [`${words(1)}${at}`, words(2)])),
    metrics: Object.fromEntries(times(8, (at) => [`${words(1)}.${at}`, { min: price(), max: price() }])),
  }));
}

function tree(): Promise<Shape> {
  const Comment = z.object({
    id: z.int(),
    author: text(),
    text: text(),
    get replies() {
      return z.array(Comment);
    },
  });
  return body(Comment, () => comment(4));
}

/** The peers pick the declared fields by hand. */
function fewDeclared(): Promise<Shape> {
  const schema = z.object({
    action: z.enum(['opened', 'closed']),
    number: z.int(),
    repository: z.object({ id: z.int(), full_name: text() }),
    sender: z.object({ login: text(), id: z.int() }),
  });
  return body(schema, webhook, {
    wire: schema,
    closed: false,
    finish: ({ action, number, repository, sender }) => ({
      action,
      number,
      repository: { id: repository.id, full_name: repository.full_name },
      sender: { login: sender.login, id: sender.id },
    }),
  });
}

async function refined(): Promise<Shape> {
  const coupon = z
    .string()
    .trim()
    .transform((code) => code.toUpperCase());
  const schema = Order.extend({ coupon }).refine(({ gift, items }) => !gift || items.length < 9);
  const check = zod(schema);
  return {
    requests: times(64, () => post({ ...order(), coupon: ` ${words(1)}` })),
    candidates: { reqbind: bound(requestBody(schema)), [ZOD]: (request) => check(JSON.parse(textOf(request))) },
  };
}

async function xmlOrder(): Promise<Shape> {
  const [{ XMLParser }, { xml }] = [await import('fast-xml-parser'), await import('reqbind/xml')];
  const parser = new XMLParser({
    isArray: (name) => name === 'items',
    tagValueProcessor: (name, value) => (name === 'zip' ? undefined : value),
  });
  const check = zod(Order);
  return {
    requests: times(64, () => post(element('order', order()), 'application/xml')),
    candidates: {
      reqbind: bound(requestBody(Order), createBinder({ messageConverters: [xml()] })),
      'fast-xml-parser': (request) => check(parser.parse(textOf(request)).order),
    },
  };
}

export const jsonShapes = {
  'json-small': () => body(Order, order),
  'json-large': () => body(Products, () => products(700), { count: 8 }),
  'json-tagged': () => body(z.array(eventSchema()), () => times(10, event), { tag: 'type' }),
  'json-union': union,
  'json-dates': dates,
  'json-large-one-date': () =>
    body(z.object({ at: z.date(), products: Products }), () => ({ at: instant(), products: products(700) }), {
      count: 8,
      wire: z.object({ at: z.iso.datetime(), products: Products }),
      finish: ({ at, products }) => ({ at: new Date(at), products }),
    }),
  'json-snake': snake,
  'json-int64': int64,
  'json-records': records,
  'json-tree': tree,
  'json-unicode': () =>
    body(z.object({ title: text(), messages: z.array(z.object({ from: text(), text: text(1, 2000) })) }), () => ({
      title: foreign(3),
      messages: times(10, () => ({ from: foreign(1), text: foreign(20) })),
    })),
  'json-webhook': fewDeclared,
  'json-refine': refined,
  xml: xmlOrder,
};
