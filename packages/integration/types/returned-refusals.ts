// Only compiled, never run.
import { type Argument, BindingError, guard, intercept, reply, resolver, type Scoped, scoped } from 'reqbind';

declare const ok: boolean;
declare const token: string;
const refusal = new BindingError({ status: 403, detail: 'No.' });

export const one: Scoped<number> = scoped({}, (_values, use) => (ok ? use(1) : refusal));
intercept([], (_call, next) => (ok ? next() : refusal));
intercept([], (_call, next) => (ok ? next() : { status: 304 }));
intercept([], () => ({ status: 200, headers: { etag: ok ? token : undefined } }));
// @ts-expect-error A reply is no answer.
intercept([], () => reply(304));
guard([], { g: resolver({}, () => token) });
// @ts-expect-error A reply refuses nothing.
guard([], { g: resolver({}, () => (ok ? { name: 'Ada' } : reply(403))) });
// @ts-expect-error Nor does ''.
guard([], { g: resolver({}, () => token && { name: 'Ada' }) });

// A refusal that is returned is no part of the value.
const row = resolver({}, () => (ok ? { id: 1 } : refusal));
const later = resolver({ row }, async ({ row }) => (ok ? row.id : refusal));
resolver({ later, own: resolver(() => (ok ? token : refusal)) }, ({ later, own }) => later.toFixed() + own.trim());

// That leaves other values as they were: a `name` is any text, and a generic resolver keeps its parameter.
resolver({ me: resolver({}, () => ({ name: 'Ada' })) }, ({ me }) => me.name === 'Bo');
export const constant = <T>(value: T): Argument<T> => resolver(() => value);
export const loaded = <T extends object>(load: () => Promise<T>): Argument<T> => resolver({}, load);
