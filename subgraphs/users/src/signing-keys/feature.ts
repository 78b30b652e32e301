import type { Database } from '@souk/kit';
import type { UsersService } from '../settings.ts';
import { signingKeyResolvers } from './resolvers.ts';
import { createSigningKeys } from './signing-keys.ts';
import { createSigningKeyStore, signingKeyIndexes } from './store.ts';

export function signingKeysFeature({ service, database }: { service: UsersService; database: Database }) {
  const signingKeys = createSigningKeys(service, createSigningKeyStore(database));
  return {
    ...signingKeys,
    indexes: signingKeyIndexes,
    resolvers: signingKeyResolvers(signingKeys),
    start: signingKeys.ensureUsable,
  };
}
