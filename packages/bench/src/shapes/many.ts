// Many signatures in turn, as in an application, where no one of them has the runtime's caches to itself.
import { modelAttribute, requestBody } from 'reqbind';
import * as z from 'zod';
import { chance, int, mapValues, pick, price, times, type Values, words } from '../data.js';
import type { RawRequest } from '../requests.js';
import { text } from '../schemas.js';
import { jsonPeers } from './peers.js';
import { bound, type Candidate, type Candidates, get, post, postForm, type Shape } from './shape.js';
import { type Kit, type Model, params, parseFlatForm, parseQuery, plain, textPeers } from './text-peers.js';

type Field = [schema: (kit: Kit) => z.ZodType, make: () => unknown];
type Fields = [model: Model, make: () => Values];

interface Routed {
  readonly route: number;
  readonly request: RawRequest;
}

const ROUTES = 50;
const FIELDS: Field[] = [
  [() => text(), () => words(2)],
  [(kit) => kit.int().min(0), () => int(0, 9999)],
  [(kit) => kit.boolean(), () => chance()],
  [() => z.enum(['a', 'bb', 'ccc']), () => pick(['a', 'bb', 'ccc'])],
  [(kit) => kit.number(), price],
];

/** Four to eight fields, whose keys no other route has. */
function fieldsOf(route: number, nested: boolean): Fields {
  const fields = Object.fromEntries(
    times(int(4, 8), (at): [string, Field] => [
      `${words(1)}${route}x${at}`,
      nested && at === 2 ? fieldsOf(route, false) : pick(FIELDS),
    ]),
  );
  return [
    (kit) => z.object(mapValues(fields, ([schema]) => schema(kit))),
    () => mapValues(fields, ([, make]) => make()),
  ];
}

async function many(
  send: (values: Values) => RawRequest,
  candidatesOf: (model: Model) => Promise<Candidates>,
  nested = false,
): Promise<Shape<Routed>> {
  const routes = times(ROUTES, (route) => fieldsOf(route, nested));
  const handlers: Candidates[] = [];
  for (const [model] of routes) handlers.push(await candidatesOf(model));
  return {
    // So many take long to warm up.
    duration: 5,
    requests: times(4, () => routes.map(([, make], route) => ({ route, request: send(make()) }))).flat(),
    candidates: mapValues(handlers[0] as Candidates, (_, name): Candidate<Routed> => {
      const table = handlers.map((handler) => handler[name]);
      return ({ route, request }) => (table[route] as Candidate)(request);
    }),
  };
}

export const manyShapes = {
  'many-query': () =>
    many(
      (values) => get(Object.entries(values)),
      async (model) => ({ reqbind: params(model), ...(await textPeers(model, parseQuery)) }),
    ),
  'many-form': () =>
    many(postForm, async (model) => ({
      reqbind: bound(modelAttribute(model(plain))),
      ...(await textPeers(model, parseFlatForm)),
    })),
  'many-json': () =>
    many(
      post,
      async (model) => ({ reqbind: bound(requestBody(model(plain))), ...(await jsonPeers(model(plain))) }),
      true,
    ),
};
