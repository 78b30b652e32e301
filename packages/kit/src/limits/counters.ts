import ipaddr from 'ipaddr.js';
import type { Viewer } from '../access/viewer.ts';
import type { Database, Indexes } from '../database/database.ts';
import { codedError } from '../graphql/errors.ts';

export const rateLimitIndexes: Indexes = { rateLimits: [{ key: { resetAt: 1 }, expireAfterSeconds: 0 }] };

export interface Count {
  count: number;
  resetAt: Date;
}

export interface Counters {
  /** Adds to the count of the key's present window, opening one if the last has ended. */
  add(key: string, amount: number, windowSeconds: number): Promise<Count>;
  /** Takes one back from the window that `add` reported. */
  giveBack(key: string, window: Count): Promise<void>;
}

/** Fixed-window counters in MongoDB, so that all replicas share them. */
export function createCounters({ db }: Database): Counters {
  // A count lost in a failover lets a few more requests in, which is not worth a journal flush on each.
  const counts = db.collection<Count & { _id: string }>('rateLimits', { writeConcern: { w: 1 } });
  return {
    async add(_id, amount, windowSeconds) {
      const isOpen = { $gt: ['$resetAt', '$$NOW'] };
      const next = {
        count: { $cond: [isOpen, { $add: ['$count', amount] }, amount] },
        resetAt: { $cond: [isOpen, '$resetAt', { $add: ['$$NOW', windowSeconds * 1000] }] },
      };
      return (await counts.findOneAndUpdate({ _id }, [{ $set: next }], {
        upsert: true,
        returnDocument: 'after',
      })) as Count;
    },
    async giveBack(_id, { resetAt }) {
      await counts.updateOne({ _id, resetAt }, { $inc: { count: -1 } });
    },
  };
}

/** Whom a limit counts: the user, or else the address. One IPv6 subscriber holds a whole /64. */
export function callerKey(viewer: Viewer | null, clientAddress: string): string {
  if (viewer) return viewer.id;
  if (!ipaddr.isValid(clientAddress)) return 'unknown';
  const address = ipaddr.process(clientAddress);
  return address instanceof ipaddr.IPv6
    ? address.parts
        .slice(0, 4)
        .map((part) => part.toString(16))
        .join(':')
    : address.toString();
}

export const secondsUntil = (time: Date): number =>
  Math.max(1, Math.ceil((time.getTime() - Date.now()) / 1000));

export function rateLimited(what: string, retryAfter: number, extensions?: object) {
  return codedError('RATE_LIMITED', `Too many ${what}. Try again in ${retryAfter} seconds.`, {
    retryAfter,
    ...extensions,
  });
}
