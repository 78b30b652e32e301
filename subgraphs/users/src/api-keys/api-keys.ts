import {
  hashSecret,
  lineInput,
  newId,
  newSecret,
  parseInput,
  UserError,
  type Database,
  type Role,
  type Viewer,
} from '@souk/kit';
import type { ClientSession } from 'mongodb';
import type { UserStore } from '../accounts/store.ts';
import type { Sessions, SignIn } from '../sessions/sessions.ts';
import type { SigningKeys } from '../signing-keys/signing-keys.ts';
import type { ApiKeyStore } from './store.ts';

export type ApiKeys = ReturnType<typeof createApiKeys>;

export function createApiKeys(needs: {
  database: Database;
  store: ApiKeyStore;
  users: UserStore;
  sessions: Sessions;
  signingKeys: SigningKeys;
}) {
  const { database, store, users, sessions, signingKeys } = needs;

  async function remove(id: string, session: ClientSession): Promise<void> {
    if (!(await store.remove(id, session)))
      throw new UserError('NOT_FOUND', 'There is no such API key.', ['id']);
    await sessions.revokeApiKey(id, session);
  }

  return {
    all: store.all,
    byId: store.byId,
    remove: (id: string) => database.transaction((session) => remove(id, session)),

    /** A former admin could otherwise get the role back with a key that they kept. */
    async removeAllMadeBy(userId: string, session: ClientSession): Promise<void> {
      for (const { _id } of await store.madeBy(userId, session)) await remove(_id, session);
    },

    async create(viewer: Viewer, name: string, role: Role) {
      const createdBy = (await store.byId(viewer.id))?.createdBy ?? viewer.id;
      const key = newSecret('souk');
      const apiKey = {
        _id: newId('key'),
        name: parseInput(lineInput(100), name, ['name']),
        role,
        hash: hashSecret(key),
        createdBy,
        createdAt: new Date(),
      };
      await store.insert(apiKey);
      return { apiKey, key };
    },

    async login(secret: string): Promise<SignIn> {
      const key = await store.byHash(hashSecret(secret.trim()));
      // The maker is checked too, since a key may have been made in the moment of their demotion.
      if (!key || (await users.byId(key.createdBy))?.role !== 'ADMIN') {
        throw new UserError('INVALID_CREDENTIALS', 'The API key is wrong or was deleted.', ['key']);
      }
      return signingKeys.grant({
        id: key._id,
        role: key.role,
        email: undefined,
        sessionId: newId('ses'),
        version: 1,
      });
    },
  };
}
