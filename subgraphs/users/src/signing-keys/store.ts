import { isDuplicateKey, type Database, type Indexes } from '@souk/kit';
import type { JWK } from 'jose';

export interface StoredSigningKey {
  /** The key id that tokens name. */
  _id: string;
  /** Counts up from 1. It is unique, so replicas that add a key at the same moment agree on one. */
  serial: number;
  publicKey: JWK;
  /** A JWE under the service secret, so that a copy of the database cannot sign tokens. */
  sealedPrivateKey: string;
  /** Set once a later key has taken over. */
  expiresAt?: Date;
}

export const signingKeyIndexes: Indexes = {
  signingKeys: [
    { key: { serial: -1 }, unique: true },
    { key: { expiresAt: 1 }, expireAfterSeconds: 0 },
  ],
};

export type SigningKeyStore = ReturnType<typeof createSigningKeyStore>;

export function createSigningKeyStore(database: Database) {
  const keys = database.db.collection<StoredSigningKey>('signingKeys');
  return {
    /** Newest first. */
    current: () =>
      keys
        .find({ expiresAt: { $not: { $lte: new Date() } } })
        .sort({ serial: -1 })
        .toArray(),

    /** Adds a key, unless another replica took its serial, and sets the end of all earlier keys. */
    async succeed(key: StoredSigningKey, earlierExpireAt: Date): Promise<void> {
      await keys.insertOne(key).catch((error: unknown) => {
        if (!isDuplicateKey(error, 'serial')) throw error;
      });
      await keys.updateMany({ serial: { $lt: key.serial } }, { $min: { expiresAt: earlierExpireAt } });
    },
  };
}
