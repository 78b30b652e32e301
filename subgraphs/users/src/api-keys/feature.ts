import type { Database } from '@souk/kit';
import type { AccountsFeature } from '../accounts/feature.ts';
import type { Sessions } from '../sessions/sessions.ts';
import type { SigningKeys } from '../signing-keys/signing-keys.ts';
import { createApiKeys } from './api-keys.ts';
import { apiKeyResolvers } from './resolvers.ts';
import { apiKeyIndexes, createApiKeyStore } from './store.ts';

export function apiKeysFeature(needs: {
  database: Database;
  accounts: AccountsFeature;
  sessions: Sessions;
  signingKeys: SigningKeys;
}) {
  const apiKeys = createApiKeys({
    ...needs,
    users: needs.accounts.store,
    store: createApiKeyStore(needs.database),
  });
  return { ...apiKeys, indexes: apiKeyIndexes, resolvers: apiKeyResolvers(apiKeys) };
}
