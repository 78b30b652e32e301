import { exponentOf } from '@souk/commerce';
import type { Price, ProductInput, VariantInput } from '@souk/importer';
import type { ShopClient } from '../client/shop-client.ts';
import { CommandFailure } from '../failure.ts';
import { DEMO_SHELVES, type DemoProduct } from './products.ts';

const SHOP_STATE = '{ shopCurrency products(filter: { status: [ACTIVE, DRAFT, ARCHIVED] }) { totalCount } }';

const IMPORT_PRODUCTS = `mutation ($products: [ImportProductInput!]!) {
  importProducts(products: $products) { errors { message } }
}`;

const SET_UP_SELLING = `mutation ($shipping: CreateShippingMethodInput!) {
  createShippingMethod(input: $shipping) { errors { message } }
  california: setTaxRate(input: { country: "US", region: "CA", percent: "7.25" }) { errors { message } }
  germany: setTaxRate(input: { country: "DE", percent: "19", includedInPrice: true }) { errors { message } }
  createDiscount(input: { code: "WELCOME10", percentOff: "10" }) { errors { message } }
}`;

type Payloads = Record<string, { errors: { message: string }[] }>;

/** Fills an empty shop with products, shipping, tax and a discount code. A shop with products is left alone. */
export async function seedDemo(client: ShopClient): Promise<void> {
  const state = await client.request<{ shopCurrency: string; products: { totalCount: number } }>(SHOP_STATE);
  if (state.products.totalCount > 0) return;
  const currencies = [...new Set(['USD', 'EUR', state.shopCurrency])];
  const pricesOf = (dollars: number) => currencies.map((currency) => priceIn(currency, dollars));

  async function mutate(query: string, variables: object): Promise<void> {
    const [problem] = Object.values(await client.request<Payloads>(query, variables)).flatMap(
      ({ errors }) => errors,
    );
    if (problem) throw new CommandFailure(`The demo shop could not be added: ${problem.message}`);
  }

  const products = DEMO_SHELVES.flatMap(({ category, vendor, products: shelved }) =>
    shelved.map((product): ProductInput => ({
      handle: product.name.replace(/[èéû]/g, (letter) => letter.normalize('NFD').charAt(0)),
      name: product.name,
      descriptionHtml: `<p>${product.description}</p>`,
      status: product.isDraft ? 'DRAFT' : 'ACTIVE',
      vendor,
      tags: product.tags.split(', '),
      categories: [category],
      variants: variantsOf(product, pricesOf),
    })),
  );
  await mutate(IMPORT_PRODUCTS, { products });
  await mutate(SET_UP_SELLING, {
    shipping: { name: 'Standard delivery', prices: pricesOf(6), freeAbove: pricesOf(100) },
  });
}

/** Round figures that look right, not exchange rates. */
function priceIn(currency: string, dollars: number): Price {
  const exponent = exponentOf(currency);
  const amount = currency === 'EUR' ? Math.round(dollars * 1.8) / 2 : dollars * (exponent === 0 ? 100 : 1);
  return { amount: amount.toFixed(exponent), currency };
}

function variantsOf(product: DemoProduct, pricesOf: (dollars: number) => Price[]): VariantInput[] {
  let combinations = [{ options: [] as NonNullable<VariantInput['options']>, extra: 0 }];
  for (const [name, values] of Object.entries(product.options ?? {})) {
    combinations = combinations.flatMap(({ options, extra }) =>
      values.split(', ').map((text) => {
        const [value = text, more = 0] = text.split(' +');
        return { options: [...options, { name, value }], extra: extra + Number(more) };
      }),
    );
  }
  const code =
    product.name.slice(0, 3).replace(/\W/, '') + (product.name.match(/(?<= )[A-Z]/g) ?? []).join('');
  return combinations.map(({ options, extra }, index) => ({
    sku: `${code.toUpperCase()}-${101 + index}`,
    options,
    prices: pricesOf(product.price + extra),
    compareAtPrices: product.was ? pricesOf(product.was + extra) : [],
    stock: product.stock === undefined ? 20 + ((product.name.length * 7 + index * 13) % 60) : product.stock,
    allowBackorder: product.allowBackorder,
    requiresShipping: !product.isDigital,
  }));
}
