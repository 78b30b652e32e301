import { perRequest } from '@souk/kit';
import type { BrowsingFeature } from '../browsing/feature.ts';
import type { Mirror } from '../mirror/mirror.ts';
import type { CatalogService } from '../settings.ts';
import { createProductFinder } from './listings.ts';
import { listingResolvers } from './resolvers.ts';

/** Lists of products: searched, filtered, sorted and paged, with their facets. */
export function listingsFeature(needs: {
  service: CatalogService;
  mirror: Mirror;
  browsing: BrowsingFeature;
}) {
  const { mirror, browsing } = needs;
  const { settings } = needs.service;
  const finder = perRequest((request) =>
    createProductFinder({
      mirror,
      reader: browsing.reader(request),
      limits: settings,
      shopCurrency: settings.SOUK_CURRENCY,
    }),
  );
  return { resolvers: listingResolvers(finder) };
}
