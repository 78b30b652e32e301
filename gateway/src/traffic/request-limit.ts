import { openDatabase } from '@souk/kit';
import { callerKey, createCounters, rateLimited, rateLimitIndexes, secondsUntil } from '@souk/kit/internal';
import { LRUCache } from 'lru-cache';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Caller } from '../context.ts';
import type { GatewayService } from '../settings.ts';

export type RequestKind = 'requests' | 'images';

/** Throws RATE_LIMITED when the caller has used up this minute's requests of that kind. */
export type RequestLimit = (caller: Caller, kind: RequestKind) => Promise<void>;

/** Requests that this replica has drawn from the shared count and not yet spent. */
interface Allowance {
  left: number;
  resetAt: Date;
  isLast: boolean;
}

const DATABASE_PATIENCE_MS = 2000;

/**
 * Counts in MongoDB, so that the limit holds across replicas. A replica draws a hundredth of the limit at a
 * time, which spares most requests a round trip and can only err on the strict side.
 */
export async function createRequestLimit(service: GatewayService): Promise<RequestLimit | undefined> {
  if (!service.settings.SOUK_RATE_LIMIT) return undefined;
  const counters = createCounters(await openDatabase(service, { indexes: rateLimitIndexes }));
  const max = service.settings.SOUK_REQUESTS_PER_MINUTE;
  const portion = Math.ceil(max / 100);
  const allowances = new LRUCache<string, Allowance>({ max: 50_000 });
  const draws = new Map<string, Promise<void>>();

  async function draw(key: string): Promise<void> {
    const counting = counters.add(key, portion, 60).catch(() => undefined);
    const counted = await Promise.race([counting, sleep(DATABASE_PATIENCE_MS, undefined, { ref: false })]);
    draws.delete(key);
    if (counted) {
      const left = Math.min(portion, max - (counted.count - portion));
      // The floor keeps a database whose clock runs behind from making every allowance look spent.
      const resetAt = new Date(Math.max(counted.resetAt.getTime(), Date.now() + 100));
      return void allowances.set(key, { left, resetAt, isLast: counted.count >= max });
    }
    // Without the database the shop stays open, and this replica applies the limit alone.
    service.log.warn('the rate limit cannot be counted in MongoDB');
    allowances.set(key, { left: max, resetAt: new Date(Date.now() + 60_000), isLast: true });
  }

  return async ({ viewer, clientAddress }, kind) => {
    const key = (kind === 'images' ? 'images ' : '') + callerKey(viewer, clientAddress);
    for (;;) {
      const allowance = allowances.get(key);
      if (allowance && allowance.resetAt.getTime() > Date.now()) {
        if (allowance.left-- > 0) return;
        if (allowance.isLast)
          throw rateLimited(kind, secondsUntil(allowance.resetAt), { http: { status: 429 } });
      }
      if (!draws.has(key)) draws.set(key, draw(key));
      await draws.get(key);
    }
  };
}
