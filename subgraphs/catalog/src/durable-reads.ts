import type { ClientSession, FindOptions } from 'mongodb';

/** Outside a transaction, reads only what a failover cannot undo: the mirror would never hear of the undoing. */
export const durableOr = (session?: ClientSession): FindOptions =>
  session ? { session } : { readConcern: 'majority' };
