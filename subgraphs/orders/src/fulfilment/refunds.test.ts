import * as fc from 'fast-check';
import { pricedBaskets, SEEDED } from '../pricing/test-baskets.ts';
import { refunded, refundedOf } from './refunds.ts';
import { cancelled } from './steps.ts';

const orderOf = ({ lines, totals }) => ({
  status: 'CONFIRMED',
  currency: 'USD',
  payment: { provider: 'test' },
  items: lines.map((line, index) => ({ ...line, id: `item_${index}`, refundedQuantity: 0 })),
  totals,
  refunds: [],
  history: [],
});

/** Each wish takes some units of a few lines, and perhaps shipping. */
const wishes = fc.array(
  fc.record({
    takes: fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 }),
    shipping: fc.boolean(),
  }),
  { maxLength: 15 },
);

function refundSome(order, { takes, shipping }) {
  const left = order.items.map(({ quantity, refundedQuantity }) => quantity - refundedQuantity);
  const items = takes.flatMap(([line, units]) => {
    const index = line % left.length;
    const quantity = left[index] && 1 + (units % left[index]);
    left[index] -= quantity;
    return quantity ? [{ itemId: `item_${index}`, quantity }] : [];
  });
  return items.length > 0 ? refunded(order, { items, shipping }) : order;
}

test('refunding every unit in any order and grouping returns exactly what was paid', () => {
  fc.assert(
    fc.property(pricedBaskets, wishes, (basket, some) => {
      let order = some.reduce(refundSome, orderOf(basket));
      expect(refundedOf(order)).toBeLessThanOrEqual(basket.totals.total);
      const items = order.items
        .map(({ id, quantity, refundedQuantity }) => ({ itemId: id, quantity: quantity - refundedQuantity }))
        .filter(({ quantity }) => quantity > 0);
      if (order.status !== 'REFUNDED') order = refunded(order, { items, shipping: true });
      expect([order.status, refundedOf(order)]).toEqual(['REFUNDED', basket.totals.total]);
      expect(order.refunds.filter(({ amount }) => !Number.isSafeInteger(amount) || amount < 0)).toEqual([]);
    }),
    SEEDED,
  );
});

test('cancelling after any refunds returns exactly the rest', () => {
  fc.assert(
    fc.property(pricedBaskets, wishes, (basket, some) => {
      const order = some.reduce(refundSome, orderOf(basket));
      fc.pre(order.status === 'CONFIRMED');
      expect(refundedOf(cancelled(order, 'Cancelled.'))).toBe(basket.totals.total);
    }),
    SEEDED,
  );
});
