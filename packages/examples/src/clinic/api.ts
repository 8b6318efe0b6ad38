import { type RequestHandler, Router } from 'express';
import {
  type Args,
  cookieValue,
  createBinder,
  requestBody,
  requestHeader,
  requestParam,
  type Signature,
  signature,
  toJson,
} from 'reqbind';
import { bindHandler } from 'reqbind/express';
import type { Operation } from 'reqbind/openapi';
import { xml } from 'reqbind/xml';
import * as z from 'zod';
import { findOwner, ownerId, ownerProvider } from './owner-provider.js';
import { Pet, type Records, Species } from './records.js';

const PetPage = z.object({ page: z.int(), pets: z.array(Pet) });
const Photo = z.object({ caption: z.string(), fileName: z.string(), type: z.string(), bytes: z.int() });

/** Hears what each request was bound to. */
export type OnBound = (args: unknown) => void;

/** The JSON API, and its operations for the OpenAPI document. */
export function clinicApi(records: Records, onBound?: OnBound): { router: Router; operations: Operation[] } {
  const router = Router();
  const operations: Operation[] = [];
  const ofOwner = createBinder({ model: { owner: ownerProvider(records) }, messageConverters: [xml()] });

  function route<Values, Answer extends z.ZodType>(
    about: {
      method: 'get' | 'post';
      path: string;
      summary: string;
      signature: Signature<Values>;
      status: number;
      answer: Answer;
    },
    handle: (args: Args<Signature<Values>>) => z.output<Answer>,
  ): void {
    const { status, answer, ...operation } = about;
    operations.push({ ...operation, responses: { [status]: answer } });
    const handler: RequestHandler = bindHandler(about.signature, (args, _request, response) => {
      onBound?.(args);
      response
        .status(status)
        .type('json')
        .send(toJson(answer, handle(args)));
    });
    router[about.method](about.path, handler);
  }

  const search = signature({
    species: requestParam(z.array(Species).default([]).describe('Only these species')),
    name: z.string().describe('Part of the name'),
    page: z.int().min(1).default(1),
    language: requestHeader(z.string().default('en'), 'X-Language'),
    visits: cookieValue(z.int().optional()),
  });
  route(
    { method: 'get', path: '/pets', summary: 'Find pets', signature: search, status: 200, answer: PetPage },
    ({ species, name = '', page }) => {
      const found = records.pets.filter(
        (pet) => pet.name.includes(name) && (species.length === 0 || species.includes(pet.species)),
      );
      return { page, pets: found.slice((page - 1) * 20, page * 20) };
    },
  );

  const addPet = ofOwner.signature({
    ownerId,
    notify: requestParam(z.boolean().default(false)),
    pet: requestBody(Pet),
  });
  route(
    {
      method: 'post',
      path: '/owners/:ownerId/pets',
      summary: 'Add a pet',
      signature: addPet,
      status: 201,
      answer: Pet,
    },
    (args) => records.addPet(findOwner(records, args.ownerId), args.pet),
  );

  const addPhoto = signature({
    caption: requestParam(z.string().min(1)),
    photo: requestParam(z.file().max(5_000_000).mime(['image/png', 'image/jpeg'])),
  });
  route(
    { method: 'post', path: '/photos', summary: 'Upload a photo', signature: addPhoto, status: 201, answer: Photo },
    ({ caption, photo }) => ({
      caption,
      fileName: photo.name,
      type: photo.type,
      bytes: photo.size,
    }),
  );

  return { router, operations };
}
