// The longer documents of the JSON shapes.
import * as z from 'zod';
import { chance, hex, instant, int, pick, price, times, type Values, words } from '../data.js';
import { text } from '../schemas.js';

const EVENTS: [type: string, fields: z.ZodRawShape, make: () => Values][] = [
  ['view', { path: text(), ms: z.int() }, () => ({ path: `/${words(1)}`, ms: int(1, 9000) })],
  ['click', { x: z.int(), y: z.int(), target: text() }, () => ({ x: int(0, 999), y: int(0, 999), target: words(1) })],
  ['search', { q: text(), hits: z.int() }, () => ({ q: words(2), hits: int(0, 99) })],
  ['cart', { sku: text(), qty: z.int() }, () => ({ sku: hex(8), qty: int(1, 9) })],
  [
    'buy',
    { total: z.number(), currency: z.enum(['EUR', 'USD']) },
    () => ({ total: price(), currency: pick(['EUR', 'USD']) }),
  ],
  ['login', { user: text(), mfa: z.boolean() }, () => ({ user: words(1), mfa: chance() })],
  [
    'error',
    { message: text(), stack: z.array(text()) },
    () => ({ message: words(3), stack: times(2, () => words(2)) }),
  ],
  ['rate', { stars: z.int().min(1).max(5) }, () => ({ stars: int(1, 5) })],
];

export function eventSchema(): z.ZodType {
  const options: z.ZodObject[] = EVENTS.map(([type, fields]) =>
    z.object({ type: z.literal(type), id: text(), ...fields }),
  );
  return z.discriminatedUnion('type', options as [z.ZodObject]);
}

export function event(): Values {
  const [type, , make] = pick(EVENTS);
  return { type, id: hex(12), ...make() };
}

export const comment = (depth: number): Values => ({
  id: int(1, 1e6),
  author: words(1),
  text: words(6),
  replies: times(depth ? int(1, 3) : 0, () => comment(depth - 1)),
});

const LINKS = ['avatar', 'html', 'followers', 'gists', 'repos', 'events'];

const user = (): Values => ({
  login: words(1),
  id: int(1, 1e8),
  node_id: hex(20),
  ...Object.fromEntries(LINKS.map((key) => [`${key}_url`, `https://api.example.com/users/${hex(8)}/${key}`])),
  type: 'User',
  site_admin: false,
});

const commit = (): Values => ({
  id: hex(40),
  message: `${words(8)}\n\n"${words(5)}"`,
  timestamp: instant(),
  distinct: true,
  author: user(),
  added: [],
  modified: times(3, () => `src/${words(1)}.ts`),
  stats: { plus: int(0, 99), ratio: price() },
});

/** About 8 kB. */
export const webhook = (): Values => ({
  action: pick(['opened', 'closed']),
  number: int(1, 9999),
  commits: times(8, commit),
  repository: {
    id: int(1, 1e8),
    node_id: hex(20),
    full_name: words(2),
    private: false,
    owner: user(),
    description: words(12),
    license: null,
  },
  sender: user(),
});

function post(): string {
  const id = (): string => `${int(1, 8)}${int(1e8, 9e8)}${int(1e8, 9e8)}`;
  return `{"id":${id()},"author":${id()},"text":"${words(5)}","likes":${int(0, 999)},"pinned":${chance()}}`;
}

/** Text, since `JSON.stringify` can't write such integers. */
export const postsWithLongIds = (): string => `[${times(5, post)}]`;

export function element(name: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => element(name, item)).join('');
  const content =
    typeof value === 'object'
      ? Object.entries(value as object)
          .map((entry) => element(...entry))
          .join('')
      : value;
  return `<${name}>${content}</${name}>`;
}
