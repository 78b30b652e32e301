import type { Feature } from '@souk/kit';
import { createMergeCart, type MergeNeeds } from './merge.ts';
import { mergeResolvers } from './resolvers.ts';

/** Apart from the cart, since a merge competes with checkouts for the guest cart. */
export const cartMergeFeature = (needs: MergeNeeds): Feature => ({
  resolvers: mergeResolvers(createMergeCart(needs)),
});
