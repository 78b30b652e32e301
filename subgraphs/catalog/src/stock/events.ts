import { createTopics, unavailable } from '@souk/kit';
import type { StoredProduct } from '../products/store.ts';
import type { ShownVariant } from '../products/variants.ts';
import type { StoredLevel } from './store.ts';

export type StockEvents = ReturnType<typeof createStockEvents>;

/** Staff and everyone else have separate topics, so a product that is hidden later falls silent for the latter. */
export function createStockEvents() {
  const topics = createTopics<ShownVariant>();
  const topic = (productId: string, isForStaff: boolean) => `${isForStaff ? 'staff' : 'public'} ${productId}`;
  return {
    subscribe: (productId: string, isForStaff: boolean) => topics.subscribe(topic(productId, isForStaff)),
    isWatched: (productId: string) =>
      topics.hasSubscribers(topic(productId, true)) || topics.hasSubscribers(topic(productId, false)),
    publish(product: StoredProduct, level: StoredLevel): void {
      const variant = product.variants.find(({ id }) => id === level._id);
      if (!variant) return;
      topics.publish(topic(product._id, true), { product, variant, level });
      if (product.status === 'ACTIVE') topics.publish(topic(product._id, false), { product, variant, level });
    },
    onGap: () => topics.failAll(unavailable('Some changes were missed. Subscribe again.')),
  };
}
