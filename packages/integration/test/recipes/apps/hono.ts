import { Hono } from 'hono';
import { cloneRawRequest } from 'hono/request';
import { validator } from 'hono/validator';
import { requestBody } from 'reqbind';
import { bindHandler } from 'reqbind/fetch';
import * as z from 'zod';

const add = bindHandler({ pet: requestBody(z.object({ chip: z.bigint() })) }, ({ pet }) => new Response(`${pet.chip}`));

export const app = new Hono().post(
  '/pets',
  validator('json', (value) => value),
  async (c) => add(await cloneRawRequest(c.req)),
);
