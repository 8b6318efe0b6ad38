// Six deterministic request-binding workloads: { name, requests, expected }.
// expected[i] holds the values bound from requests[i]. For "invalid" it holds the
// sorted names of the bad parameters, and a binder returns [{ name, message }].

import {
  address,
  chance,
  email,
  hex,
  int,
  order,
  pick,
  price,
  products,
  reseed,
  shuffle,
  sku,
  times,
  uuid,
  type Values,
  words,
} from './data.js';
import { encode, FORM_TYPE, type RawRequest, request } from './requests.js';

const COUNT = 128;
const LARGE_COUNT = 64;

export type { RawRequest };

export type WorkloadName = 'query' | 'mixed' | 'json-small' | 'json-large' | 'form' | 'invalid';

export interface Workload {
  readonly name: WorkloadName;
  readonly requests: readonly RawRequest[];
  readonly expected: readonly unknown[];
}

export type Binder = (request: RawRequest) => unknown;
export type Binders = Record<WorkloadName, Binder>;

type Case = [RawRequest, unknown];

const postJson = (url: string, value: unknown): Case => [
  request('POST', url, { type: 'application/json', text: JSON.stringify(value) }),
  value,
];

function search(overrides: Values = {}): Case {
  const userId = int(1, 9999999);
  const sent = {
    q: `${words(int(1, 2))} ${pick(['& more', '50% off', 'café', 'a/b', '"new"'])}`,
    page: chance(0.75) ? int(1, 400) : undefined,
    size: chance(0.75) ? int(1, 100) : undefined,
    active: chance(0.5),
    sort: pick(['newest', 'oldest', 'price']),
    ids: times(int(1, 5), () => int(1, 99999)),
    ...overrides,
  };
  const tracking = { utm_source: pick(['newsletter', 'google', 'partner site']), gclid: hex(32) };
  const pairs = shuffle(Object.entries({ ...sent, ...tracking })).flatMap(([key, value]) =>
    [value ?? []].flat().map((item) => [key, item]),
  );
  const queryString = chance(0.5) ? encode(pairs) : encode(pairs).replaceAll('+', '%20');
  return [
    request('GET', `/users/${userId}/orders?${queryString}`, { pathVariables: { userId } }),
    { userId, ...sent, page: sent.page ?? 1, size: sent.size ?? 20 },
  ];
}

function invalid(): Case {
  const bad = shuffle<[string, unknown]>([
    ['page', pick(['abc', 0])],
    ['size', pick(['ten', 500])],
    ['active', 'maybe'],
    ['sort', 'random'],
    ['ids', [int(1, 999), 'x7']],
  ]).slice(0, 2);
  return [search(Object.fromEntries(bad))[0], bad.map(([name]) => name).sort()];
}

function mixed(): Case {
  const values = {
    projectId: int(1, 999999),
    limit: int(1, 200),
    order: pick(['asc', 'desc']),
    requestId: uuid(),
    apiVersion: int(1, 5),
    sid: hex(32),
  };
  const cookie = shuffle([
    `sid=${values.sid}`,
    `_ga=GA1.2.${int(1e8, 2e9)}.${int(16e8, 18e8)}`,
    `_gid=GA1.2.${int(1e8, 2e9)}.${int(16e8, 18e8)}`,
    `_fbp=fb.1.${int(16e8, 18e8)}000.${int(1e8, 2e9)}`,
    `csrftoken=${hex(40)}`,
    `theme=${pick(['dark', 'light'])}`,
    `locale=${pick(['en-US', 'fr-FR', 'ja-JP'])}`,
    `consent=${encodeURIComponent(JSON.stringify({ analytics: chance(0.5), ads: chance(0.5) }))}`,
  ]).join('; ');
  return [
    request('GET', `/projects/${values.projectId}/files?limit=${values.limit}&order=${values.order}`, {
      pathVariables: { projectId: values.projectId },
      headers: { 'x-request-id': values.requestId, 'x-api-version': values.apiVersion, cookie },
    }),
    values,
  ];
}

function form(): Case {
  const values = {
    name: words(2),
    email: email(),
    phone: `+1 555 ${int(1000000, 9999999)}`,
    age: int(18, 90),
    shipping: pick(['standard', 'express', 'pickup']),
    note: `${words(4)}, thanks!`,
    deliverOn: new Date(Date.UTC(2030, int(0, 11), int(1, 28))),
    newsletter: chance(0.5),
    address: address(),
    items: times(int(2, 4), () => ({ sku: sku(), qty: int(1, 20), price: price() })),
  };
  const { deliverOn, newsletter, address: where, items, ...scalars } = values;
  const text = encode([
    // as a browser sends it: brackets are percent-encoded, an unticked box is absent
    ...Object.entries(scalars),
    ['deliverOn', deliverOn.toISOString().slice(0, 10)],
    ...(newsletter ? [['newsletter', 'on']] : []),
    ...Object.entries(where).map(([key, value]) => [`address[${key}]`, value]),
    ...items.flatMap((item, i) => Object.entries(item).map(([key, value]) => [`items[${i}][${key}]`, value])),
  ]);
  return [request('POST', '/checkout', { type: FORM_TYPE, text }), values];
}

function workload(name: WorkloadName, count: number, make: () => Case): Workload {
  reseed();
  const cases = times(count, () => make());
  return { name, requests: cases.map(([raw]) => raw), expected: cases.map(([, values]) => values) };
}

export const workloads: readonly Workload[] = [
  workload('query', COUNT, search),
  workload('mixed', COUNT, mixed),
  workload('json-small', COUNT, () => postJson('/orders', order())),
  workload('json-large', LARGE_COUNT, () => postJson('/products', products(int(690, 710)))),
  workload('form', COUNT, form),
  workload('invalid', COUNT, invalid),
];
