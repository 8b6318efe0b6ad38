// With `declaration`, all that a user may export has a type that can be named. This file is compiled, never run.
import {
  type Argument,
  bindingResult,
  cookieValue,
  createBinder,
  type Endpoint,
  endpoint,
  httpEntity,
  pathVariable,
  rawBody,
  reply,
  requestBody,
  requestParam,
  resolver,
} from 'reqbind';
import { type ClientArgs, type ClientResponse, createClient, toRequest } from 'reqbind/client';
import * as z from 'zod';

const Pet = z.object({ name: z.string(), age: z.int().default(0) });

export const me = resolver({ sid: cookieValue(z.string()) }, ({ sid }) => ({ sid }));
export const patch = endpoint({
  method: 'patch',
  path: '/{id}',
  args: {
    id: pathVariable(z.coerce.number()),
    sid: cookieValue(z.string()),
    pet: bindingResult(requestBody(Pet, { partial: true })),
    raw: rawBody(),
    me,
  },
  responses: { 200: Pet },
});
export const put = createBinder().endpoint({
  method: 'put',
  path: '/',
  args: { entity: httpEntity(Pet) },
  responses: { 204: z.void() },
});
export const route = patch.handle(() => ({ name: 'Rex', age: 1 }));
export const { handle, args, signature, operation, responses } = patch;
export const created = reply(201, { name: 'Rex' });
export const api = createClient({ patch, put }, { baseUrl: '/' });
export const call = api.patch;
export const answer = api.patch({ id: 1, pet: {} });
export const typed = (given: ClientArgs<typeof put>): Promise<ClientResponse<typeof put>> => api.put(given);
api.put({ entity: { body: { name: 'Rex' } } });
// @ts-expect-error A coerced value is required all the same
api.patch({ pet: {} });
// @ts-expect-error The arguments are required
api.put();

export const show = <S extends z.ZodType>(schema: S) =>
  endpoint({
    method: 'post',
    path: '/',
    args: { body: requestBody(schema), bare: schema, form: bindingResult(schema) },
    responses: { 200: schema },
  });
export const handlerOf = <S extends z.ZodType>(schema: S) => show(schema).handle;
export const resolverOf = <S extends z.ZodType>(schema: S) => resolver({ bare: schema }, (bound) => bound);
export const replyOf = <Body extends object>(body: Body) => reply(200, body);
export const clientOf = <S extends z.ZodType>(schema: S) => createClient({ show: show(schema) }, { baseUrl: '/' });
export const callOf = <S extends z.ZodType>(schema: S) => clientOf(schema).show;
export const clientFor = <All extends Record<string, Endpoint>>(all: All) => createClient(all, { baseUrl: '/' });
export const callFor = <E extends Endpoint>(one: E) => createClient({ one }, { baseUrl: '/' }).one;
export const requestFor = <E extends Endpoint>(one: E, given: ClientArgs<E>) => toRequest(one, given);
export const all: Endpoint[] = [patch, put];

// What a request carries has no say in assignments.
export let page = requestParam(z.int());
page = resolver(() => 1);
export const plain: Argument<number> = page;
