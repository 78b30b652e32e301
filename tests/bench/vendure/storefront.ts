import { PASSWORD } from '../../harness/shop.ts';
import { dataOf, type Endpoint } from '../load.ts';
import { PAGE_SIZE, type ProductCard, type Storefront } from '../workloads.ts';

const CARD = 'id slug name collections { name } variants { id sku price stockLevel }';

const LISTING = `query Listing($skip: Int) {
  products(options: { take: ${PAGE_SIZE}, skip: $skip, sort: { name: ASC } }) { totalItems items { ${CARD} } }
}`;
const DETAIL = `query Detail($slug: String) { product(slug: $slug) { description ${CARD} } }`;
const SEARCH = `query Search($word: String) {
  search(input: { term: $word, groupByProduct: true, take: ${PAGE_SIZE} }) {
    totalItems
    items { slug productName price { ... on PriceRange { min } } }
    facetValues { count facetValue { name facet { name } } }
  }
}`;
const HISTORY = `query History {
  activeCustomer {
    emailAddress
    orders(options: { take: 10, sort: { createdAt: DESC } }) {
      items { code state totalWithTax lines { quantity productVariant { product { slug name } } } }
    }
  }
}`;
const ADD = `mutation Add($variantId: ID!) {
  addItemToOrder(productVariantId: $variantId, quantity: 1) { ... on Order { id totalQuantity totalWithTax } }
}`;
// Vendure's five steps go in one request, so that both systems get three requests for a checkout.
const CHECKOUT = `mutation Checkout($email: String!, $isGuest: Boolean!) {
  setCustomerForOrder(input: { emailAddress: $email, firstName: "Test", lastName: "Buyer" }) @include(if: $isGuest) { __typename }
  setOrderShippingAddress(input: { fullName: "Test Buyer", streetLine1: "1 Spice Lane", city: "Portland", province: "OR", countryCode: "US" }) { __typename }
  setOrderShippingMethod(shippingMethodId: [1]) { __typename }
  transitionOrderToState(state: "ArrangingPayment") { __typename }
  addPaymentToOrder(input: { method: "card", metadata: {} }) { ... on Order { code state subTotal totalWithTax } }
}`;
const REGISTER = `mutation ($email: String!, $password: String!) {
  registerCustomerAccount(input: { emailAddress: $email, password: $password, firstName: "Test", lastName: "Buyer" }) { __typename }
  login(username: $email, password: $password) { __typename }
}`;

const toCard = ({ slug, name, collections, variants }: any): ProductCard => ({
  slug,
  name,
  categories: collections.map((collection: any) => collection.name),
  variants: variants.map(({ sku, price, stockLevel }: any) => ({
    sku,
    cents: price,
    isInStock: stockLevel === 'IN_STOCK',
  })),
});

export async function createVendureStorefront(endpoint: Endpoint, productCount: number): Promise<Storefront> {
  const variantIds = new Map<string, string>();
  for (let skip = 0; skip < productCount; skip += 100) {
    const { products } = await endpoint.query(
      'query ($skip: Int) { products(options: { take: 100, skip: $skip, sort: { id: ASC } }) { items { variants { id sku } } } }',
      { skip },
    );
    for (const { id, sku } of products.items.flatMap(({ variants }: any) => variants))
      variantIds.set(sku, id);
  }

  /** Vendure names a new session in a response header. */
  async function sessionAfter(query: string, variables: object, token?: string): Promise<string> {
    const { headers, text } = await endpoint.post(query, variables, token);
    dataOf(text);
    return token ?? String(headers['vendure-auth-token']);
  }

  return {
    listing: async (page) =>
      (await endpoint.query(LISTING, { skip: page * PAGE_SIZE })).products.items.map(toCard),
    async detail(slug) {
      const { product } = await endpoint.query(DETAIL, { slug });
      return { ...toCard(product), description: product.description };
    },
    async search(word) {
      const { totalItems, items, facetValues } = (await endpoint.query(SEARCH, { word })).search;
      return {
        total: totalItems,
        slugs: items.map(({ slug }: any) => slug),
        facetValues: facetValues.length,
      };
    },
    history: async (token) =>
      (await endpoint.query(HISTORY, {}, token)).activeCustomer.orders.items.map(({ lines }: any) =>
        lines.map(({ productVariant }: any) => productVariant.product.slug),
      ),
    async checkout(skus, token) {
      let session = token;
      for (const sku of skus) session = await sessionAfter(ADD, { variantId: variantIds.get(sku) }, session);
      const { addPaymentToOrder: order } = await endpoint.query(
        CHECKOUT,
        { email: `${crypto.randomUUID()}@example.com`, isGuest: !token },
        session,
      );
      return { isPaid: order.state === 'PaymentSettled', subtotalCents: order.subTotal };
    },
    newCustomer: (email) => sessionAfter(REGISTER, { email, password: PASSWORD }),
  };
}
