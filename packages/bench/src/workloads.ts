// Six deterministic request-binding workloads: { name, requests, expected }.
// expected[i] holds the values bound from requests[i]. For "invalid" it holds the
// sorted names of the bad parameters, and a binder returns [{ name, message }].

const COUNT = 128;
const LARGE_COUNT = 64;

/** A request as an HTTP parser and a router hand it over. */
export interface RawRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly pathVariables: Readonly<Record<string, string>>;
  readonly body: Buffer | undefined;
}

export type WorkloadName = 'query' | 'mixed' | 'json-small' | 'json-large' | 'form' | 'invalid';

export interface Workload {
  readonly name: WorkloadName;
  readonly requests: readonly RawRequest[];
  readonly expected: readonly unknown[];
}

export type Binder = (request: RawRequest) => unknown;
export type Binders = Record<WorkloadName, Binder>;

type Case = [RawRequest, unknown];
type Values = Record<string, unknown>;

let seed = 0;
function random(): number {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return seed / 2 ** 32;
}
const int = (min: number, max: number): number => min + Math.floor(random() * (max - min + 1));
const chance = (p: number): boolean => random() < p;
const pick = <T>(list: readonly T[]): T => list[int(0, list.length - 1)] as T;
const times = <T>(n: number, make: (index: number) => T): T[] => Array.from({ length: n }, (_, i) => make(i));
const hex = (n: number): string => times(n, () => int(0, 15).toString(16)).join('');
const uuid = (): string => `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`;
const shuffle = <T>(list: readonly T[]): T[] =>
  list
    .map((item) => [random(), item] as const)
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

const WORDS = [
  'red',
  'oak',
  'steel',
  'lamp',
  'table',
  'linen',
  'garden',
  'travel',
  'kettle',
  'winter',
  'cable',
  'shelf',
];
const words = (n: number): string => times(n, () => pick(WORDS)).join(' ');
const sku = (): string => `SKU-${int(10000, 99999)}`;
const price = (): number => int(100, 99999) / 100;
const email = (): string => `${pick(WORDS)}.${hex(4)}@example.com`;
const address = (): Values => ({
  street: `${int(1, 300)} ${words(1)} street`,
  city: pick(chance(0.25) ? ['Zürich', 'São Paulo', '東京'] : ['Leeds', 'Austin', 'New York', 'Lyon']),
  zip: `${int(10000, 99999)}`,
  country: pick(['US', 'GB', 'FR', 'JP']),
});

// Decoding from bytes gives what an HTTP parser gives: a flat string that is not internalised.
const flat = (text: string): string => Buffer.from(text, 'latin1').toString('latin1');
// Frozen, so a binder that converts in place cannot make later rounds cheaper.
const flatRecord = (record: Values): Record<string, string> =>
  Object.freeze(Object.fromEntries(Object.entries(record).map(([k, v]) => [k, flat(`${v}`)])));
const encode = (pairs: readonly unknown[][]): string => new URLSearchParams(pairs as [string, string][]).toString();

function request(
  method: string,
  url: string,
  {
    pathVariables = {},
    headers = {},
    type,
    text,
  }: { pathVariables?: Values; headers?: Values; type?: string; text?: string },
): RawRequest {
  const body = text === undefined ? undefined : Buffer.from(text); // a Buffer is a Uint8Array
  return Object.freeze({
    method,
    url: flat(url),
    headers: flatRecord({
      host: 'api.example.com',
      'user-agent':
        'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36',
      accept: 'application/json',
      'accept-encoding': 'gzip, deflate, br',
      'accept-language': 'en-US,en;q=0.9',
      ...headers,
      ...(body && { 'content-type': type, 'content-length': body.length }),
    }),
    pathVariables: flatRecord(pathVariables),
    body,
  });
}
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

const jsonSmall = (): Case =>
  postJson('/orders', {
    customer: { name: words(2), email: email(), age: int(18, 90) },
    address: address(),
    items: times(int(1, 3), () => ({ sku: sku(), qty: int(1, 20), price: price() })),
    gift: chance(0.5),
    ...(chance(0.5) && { note: words(3) }),
  });

// ASCII only.
const jsonLarge = (): Case =>
  postJson(
    '/products',
    times(int(690, 710), () => ({
      id: int(1, 9999999),
      sku: sku(),
      name: words(2),
      price: price(),
      status: pick(['draft', 'live', 'retired']),
      tags: times(int(1, 3), () => pick(WORDS)),
      stock: { qty: int(0, 5000), tracked: chance(0.5) },
    })),
  );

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
  return [request('POST', '/checkout', { type: 'application/x-www-form-urlencoded', text }), values];
}

function workload(name: WorkloadName, count: number, make: () => Case): Workload {
  seed = 20240229;
  const cases = times(count, () => make());
  return { name, requests: cases.map(([raw]) => raw), expected: cases.map(([, values]) => values) };
}

export const workloads: readonly Workload[] = [
  workload('query', COUNT, search),
  workload('mixed', COUNT, mixed),
  workload('json-small', COUNT, jsonSmall),
  workload('json-large', LARGE_COUNT, jsonLarge),
  workload('form', COUNT, form),
  workload('invalid', COUNT, invalid),
];
