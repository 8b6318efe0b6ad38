import 'reflect-metadata';
import nodeQuerystring from 'node:querystring';
import { plainToInstance, Transform, Type } from 'class-transformer';
import * as cv from 'class-validator';
import { mapValues } from '../data.js';
import type { Binders } from '../workloads.js';
import {
  binders,
  type Check,
  COUNTRIES,
  fail,
  ORDERS,
  SHIPPING,
  SID,
  SKU,
  SORTS,
  STATUSES,
  toArray,
  ZIP,
} from './pipeline.js';

type Decorators = PropertyDecorator[];
type Dto = new () => object;

/** Nest's ValidationPipe({ transform: true, whitelist: true }), without its promises. */
export function nest(): Binders {
  const dto = (fields: Record<string, Decorators>, Dto: Dto = class {}): Dto => {
    for (const [key, decorators] of Object.entries(fields)) Reflect.decorate(decorators, Dto.prototype, key);
    return Dto;
  };
  const number = Type(() => Number);
  const text = (min: number, max: number): Decorators => [cv.IsString(), cv.Length(min, max)];
  const int = (min: number, max?: number): Decorators => [cv.IsInt(), cv.Min(min), ...(max ? [cv.Max(max)] : [])];
  const size = (min: number, max: number): Decorators => [cv.IsArray(), cv.ArrayMinSize(min), cv.ArrayMaxSize(max)];
  const nested = (Dto: Dto): Decorators => [cv.IsDefined(), cv.ValidateNested(), Type(() => Dto)];
  const each = { each: true };
  const price = [cv.IsNumber(), cv.Min(0)];
  const person = (...convert: Decorators) => ({
    name: text(1, 80),
    email: [cv.IsEmail()],
    age: [...convert, ...int(18, 120)],
  });
  const address = nested(
    dto({ street: text(1, 120), city: text(1, 80), zip: [cv.Matches(ZIP)], country: [cv.IsIn(COUNTRIES)] }),
  );
  const items = (...convert: Decorators) => [
    ...size(1, 50),
    ...nested(dto({ sku: [cv.Matches(SKU)], qty: [...convert, ...int(1, 99)], price: [...convert, ...price] })),
  ];
  const dtos = {
    user: dto({ userId: [number, ...int(1)] }),
    search: dto(
      {
        q: text(1, 100),
        page: [number, ...int(1, 10000)],
        size: [number, ...int(1, 100)],
        active: [
          Transform(({ value }) => (value === 'true' ? true : value === 'false' ? false : value)),
          cv.IsBoolean(),
        ],
        sort: [cv.IsIn(SORTS)],
        ids: [Transform(({ value }) => toArray(value).map(Number)), ...size(1, 20), cv.IsInt(each), cv.Min(1, each)],
      },
      class {
        page = 1;
        size = 20;
      },
    ),
    project: dto({ projectId: [number, ...int(1)] }),
    listing: dto({ limit: [number, ...int(1, 200)], order: [cv.IsIn(ORDERS)] }),
    headers: dto({ 'x-request-id': [cv.IsUUID()], 'x-api-version': [number, ...int(1, 5)] }),
    cookies: dto({ sid: [cv.Matches(SID)] }),
    order: dto({
      customer: nested(dto(person())),
      address,
      items: items(),
      gift: [cv.IsBoolean()],
      note: [cv.IsOptional(), ...text(0, 500)],
    }),
    products: dto({
      id: int(1),
      sku: [cv.Matches(SKU)],
      name: text(1, 80),
      price,
      status: [cv.IsIn(STATUSES)],
      tags: [...size(0, 10), cv.Length(1, 20, each)],
      stock: nested(dto({ qty: int(0), tracked: [cv.IsBoolean()] })),
    }),
    checkout: dto(
      {
        ...person(number),
        phone: text(7, 20),
        shipping: [cv.IsIn(SHIPPING)],
        note: text(0, 500),
        deliverOn: [Type(() => Date), cv.IsDate()],
        newsletter: [Transform(({ value }) => value === 'on'), cv.IsBoolean()],
        address,
        items: items(number),
      },
      class {
        newsletter = false;
      },
    ),
  };
  const options = { whitelist: true };
  const check = mapValues(
    dtos,
    (Dto): Check =>
      (raw) => {
        const value = plainToInstance(Dto, raw);
        const errors = cv.validateSync(value, options);
        return errors.length === 0 ? (value as ReturnType<Check>) : fail(errors);
      },
  );
  return binders({
    parseQuery: nodeQuerystring.parse,
    parseJson: JSON.parse,
    check: { ...check, products: (raw) => (raw as unknown[]).map(check.products) as never }, // as ParseArrayPipe does
    errors: (raw) =>
      cv
        .validateSync(plainToInstance(dtos.search, raw), options)
        .map(({ property, constraints }) => ({ name: property, message: Object.values(constraints ?? {})[0] })),
  });
}
