import type { Database, Indexes } from '@souk/kit';

export const mirrorIndexes: Indexes = { starts: [] };

/** Makes a change that every replica sees, so that one that has just started shares their version. */
export const announceStart = ({ db }: Database) =>
  db
    .collection<{ _id: string; revision: number }>('starts')
    .updateOne({ _id: 'replicas' }, { $inc: { revision: 1 } }, { upsert: true });
