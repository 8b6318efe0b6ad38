// Deterministic data for all workloads.

export type Values = Record<string, unknown>;

const SEED = 20240229;
let seed = SEED;

/** Starts the sequence again. */
export function reseed(): void {
  seed = SEED;
}

function random(): number {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return seed / 2 ** 32;
}
export const int = (min: number, max: number): number => min + Math.floor(random() * (max - min + 1));
export const chance = (p = 0.5): boolean => random() < p;
export const pick = <T>(list: readonly T[]): T => list[int(0, list.length - 1)] as T;
export const times = <T>(n: number, make: (index: number) => T): T[] => Array.from({ length: n }, (_, i) => make(i));
export const hex = (n: number): string => times(n, () => int(0, 15).toString(16)).join('');
export const uuid = (): string => `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`;
export const shuffle = <T>(list: readonly T[]): T[] =>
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
export const words = (n: number): string => times(n, () => pick(WORDS)).join(' ');
export const sku = (): string => `SKU-${int(10000, 99999)}`;
export const price = (): number => int(100, 99999) / 100;
export const email = (): string => `${pick(WORDS)}.${hex(4)}@example.com`;
export const address = (): Values => ({
  street: `${int(1, 300)} ${words(1)} street`,
  city: pick(chance(0.25) ? ['Zürich', 'São Paulo', '東京'] : ['Leeds', 'Austin', 'New York', 'Lyon']),
  zip: `${int(10000, 99999)}`,
  country: pick(['US', 'GB', 'FR', 'JP']),
});

const FOREIGN = ['東京都', 'привет', 'größe', 'café', '안녕하세요', 'مرحبا', 'São', '🙂', '配送先'];
export const foreign = (n: number): string => times(n, () => pick(FOREIGN)).join(' ');
export const instant = (): string => new Date(1.7e12 + int(0, 3e10)).toISOString();

/** About 220 bytes of JSON. */
export const order = () => ({
  customer: { name: words(2), email: email(), age: int(18, 90) },
  address: address(),
  items: times(int(1, 3), () => ({ sku: sku(), qty: int(1, 20), price: price() })),
  gift: chance(),
  ...(chance() && { note: words(3) }),
});

/** About 145 bytes of JSON each, in ASCII only. */
export const products = (count: number): Values[] =>
  times(count, () => ({
    id: int(1, 9999999),
    sku: sku(),
    name: words(2),
    price: price(),
    status: pick(['draft', 'live', 'retired']),
    tags: times(int(1, 3), () => pick(WORDS)),
    stock: { qty: int(0, 5000), tracked: chance() },
  }));

export const mapValues = <Key extends string, From, To>(
  record: Readonly<Record<Key, From>>,
  map: (value: From, key: Key) => To,
): Record<Key, To> =>
  Object.fromEntries(Object.entries<From>(record).map(([key, value]) => [key, map(value, key as Key)])) as Record<
    Key,
    To
  >;
