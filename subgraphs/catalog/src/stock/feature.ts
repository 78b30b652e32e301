import type { Database } from '@souk/kit';
import { stockResolvers } from './resolvers.ts';
import { createStock } from './stock.ts';
import { createStockStore, stockIndexes } from './store.ts';

export type StockFeature = ReturnType<typeof stockFeature>;

/** The ledger of units, and the fields through which orders holds and sells them. */
export function stockFeature({ database }: { database: Database }) {
  const store = createStockStore(database);
  const stock = createStock(store);
  return { ...stock, store, indexes: stockIndexes, resolvers: stockResolvers(stock) };
}
