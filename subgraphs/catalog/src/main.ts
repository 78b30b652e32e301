import { moneyFeature } from '@souk/commerce';
import { createChangeFeed, openDatabase, runService, serveSubgraph } from '@souk/kit';
import { languageFeature } from './language/feature.ts';
import { productsFeature } from './products/feature.ts';
import { categoriesFeature } from './categories/feature.ts';
import { stockFeature } from './stock/feature.ts';
import { searchFeature } from './search/feature.ts';
import { mirrorFeature } from './mirror/feature.ts';
import { browsingFeature } from './browsing/feature.ts';
import { listingsFeature } from './listings/feature.ts';
import { inventoryFeature } from './inventory/feature.ts';
import { reviewsFeature } from './reviews/feature.ts';
import { editingFeature } from './editing/feature.ts';
import { importsFeature } from './imports/feature.ts';
import { permissions } from './permissions.ts';
import { catalogSettings } from './settings.ts';

await runService({ name: 'catalog', defaultPort: 4001, settings: catalogSettings }, async (service) => {
  const database = await openDatabase(service);
  const changes = createChangeFeed(service, database);
  const base = { service, database, changes };

  // What is stored.
  const language = languageFeature(base);
  const products = productsFeature(base);
  const categories = categoriesFeature({ ...base, products });
  const stock = stockFeature(base);

  // Its copy in memory, and the reads that this serves.
  const search = searchFeature();
  const mirror = mirrorFeature({ ...base, language, products, categories, stock, search });
  const browsing = browsingFeature({ ...base, mirror });
  const listings = listingsFeature({ ...base, mirror, browsing });

  // Changes that are read back at once.
  const inventory = inventoryFeature({ ...base, stock, mirror, browsing });
  const reviews = reviewsFeature({ ...base, products, mirror, browsing });
  const editing = editingFeature({ ...base, products, categories, stock, mirror, browsing, reviews });
  const imports = importsFeature({ products, categories, stock, editing });

  await serveSubgraph(service, {
    schemaFile: new URL('../schema.graphql', import.meta.url),
    database,
    permissions: permissions(service.settings),
    features: [
      moneyFeature,
      changes,
      language,
      products,
      categories,
      stock,
      mirror,
      browsing,
      listings,
      inventory,
      reviews,
      editing,
      imports,
    ],
  });
});
