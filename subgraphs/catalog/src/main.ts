import { moneyFeature } from '@souk/commerce';
import { openDatabase, runService, serveSubgraph } from '@souk/kit';
import { createCategories } from './categories/categories.ts';
import { categoryResolvers } from './categories/resolvers.ts';
import { categoryIndexes, createCategoryStore } from './categories/store.ts';
import { createImporter } from './import/importer.ts';
import { importResolvers } from './import/resolvers.ts';
import { createStockImporter } from './import/stock-importer.ts';
import { loadLanguage } from './language/language.ts';
import { toFormat2 } from './migrations/format-2.ts';
import { openMirror } from './mirror/mirror.ts';
import { mirrorIndexes } from './mirror/store.ts';
import { addVersionRoute } from './mirror/version-route.ts';
import { permissions } from './permissions.ts';
import { createEditor } from './products/editor.ts';
import { createProducts } from './products/products.ts';
import { createProductReader } from './products/reader.ts';
import { productResolvers } from './products/resolvers.ts';
import { createProductStore, productIndexes } from './products/store.ts';
import { reviewResolvers } from './reviews/resolvers.ts';
import { createReviewReader, createReviews } from './reviews/reviews.ts';
import { createReviewStore, reviewIndexes } from './reviews/store.ts';
import { searchResolvers } from './search/resolvers.ts';
import { createProductFinder } from './search/search.ts';
import { catalogSettings } from './settings.ts';
import { createStockEvents } from './stock/events.ts';
import { stockResolvers } from './stock/resolvers.ts';
import { createMovementReader, createStock } from './stock/stock.ts';
import { createStockStore, stockIndexes } from './stock/store.ts';

await runService({ name: 'catalog', defaultPort: 4001, settings: catalogSettings }, async (service) => {
  const { settings: limits } = service;
  const shopCurrency = service.settings.SOUK_CURRENCY;
  const database = await openDatabase(service, {
    indexes: { ...categoryIndexes, ...mirrorIndexes, ...productIndexes, ...reviewIndexes, ...stockIndexes },
    migrations: [toFormat2],
  });
  const stores = {
    categoryStore: createCategoryStore(database),
    productStore: createProductStore(database),
    reviewStore: createReviewStore(database),
    stockStore: createStockStore(database),
  };
  const stockEvents = createStockEvents();
  const language = await loadLanguage(service.settings.SOUK_LANGUAGE);
  const mirror = await openMirror({ ...stores, service, database, language, stockEvents });
  const base = { ...stores, database, mirror, limits };

  const editor = createEditor(base);
  const categories = createCategories(base);
  const features = {
    shopCurrency,
    mirror,
    categories,
    stockEvents,
    importProducts: createImporter({ ...base, editor, categories }),
    importStock: createStockImporter({ ...base, editor }),
    movementsOf: createMovementReader(stores.stockStore, limits),
    products: createProducts({ ...base, editor }),
    reviews: createReviews(base),
    stock: createStock(base),
  };

  await serveSubgraph(service, {
    schemaFile: new URL('../schema.graphql', import.meta.url),
    resolvers: [
      categoryResolvers,
      importResolvers,
      productResolvers,
      reviewResolvers,
      searchResolvers,
      stockResolvers,
    ],
    features: [moneyFeature, { erase: ({ userId }) => features.reviews.eraseReviewer(userId) }],
    permissions: permissions(service.settings),
    database,
    context(request) {
      const reader = createProductReader(mirror, request);
      return {
        ...features,
        reader,
        findProducts: createProductFinder({ mirror, reader, limits, shopCurrency }),
        reviewReader: createReviewReader(stores.reviewStore, request, limits),
      };
    },
    routes: (app) => addVersionRoute(service, app, mirror),
  });
});
