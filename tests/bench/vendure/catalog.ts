import type { GeneratedProduct } from '../catalog-csv.ts';

const HEADER =
  'name,slug,description,assets,facets,optionGroups,optionValues,sku,price,taxCategory,stockOnHand,trackInventory,variantAssets,variantFacets';

/** The same products in Vendure's import format, with the facets that Souk counts. */
export function toVendureCsv(products: GeneratedProduct[]): string {
  const rows = products.flatMap(({ handle, name, descriptionHtml, vendor, category, tags, variants }) => {
    const facets = [`category:${category[1]}`, `vendor:${vendor}`, ...tags.map((tag) => `tag:${tag}`)].join(
      '|',
    );
    const own = [name, handle, descriptionHtml, '', facets, 'size|colour'];
    return variants.map(({ sku, size, colour, price, stock }, index) =>
      [
        ...own.map((cell) => (index === 0 ? cell : '')),
        `${size}|${colour}`,
        sku,
        price,
        'standard',
        stock,
        true,
        '',
        `size:${size}|colour:${colour}`,
      ]
        .map((cell) => `"${cell}"`)
        .join(),
    );
  });
  return `${HEADER}\n${rows.join('\n')}\n`;
}

/** One shipping method and one tax rate, as Souk has, and a collection for each category. */
export const initialDataFor = (products: GeneratedProduct[]) => ({
  defaultLanguage: 'en',
  defaultZone: 'Americas',
  countries: [{ code: 'US', name: 'United States', zone: 'Americas' }],
  taxRates: [{ name: 'Standard', percentage: 10 }],
  shippingMethods: [{ name: 'Standard', price: 500 }],
  paymentMethods: [
    {
      name: 'Card',
      handler: { code: 'dummy-payment-handler', arguments: [{ name: 'automaticSettle', value: 'true' }] },
    },
  ],
  collections: [...new Set(products.map(({ category }) => category[1]))].map((name) => ({
    name,
    filters: [
      { code: 'facet-value-filter', args: { facetValueNames: [`category:${name}`], containsAny: false } },
    ],
  })),
});
