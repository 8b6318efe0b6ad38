import { bind, requestBody, requestParam, signature } from 'reqbind';

export const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
export const JSON_BODY = { 'content-type': 'application/json' };

export const form = (body, more = {}) => ({ method: 'POST', headers: FORM, body, ...more });
export const json = (body, more = {}) => ({
  method: 'POST',
  headers: JSON_BODY,
  body: typeof body === 'string' ? body : JSON.stringify(body),
  ...more,
});

/** A refusal in short: its errors as `name code`, after the status unless that is 400. */
export class Refused {
  constructor(readonly errors: string[]) {}
}
export const refused = (...errors) => new Refused(errors);

export const brief = (result) =>
  result.ok
    ? result.args
    : new Refused([
        ...(result.problem.status === 400 ? [] : [String(result.problem.status)]),
        ...result.problem.errors.map(({ name, code }) => `${name} ${code}`.trim()),
      ]);

export const outcome = (args, request, options?) => brief(bind(signature(args, options), request));

/** The value of one argument `v`, or its refusal. */
export function value(argument, request, options?) {
  const result = outcome({ v: argument }, request, options);
  return result instanceof Refused ? result : result.v;
}

export const param = (schema, query, options?) => value(requestParam(schema), { url: `/?${query}` }, options);
export const body = (schema, text, options?) => value(requestBody(schema), json(text), options);

export const messages = (args, request, options?) =>
  bind(signature(args, options), request).problem.errors.map(({ message }) => message);

export const typed = (type, body) => ({ headers: { 'content-type': type }, body });
export const hex = (digits) => Buffer.from(digits, 'hex');

export const nested = (depth, open = '[', close = ']') => `${open.repeat(depth)}1${close.repeat(depth)}`;

export const throughJson = (session) => JSON.parse(JSON.stringify(session));
