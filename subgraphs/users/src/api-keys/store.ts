import type { Database, Indexes, Role } from '@souk/kit';
import type { ClientSession } from 'mongodb';

export interface StoredApiKey {
  _id: string;
  name: string;
  role: Role;
  hash: string;
  /** The admin behind it, also when it was made with another of their keys. */
  createdBy: string;
  createdAt: Date;
}

export const apiKeyIndexes: Indexes = {
  apiKeys: [{ key: { hash: 1 }, unique: true }, { key: { createdBy: 1 } }, { key: { createdAt: 1 } }],
};

export type ApiKeyStore = ReturnType<typeof createApiKeyStore>;

export function createApiKeyStore({ db }: Database) {
  const keys = db.collection<StoredApiKey>('apiKeys');
  return {
    all: () => keys.find().sort({ createdAt: 1 }).toArray(),
    byId: (_id: string) => keys.findOne({ _id }),
    byHash: (hash: string) => keys.findOne({ hash }),
    madeBy: (createdBy: string, session: ClientSession) => keys.find({ createdBy }, { session }).toArray(),
    insert: (key: StoredApiKey) => keys.insertOne(key),
    remove: async (_id: string, session: ClientSession) =>
      (await keys.deleteOne({ _id }, { session })).deletedCount > 0,
  };
}
