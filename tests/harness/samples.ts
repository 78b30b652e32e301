import type { Client } from './client.ts';

export const ADDRESS = {
  name: 'Test Buyer',
  line1: '1 Spice Lane',
  city: 'Portland',
  region: 'OR',
  country: 'US',
};

/** A product with one variant, at 10.00 USD with 1,000 in stock unless `changes` say otherwise. */
export async function createSampleProduct(
  staff: Client,
  { stock = 1000, ...changes }: { stock?: number; [field: string]: unknown } = {},
) {
  const input = {
    name: 'Brass Lantern',
    variants: [{ prices: [{ amount: '10.00', currency: 'USD' }], stock }],
    ...changes,
  };
  const { product } = await staff.mutate(
    'mutation ($input: CreateProductInput!) { createProduct(input: $input) { product { id slug variants { id } } errors { message } } }',
    { input },
  );
  return {
    id: product.id as string,
    slug: product.slug as string,
    variantId: product.variants[0].id as string,
  };
}

/** A paid order for one unit. */
export async function placeSampleOrder(buyer: Client, variantId: string, changes: object = {}) {
  const input = {
    items: [{ variantId, quantity: 1 }],
    idempotencyKey: crypto.randomUUID(),
    payment: { provider: 'test', token: 'approve' },
    email: buyer.headers.authorization ? undefined : 'guest@example.com',
    shippingAddress: ADDRESS,
    ...changes,
  };
  const { order, accessToken } = await buyer.mutate(
    'mutation ($input: PlaceOrderInput!) { placeOrder(input: $input) { order { id } accessToken errors { message } } }',
    { input },
  );
  return { id: order.id as string, accessToken: accessToken as string };
}

export const adjustStock = (staff: Client, variantId: string, by: number) =>
  staff.mutate(
    'mutation ($variantId: ID!, $by: Int!) { adjustStock(variantId: $variantId, by: $by) { errors { message } } }',
    { variantId, by },
  );
