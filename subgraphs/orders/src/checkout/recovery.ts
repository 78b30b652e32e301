import { repeat, type Service } from '@souk/kit';
import type { CheckoutStore, OpenCheckout } from './store.ts';

const AT_ONCE = 20;

export type Recovery = ReturnType<typeof createRecovery>;

/** The worker that takes over each checkout whose lease has run out. */
export function createRecovery(service: Service, store: CheckoutStore) {
  let worker: { wake(): void } | undefined;
  return {
    start(recover: (checkout: OpenCheckout) => Promise<void>): void {
      worker = repeat(service, { name: 'recovery of checkouts', intervalMs: 1000 }, async () => {
        const stalled: OpenCheckout[] = [];
        for (let next; stalled.length < AT_ONCE && (next = await store.takeStalled());) stalled.push(next);
        await Promise.all(
          stalled.map((checkout) =>
            recover(checkout).catch((err: unknown) =>
              service.log.warn({ err, orderId: checkout.orderId }, 'a checkout will be recovered later'),
            ),
          ),
        );
        return stalled.length > 0;
      });
    },

    /** Ends a request's lease now. If even this fails, the lease runs out by itself. */
    handOver: (checkout: OpenCheckout): Promise<void> =>
      store.endLease(checkout).then(
        () => worker?.wake(),
        () => undefined,
      ),
  };
}
