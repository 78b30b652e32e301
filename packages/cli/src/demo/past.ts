import { newSecret } from '@souk/kit';
import { SERVICE_HEADER } from '@souk/kit/internal';
import { createShopClient, type ShopClient } from '../client/shop-client.ts';
import { checkPayload, mutate } from './answers.ts';
import { DEMO_BUYERS, type DemoBuyer } from './buyers.ts';
import type { Story } from './stories.ts';
import type { DemoVariant } from './variants.ts';

/** Only the orders subgraph can backdate, and only for one who has the service secret. */
export interface Backstage {
  ordersUrl: string;
  serviceSecret: string;
}

const PRODUCTS = `query ($after: String) {
  products(after: $after) { nodes { id name variants { id sku } } pageInfo { hasNextPage endCursor } }
}`;
const CREATE_USER =
  'mutation ($input: CreateUserInput!) { createUser(input: $input) { user { id } errors { message } } }';
const ADD_REVIEW = `mutation ($productId: ID!, $input: ReviewInput!) {
  addReview(productId: $productId, input: $input) { errors { message } }
}`;

/** For each of the first buyers, who order most and have accounts. The rest are guests. */
const REVIEWS = [
  [
    [5, 'Even better than in the picture, and here in three days.'],
    [4, 'Good for the price. I would buy it again.'],
    [5, 'My second order of this. The first went to my sister.'],
  ],
  [
    [5, 'Carefully packed, and just as described.'],
    [3, 'Nice enough, but smaller than I had imagined.'],
  ],
  [
    [4, 'It made a welcome present.'],
    [2, 'Not to my taste, though the shop answered kindly.'],
    [5, 'A favourite already.'],
  ],
] as const;

interface Listed {
  id: string;
  name: string;
  variants: { id: string; sku: string }[];
}

async function listProducts(client: ShopClient, after?: string): Promise<Listed[]> {
  type Page = { nodes: Listed[]; pageInfo: { hasNextPage: boolean; endCursor: string } };
  const { nodes, pageInfo } = (await client.request<{ products: Page }>(PRODUCTS, { after })).products;
  return pageInfo.hasNextPage ? [...nodes, ...(await listProducts(client, pageInfo.endCursor))] : nodes;
}

/** Adds the made-up buyers, their orders and a few reviews to a shop that has the demo's products. */
export async function addPast(
  client: ShopClient,
  stories: Story[],
  { ordersUrl, serviceSecret, shopCurrency }: Backstage & { shopCurrency: string },
): Promise<void> {
  const products = await listProducts(client);
  const listed = ({ product }: DemoVariant) => products.find(({ name }) => name === product.name);

  /** Gives the account's id. Nobody is told its password. */
  async function addReviewer(buyer: DemoBuyer, reviews: (typeof REVIEWS)[number]): Promise<string> {
    const credentials = { email: buyer.email, password: newSecret('demo') };
    const input = { ...credentials, name: buyer.address.name, role: 'CUSTOMER' };
    const { createUser } = await mutate<{ createUser: { user: { id: string } } }>(client, CREATE_USER, {
      input,
    });
    const reviewer = createShopClient(client.url, credentials);
    const received = stories.filter(
      (story) => story.buyer === buyer && story.steps.at(-1)?.step === 'deliver',
    );
    const productIds = [
      ...new Set(received.flatMap(({ lines }) => lines.map(({ variant }) => listed(variant)?.id))),
    ];
    for (const [index, [rating, text]] of reviews.entries()) {
      const review = { rating, comment: `${text} (A made-up review.)` };
      await mutate(reviewer, ADD_REVIEW, { productId: productIds[index], input: review });
    }
    return createUser.user.id;
  }
  const accountIds = await Promise.all(
    REVIEWS.map((reviews, index) => addReviewer(DEMO_BUYERS[index] as DemoBuyer, reviews)),
  );

  const orders = stories.map(({ buyer, lines, ...story }) => ({
    ...story,
    customerId: accountIds[DEMO_BUYERS.indexOf(buyer)] ?? null,
    email: buyer.email,
    address: buyer.address,
    currency: buyer.paysInEuros ? 'EUR' : shopCurrency,
    lines: lines.map(({ variant, quantity }) => ({
      variantId: listed(variant)?.variants.find(({ sku }) => sku === variant.sku)?.id,
      quantity,
    })),
  }));
  const response = await fetch(new URL('/internal/demo-orders', ordersUrl), {
    method: 'POST',
    headers: { 'content-type': 'application/json', [SERVICE_HEADER]: serviceSecret },
    body: JSON.stringify(orders),
  });
  checkPayload((await response.json()) as Parameters<typeof checkPayload>[0]);
}
