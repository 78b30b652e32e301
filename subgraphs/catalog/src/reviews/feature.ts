import { perRequest, type Database } from '@souk/kit';
import type { BrowsingFeature } from '../browsing/feature.ts';
import type { Mirror } from '../mirror/mirror.ts';
import type { ProductsFeature } from '../products/feature.ts';
import type { CatalogService } from '../settings.ts';
import { reviewResolvers } from './resolvers.ts';
import { createReviewReader, createReviews } from './reviews.ts';
import { createReviewStore, reviewIndexes } from './store.ts';

export type ReviewsFeature = ReturnType<typeof reviewsFeature>;

/** Reviews, the votes on them, and each product's rating. */
export function reviewsFeature(needs: {
  service: CatalogService;
  database: Database;
  products: ProductsFeature;
  mirror: Mirror;
  browsing: BrowsingFeature;
}) {
  const { service, database, products, mirror, browsing } = needs;
  const store = createReviewStore(database);
  const reviews = createReviews({ database, mirror, reviewStore: store, productStore: products.store });
  const reader = perRequest((request) => createReviewReader(store, request, service.settings));
  mirror.countInVersion('reviews');
  return {
    store,
    indexes: reviewIndexes,
    resolvers: reviewResolvers(reviews, reader, browsing.reader),
    erase: reviews.erase,
  };
}
