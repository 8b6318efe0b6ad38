// The routes of cases.jsonl: path template -> { args, options?, view? }.
// `view` turns the bound arguments into what the case compares.
import {
  bindingResult,
  cookieValue,
  dateTimeFormat,
  httpEntity,
  jsonAlias,
  jsonProperty,
  modelAttribute,
  modelProvider,
  pathVariable,
  requestBody,
  requestHeader,
  requestParam,
  requestPart,
  signature,
} from 'reqbind';
import { xml } from 'reqbind/xml';
import * as z from 'zod';

// Any field of a Java bean may be null.
const bean = (shape) =>
  z.object(Object.fromEntries(Object.entries(shape).map(([key, schema]) => [key, schema.nullable()])));
const [text, int] = [z.string(), z.int32()];
const Colour = z.enum(['RED', 'GREEN']);
const Texts = z.record(text, text);
const MultiMap = z.record(text, z.array(text));

const declarations = {
  '/param/string': () => param(text),
  '/param/int': () => param(int),
  '/param/long': () => param(z.int64()),
  '/param/double': () => param(z.number()),
  '/param/boolean': () => param(z.boolean()),
  '/param/enum': () => param(Colour),
  '/param/date': () => param(z.date()),
  '/param/instant': () => param(z.date()),
  '/param/pattern': () => param(dateTimeFormat(z.date(), 'dd/MM/yyyy')),
  '/param/named': () => ({ args: { keyword: requestParam(text, 'q') } }),
  '/param/optional': () => ({ args: { n: requestParam(int.optional()), s: requestParam(text.optional()) } }),
  '/param/default': () => ({ args: { page: requestParam(int.default(1)), sort: requestParam(text.default('name')) } }),
  '/param/ints': () => param(z.array(int)),
  '/param/strings': () => param(z.array(text)),
  '/param/set': () => param(z.set(int)),
  '/param/map': () => ({ args: { all: requestParam(Texts) } }),
  '/param/multimap': () => ({ args: { all: requestParam(MultiMap) } }),
  '/implicit/simple': () => ({ args: { q: text, page: int } }),
  '/implicit/complex': () => ({ args: { address: address(), token: text } }),
  '/owners/{ownerId}/pets/{petId}': () => ({ args: { ownerId: pathVariable(int), pet: pathVariable(text, 'petId') } }),
  '/batch/{ids}': () => ({ args: { ids: pathVariable(z.array(int)) } }),
  '/all/{a}/{b}': () => ({ args: { all: pathVariable(Texts) } }),
  '/header/info': () => ({ args: { encoding: requestHeader(text, 'Accept-Encoding'), keepAlive: requestHeader(int) } }),
  '/header/list': () => ({ args: { tags: requestHeader(z.array(text), 'X-Tags') } }),
  '/header/default': () => ({ args: { retries: requestHeader(int.default(3), 'X-Retries') } }),
  '/header/date': () => ({ args: { since: requestHeader(z.date(), 'X-Since') } }),
  '/cookie': () => ({ args: { id: cookieValue(text, 'JSESSIONID'), visits: cookieValue(int.optional()) } }),

  '/body/user': () => ({ args: { user: requestBody(user()) }, options: withXml() }),
  '/body/team': () => ({
    args: {
      team: requestBody(
        bean({
          id: int,
          teamName: text,
          honors: z.array(text),
          members: z.array(user()),
          roles: z.record(text, user()),
        }),
      ),
    },
    options: withXml(),
  }),
  '/body/types': () =>
    body(
      bean({
        text,
        count: int,
        big: z.int64(),
        ratio: z.number(),
        flag: z.boolean(),
        colour: Colour,
        at: z.date(),
        numbers: z.array(int),
        labels: z.set(text),
        names: z.map(int, text),
        owner: user(),
      }),
    ),
  '/body/snake': () => ({
    ...body(bean({ firstName: text, loginCount: int })),
    options: { json: { naming: 'snake_case' } },
  }),
  '/body/any-case': () => ({
    ...body(bean({ firstName: text, age: int })),
    options: { json: { caseInsensitive: true } },
  }),
  '/body/tree': () => {
    const Node = z.object({
      name: text.nullable(),
      get children() {
        return z.array(Node).nullable();
      },
    });
    return body(Node);
  },
  '/body/animal': () =>
    body(
      z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('cat'), lives: int.nullable() }),
        z.object({ kind: z.literal('dog'), breed: jsonAlias(text.nullable(), 'Breed') }),
      ]),
    ),
  '/body/list': () => body(z.array(user())),
  '/body/map': () => body(Texts),
  '/body/text': () => body(text),
  '/body/bytes': () => body(z.instanceof(Uint8Array)),
  '/body/form': () => body(MultiMap),
  '/body/optional': () => ({ args: { user: requestBody(user().optional()) } }),
  '/body/with-params': () => ({
    args: { user: requestBody(user()), token: requestParam(text), arrays: requestParam(z.array(text).optional()) },
  }),
  '/body/with-model': () => ({ args: { user: requestBody(user()), address: address() } }),
  '/entity': () => ({
    args: { entity: httpEntity(user()) },
    view: ({ entity }) => ({ trace: entity.headers['x-trace'], user: entity.body }),
  }),

  '/model/order': () => ({ args: { order: modelAttribute(order()) } }),
  '/model/orders/{id}': () => ({ args: { order: modelAttribute(order()) } }),
  '/model/guarded': () => ({ args: { order: modelAttribute(order(), { disallowedFields: ['id', 'address.*'] }) } }),
  '/model/result': () => ({
    args: { order: bindingResult(modelAttribute(order())) },
    view: ({ order: { errors = [], submitted } }) => ({
      rejected: Object.fromEntries(errors.map(({ name }) => [name, submitted[name]])),
    }),
  }),
  '/model/prepared': () => ({
    args: { address: modelAttribute(address()) },
    options: {
      model: {
        address: modelProvider({ number: requestParam(int) }, ({ number }) => ({ city: 'Stored', zip: number })),
      },
    },
  }),

  '/upload/one': () => ({ args: { title: requestParam(text), file: requestParam(z.file()) } }),
  '/upload/many': () => ({ args: { files: requestParam(z.array(z.file())) } }),
  '/upload/part': () => ({ args: { meta: requestPart(user()), file: requestPart(z.file().optional()) } }),
  '/upload/count': () => ({ args: { count: requestPart(int) } }),
  '/upload/model': () => ({ args: { profile: modelAttribute(bean({ name: text, photo: z.file() })) } }),
};

function param(schema) {
  return { args: { v: requestParam(schema) } };
}
function body(schema) {
  return { args: { v: requestBody(schema) } };
}
function withXml() {
  return { messageConverters: [xml()] };
}
function user() {
  return bean({ name: jsonAlias(text, 'Name', 'name123'), age: int, gender: text, motto: jsonProperty(text, 'MOTTO') });
}
function address() {
  return bean({ city: text, zip: int });
}
function order() {
  return bean({
    id: int,
    customer: text,
    gift: z.boolean(),
    colour: Colour,
    total: z.number(),
    address: address(),
    items: z.array(bean({ sku: text, qty: int })),
    tags: z.array(text),
    sizes: z.array(int),
    notes: Texts,
    depots: z.record(text, address()),
  });
}

export const routes = Object.entries(declarations).map(([path, declare]) => {
  const { args, options, view = (bound) => bound } = declare();
  return { path, view, templated: signature(args, { ...options, path }), bare: signature(args, options) };
});

export const routeFor = (url) =>
  routes.find(({ path }) => new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`).test(url.split('?')[0]));
