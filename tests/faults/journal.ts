/** What buyers and staff were told about one purchase. The audit holds the shop to it. */
export interface Purchase {
  /** Sent as the order's notes, so that the audit can find every order that came of it. */
  name: string;
  /** One entry per answer that had an order. */
  orders: { id: string; number: string; total: string }[];
  /** The first error code of each answer that refused it. */
  refusals: string[];
  /** How many requests ended with no definite answer. */
  unanswered: number;
  isCancelled?: boolean;
  isRefunded?: boolean;
}

export interface Journal {
  purchases: Purchase[];
  /** Top-level errors that no fault excuses. */
  unexpectedErrors: string[];
}

export const createJournal = (): Journal => ({ purchases: [], unexpectedErrors: [] });

export function beginPurchase(journal: Journal): Purchase {
  const purchase = { name: `purchase ${journal.purchases.length}`, orders: [], refusals: [], unanswered: 0 };
  journal.purchases.push(purchase);
  return purchase;
}

/** Notes a `CheckoutPayload`, or that none came. */
export function noteAnswer(purchase: Purchase, payload: any): void {
  if (!payload) purchase.unanswered++;
  else if (!payload.order) purchase.refusals.push(payload.errors[0].code);
  else {
    const { id, number, totals } = payload.order;
    purchase.orders.push({ id, number, total: totals.total.amount });
  }
}
