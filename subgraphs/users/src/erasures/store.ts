import type { Database, DeletedUser, Indexes } from '@souk/kit';
import type { Erasure } from '@souk/kit/internal';
import type { ClientSession } from 'mongodb';

/** Kept for good, so that a subgraph can catch up from any backup. Only `verifiedEmail` is personal. */
interface StoredErasure extends DeletedUser {
  /** Its serial: the time in milliseconds, or later. */
  _id: number;
}

const PAGE_SIZE = 100;
const WITH_EMAIL = { verifiedEmail: { $exists: true } };

export const erasureIndexes: Indexes = {
  erasures: [{ key: { verifiedEmail: 1 }, sparse: true }],
  erasureProgress: [],
  counters: [],
};

export type ErasureStore = ReturnType<typeof createErasureStore>;

export function createErasureStore({ db }: Database) {
  const erasures = db.collection<StoredErasure>('erasures');
  const progress = db.collection<{ _id: string; serial: number }>('erasureProgress');
  const counters = db.collection<{ _id: string; serial: number }>('counters');
  return {
    /**
     * The counter stays locked until the commit, so no serial shows before a lower one. It follows the clock, so
     * that none is given out twice after this database is restored from a backup.
     */
    async append(user: DeletedUser, session: ClientSession): Promise<void> {
      const counter = await counters.findOneAndUpdate(
        { _id: 'erasures' },
        [{ $set: { serial: { $max: [{ $add: ['$serial', 1] }, Date.now()] } } }],
        { session, upsert: true, returnDocument: 'after' },
      );
      await erasures.insertOne({ _id: counter?.serial ?? Date.now(), ...user }, { session });
    },

    /** Only what is durable, since an erasure cannot be taken back. */
    after: (serial: number): Promise<Erasure[]> =>
      erasures
        .find({ _id: { $gt: serial } }, { sort: { _id: 1 }, limit: PAGE_SIZE, readConcern: 'majority' })
        .map(({ _id, ...user }) => ({ serial: _id, ...user }))
        .toArray(),

    async setProgress(subgraph: string, serial: number): Promise<void> {
      await progress.updateOne({ _id: subgraph }, { $set: { serial } }, { upsert: true });
    },

    progressBySubgraph: async () =>
      new Map((await progress.find().sort({ _id: 1 }).toArray()).map(({ _id, serial }) => [_id, serial])),

    async forgetEmailsUpTo(serial: number): Promise<void> {
      await erasures.updateMany(
        { ...WITH_EMAIL, _id: { $lte: serial } },
        { $unset: { verifiedEmail: true } },
      );
    },
  };
}
