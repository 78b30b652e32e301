import type { Change, Database, Indexes } from '@souk/kit';
import type { Trust } from '@souk/kit/internal';
import type { ClientSession } from 'mongodb';

interface StoredRevocation {
  /** A user, API key or session. */
  _id: string;
  lowestValidVersion: number;
  /** By then, every token that it covers has expired. */
  expiresAt: Date;
  /** Given soon after it is written. Until then, it is news to every reader. */
  serial?: number;
}

const COUNTER = { _id: 'revocations' };
const UNNUMBERED = { serial: { $exists: false } };

export const revocationIndexes: Indexes = {
  revocations: [{ key: { expiresAt: 1 }, expireAfterSeconds: 0 }, { key: { serial: 1 } }],
  counters: [],
};

export type RevocationStore = ReturnType<typeof createRevocationStore>;

export function createRevocationStore({ db, transaction }: Database) {
  const revocations = db.collection<StoredRevocation>('revocations');
  const counters = db.collection<{ _id: string; serial: number }>('counters');
  return {
    add: ({ _id, ...revocation }: Omit<StoredRevocation, 'serial'>, session: ClientSession) =>
      revocations.updateOne(
        { _id },
        { $max: revocation, $unset: { serial: true } },
        { upsert: true, session },
      ),

    /**
     * Gives the new ones the next serial. The counter stays locked until the commit, so no serial shows before
     * a lower one. It is apart from `add`, so that no logout waits for that lock.
     */
    async numberNew(): Promise<void> {
      if (!(await revocations.findOne(UNNUMBERED))) return;
      await transaction(async (session) => {
        const counter = await counters.findOneAndUpdate(
          COUNTER,
          { $inc: { serial: 1 } },
          { session, upsert: true, returnDocument: 'after' },
        );
        await revocations.updateMany(UNNUMBERED, { $set: { serial: counter?.serial } }, { session });
      });
    },

    /** Those after the serial `since`, or without one all that still matter. */
    async read(since: number | undefined): Promise<Omit<Trust, 'keys'>> {
      // First, so that the list has all up to it; and durably, so that no failover gives it out again.
      const serial = (await counters.findOne(COUNTER, { readConcern: 'majority' }))?.serial ?? 0;
      // A serial from the future is one from before a backup was restored.
      const isPartial = since !== undefined && since <= serial;
      const found = await revocations
        .find(
          isPartial ? { $or: [{ serial: { $gt: since } }, UNNUMBERED] } : { expiresAt: { $gt: new Date() } },
        )
        .toArray();
      const versions = found.map(({ _id, lowestValidVersion }) => [_id, lowestValidVersion] as const);
      return { revocations: Object.fromEntries(versions), serial, isPartial };
    },

    /** During an upgrade, a replica of an earlier release may raise a revocation and leave its old serial. */
    async onChange({ id, updatedFields }: Change<unknown>): Promise<void> {
      if ('lowestValidVersion' in updatedFields)
        await revocations.updateOne({ _id: id }, { $unset: { serial: true } });
    },
  };
}
