import type { Database, Indexes } from '@souk/kit';
import type { ClientSession } from 'mongodb';

/** One checkout that counts against a limit. */
export interface Entry {
  orderId: string;
  until: Date;
  /** Its outcome is not known yet. `until` is then a lease, so that a crash costs its caller nothing. */
  isRunning: boolean;
}

interface StoredTally {
  /** A hash of the limit and the caller. */
  _id: string;
  entries: Entry[];
  expiresAt: Date;
}

export const tallyIndexes: Indexes = {
  tallies: [{ key: { 'entries.orderId': 1 } }, { key: { expiresAt: 1 }, expireAfterSeconds: 0 }],
};

export type TallyStore = ReturnType<typeof createTallyStore>;

export function createTallyStore({ db }: Database) {
  // An entry lost in a failover lets one more checkout in, which is not worth a journal flush on each.
  const tallies = db.collection<StoredTally>('tallies', { writeConcern: { w: 1 } });
  const fromNow = (seconds: number) => new Date(Date.now() + seconds * 1000);
  const entriesThat = (cond: object) => ({ $filter: { input: { $ifNull: ['$entries', []] }, cond } });
  const expireWithLastEntry = { $set: { expiresAt: { $max: ['$$NOW', { $max: '$entries.until' }] } } };

  return {
    /** Adds an entry if fewer than `max` count, in one atomic update. Gives those that count afterwards. */
    async addIfRoom(
      _id: string,
      orderId: string,
      limit: { max: number; leaseSeconds: number },
    ): Promise<Entry[]> {
      const entry: Entry = { orderId, until: fromNow(limit.leaseSeconds), isRunning: true };
      const added = { $cond: [{ $lt: [{ $size: '$entries' }, limit.max] }, [entry], []] };
      const tally = await tallies.findOneAndUpdate(
        { _id },
        [
          { $set: { entries: entriesThat({ $gt: ['$$this.until', new Date()] }) } },
          { $set: { entries: { $concatArrays: ['$entries', added] } } },
          expireWithLastEntry,
        ],
        { upsert: true, returnDocument: 'after' },
      );
      return tally?.entries ?? [];
    },

    async keep(orderId: string, seconds: number): Promise<void> {
      const entry: Entry = { orderId, until: fromNow(seconds), isRunning: false };
      await tallies.updateOne(
        { 'entries.orderId': orderId },
        { $set: { 'entries.$': entry }, $max: { expiresAt: entry.until } },
      );
    },

    async remove(orderId: string, session?: ClientSession): Promise<void> {
      await tallies.updateOne(
        { 'entries.orderId': orderId },
        [{ $set: { entries: entriesThat({ $ne: ['$$this.orderId', orderId] }) } }, expireWithLastEntry],
        { session },
      );
    },
  };
}
