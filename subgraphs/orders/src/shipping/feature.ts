import type { ChangeFeed, Database } from '@souk/kit';
import { createShippingMethods } from './methods.ts';
import { shippingResolvers } from './resolvers.ts';
import { createShippingStore, shippingIndexes } from './store.ts';

export function shippingFeature({ database, changes }: { database: Database; changes: ChangeFeed }) {
  const methods = createShippingMethods(createShippingStore(database), changes);
  return { ...methods, indexes: shippingIndexes, resolvers: shippingResolvers(methods) };
}
