import type { ChangeFeed } from '@souk/kit';
import type { BrowsingFeature } from '../browsing/feature.ts';
import type { Mirror } from '../mirror/mirror.ts';
import type { CatalogService } from '../settings.ts';
import type { StockFeature } from '../stock/feature.ts';
import { createStockEvents } from './events.ts';
import { createMovementReader } from './movements.ts';
import { inventoryResolvers } from './resolvers.ts';
import { createStockList } from './stock-list.ts';

/** Stock as people work with it: counts, corrections, its history, and `stockChanged`. */
export function inventoryFeature(needs: {
  service: CatalogService;
  changes: ChangeFeed;
  stock: StockFeature;
  mirror: Mirror;
  browsing: BrowsingFeature;
}) {
  const { service, changes, stock, mirror, browsing } = needs;
  const events = createStockEvents(changes, mirror);
  const movementsOf = createMovementReader(stock.store, service.settings);
  const listStock = createStockList(mirror, service.settings);
  return {
    resolvers: inventoryResolvers({ stock, events, movementsOf, listStock, reader: browsing.reader }),
  };
}
