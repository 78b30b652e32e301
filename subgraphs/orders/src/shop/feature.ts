import type { ChangeFeed, Database } from '@souk/kit';
import type { OrdersService } from '../settings.ts';
import { shopResolvers } from './resolvers.ts';
import { createShop } from './shop.ts';
import { createShopStore, shopIndexes } from './store.ts';

export function shopFeature(needs: { service: OrdersService; database: Database; changes: ChangeFeed }) {
  const shop = createShop(createShopStore(needs.database), needs);
  return { ...shop, indexes: shopIndexes, resolvers: shopResolvers(shop) };
}
