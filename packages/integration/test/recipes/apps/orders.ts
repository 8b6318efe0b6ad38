import { Controller, Module, Post, UseFilters } from '@nestjs/common';
import { type Args, modelAttribute, pathVariable, signature } from 'reqbind';
import * as z from 'zod';
import { Bound, ProblemFilter } from './bound.js';

const Order = z.object({ items: z.array(z.object({ sku: z.string(), qty: z.int() })) });
const place = signature({ ownerId: pathVariable(z.int()), order: modelAttribute(Order) });

@Controller('owners/:ownerId/orders')
@UseFilters(ProblemFilter)
class OrdersController {
  @Post()
  place(@Bound(place) { ownerId, order }: Args<typeof place>) {
    return { ownerId, items: order.items };
  }
}

@Module({ controllers: [OrdersController] })
export class AppModule {}
