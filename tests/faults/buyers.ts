import { setTimeout as sleep } from 'node:timers/promises';
import { ADD, ADDRESS, CANCEL, CHECKOUT, PLACE, REFUND, times } from '../e2e/orders/fixtures.ts';
import type { Client } from '../harness/client.ts';
import { CARDS } from '../harness/stripe-ledger.ts';
import { beginPurchase, noteAnswer, type Journal, type Purchase } from './journal.ts';
import type { Random } from './random.ts';
import type { Stage } from './stage.ts';

/** Goods and limited codes come in waves, so that something is always about to run out. */
const PURCHASES_PER_VARIANT = 10;
const PURCHASES_PER_CODE = 50;
const MAX_TRIES = 120;

export async function createBuyers(stage: Stage, journal: Journal, checkouts: number) {
  const { shop } = stage;
  const variants: string[] = [];
  for (let index = 0; index < checkouts / PURCHASES_PER_VARIANT + 2; index++)
    variants.push(await stage.addVariant(`${3 + (index % 40)}.${11 + (index % 7)}`, 14));
  for (let wave = 0; wave < checkouts / PURCHASES_PER_CODE; wave++) {
    await stage.addCode(`FEW${wave}`, { usageLimit: 3 });
    await stage.addCode(`ONCE${wave}`, { oncePerCustomer: true });
  }
  await stage.addCode('ALWAYS');
  const customers = await times(3, () => shop.customer());

  /** The payload, or undefined where the outcome is unknown. */
  async function ask(client: Client, query: string, variables: object) {
    const answer = await client.request(query, variables).catch(() => undefined);
    for (const { message, extensions } of answer?.errors ?? []) {
      if (extensions.code !== 'SERVICE_UNAVAILABLE')
        journal.unexpectedErrors.push(`${extensions.code}: ${message}`);
    }
    return Object.values<any>(answer?.data ?? {})[0] ?? undefined;
  }

  /** Sends the same request until it has an answer, as the docs tell a client to. */
  async function insist(send: () => Promise<any>) {
    for (let tries = 1; tries <= MAX_TRIES; tries++) {
      const payload = await send();
      if (payload) return payload;
      await sleep(Math.min(100 * tries, 1000));
    }
    throw new Error(`The shop gave no answer in ${MAX_TRIES} tries.`);
  }

  function wishOf(index: number, { name }: Purchase, random: Random) {
    const first = Math.floor(index / PURCHASES_PER_VARIANT);
    const offsets = new Set([random.between(0, 2), random.between(0, 2)]);
    const wave = Math.floor(index / PURCHASES_PER_CODE);
    const card = random.weighted({ good: 13, needsAction: 3, declined: 2, slow: 1, manual: 1 });
    return {
      items: [...offsets].map((offset) => ({
        variantId: variants[first + offset],
        quantity: random.between(1, 2),
      })),
      details: {
        notes: name,
        email: `${name.replace(' ', '-')}@example.com`,
        shippingAddress: ADDRESS,
        payment: card === 'manual' ? { provider: 'manual' } : { provider: 'stripe', token: CARDS[card] },
        discountCode: random.pick([null, null, null, null, null, 'ALWAYS', `FEW${wave}`, `ONCE${wave}`]),
      },
    };
  }

  /** A line that has sold out is left out; the first must be had. */
  async function fillCart(items: object[]) {
    const [first, ...others] = items;
    const started = await insist(() => ask(shop.guest, ADD, { input: first }));
    for (const item of started.cart ? others : [])
      await ask(shop.guest, ADD, { input: { ...item, cartId: started.cart.id } });
    return started.cart?.id;
  }

  async function afterwards(buyer: Client, { order, accessToken }: any, purchase: Purchase, random: Random) {
    const { id, items, status } = order;
    if (status === 'CONFIRMED' && random.chance(0.2)) {
      const units = [{ itemId: items[0].id, quantity: 1 }];
      const input = {
        idempotencyKey: 'one',
        items: units,
        restock: random.chance(0.5),
        reason: purchase.name,
      };
      const answers = await times(2, () => insist(() => ask(shop.admin, REFUND, { id, input })));
      purchase.isRefunded = answers.some((answer) => answer.order);
    }
    if (order.paymentProvider === 'manual' && random.chance(0.5))
      await insist(() =>
        ask(shop.admin, 'mutation ($id: ID!) { markOrderPaid(id: $id) { errors { code } } }', { id }),
      );
    if (random.chance(0.15))
      purchase.isCancelled = (await insist(() => ask(buyer, CANCEL, { id, accessToken }))).order !== null;
  }

  /** One purchase, from filling a cart to what happens after the sale. */
  return async function buy(index: number, random: Random): Promise<void> {
    const purchase = beginPurchase(journal);
    const buyer = random.chance(0.35) ? random.pick(customers) : shop.guest;
    const { items, details } = wishOf(index, purchase, random);
    const cartId = random.chance(0.5) ? await fillCart(items) : undefined;
    const idempotencyKey = cartId && random.chance(0.5) ? undefined : purchase.name;

    async function send() {
      const input = { ...details, idempotencyKey, ...(cartId ? { cartId } : { items }) };
      const payload = await ask(buyer, cartId ? CHECKOUT : PLACE, { input });
      noteAnswer(purchase, payload);
      return payload;
    }
    // Some click twice, and some walk away from an error.
    const clicks = random.chance(0.15) ? 2 : 1;
    const isPatient = random.chance(0.8);
    const answers = await times(clicks, () => (isPatient ? insist(send) : send()));
    const placed = answers.find((answer) => answer?.order);
    if (placed) await afterwards(buyer, placed, purchase, random);
  };
}
