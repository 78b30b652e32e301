import { isStaff, payload, type PerRequest } from '@souk/kit';
import type { ProductReader } from '../browsing/reader.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { notFound } from '../not-found.ts';
import { shortfall } from '../stock/levels.ts';
import type { ShownVariant } from '../stock/shown-variant.ts';
import type { Stock } from '../stock/stock.ts';
import type { StockEvents } from './events.ts';
import type { MovementReader } from './movements.ts';
import type { ListStock } from './stock-list.ts';

interface Needs {
  stock: Stock;
  events: StockEvents;
  movementsOf: MovementReader;
  listStock: ListStock;
  reader: PerRequest<ProductReader>;
}

export const inventoryResolvers = ({ stock, events, movementsOf, listStock, reader }: Needs): Resolvers => ({
  Query: {
    stockLevels: (_, args, request) => listStock(args, reader(request)),
  },
  Mutation: {
    adjustStock: (_, { variantId, by, reason }, request) =>
      payload(async () => ({
        variant: await reader(request).variant(await stock.adjust(variantId, by, reason)),
      })),
    setStock: (_, { variantId, onHand = null, expectedOnHand, reason }, request) =>
      payload(async () => ({
        variant: await reader(request).variant(
          await stock.count(variantId, onHand, reason, expectedOnHand ?? undefined),
        ),
      })),
  },
  Subscription: {
    stockChanged: {
      async subscribe(_, { productId }, request) {
        if (!(await reader(request).byId(productId))) throw notFound('product', ['productId']);
        return events.subscribe(productId, isStaff(request.viewer));
      },
      resolve: (variant: ShownVariant) => variant,
    },
  },
  ProductVariant: {
    inventory: ({ level }) => (level.isTracked ? level : null),
    stockMovements: ({ variant }, page) => movementsOf(variant.id, page),
  },
  Inventory: { shortfall: (level) => shortfall(level) },
});
