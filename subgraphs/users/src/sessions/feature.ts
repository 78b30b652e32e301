import { repeat, type ChangeFeed, type Database, type HttpServer } from '@souk/kit';
import type { AccountsFeature } from '../accounts/feature.ts';
import type { UsersService } from '../settings.ts';
import type { SigningKeys } from '../signing-keys/signing-keys.ts';
import { sessionResolvers } from './resolvers.ts';
import { createRevocationStore, revocationIndexes } from './revocation-store.ts';
import { createSessions } from './sessions.ts';
import { createSessionStore, sessionIndexes } from './store.ts';
import { addTrustRoutes, createTrust } from './trust.ts';

export function sessionsFeature(needs: {
  service: UsersService;
  database: Database;
  changes: ChangeFeed;
  accounts: AccountsFeature;
  signingKeys: SigningKeys;
}) {
  const { service, database, changes, signingKeys } = needs;
  const revocations = createRevocationStore(database);
  const sessions = createSessions({ ...needs, revocations, store: createSessionStore(database) });
  const trust = createTrust(signingKeys, revocations, changes);
  return {
    ...sessions,
    trust,
    indexes: { ...sessionIndexes, ...revocationIndexes },
    resolvers: sessionResolvers(sessions),
    routes: (app: HttpServer) => addTrustRoutes(service, app, trust),
    start: () => repeat(service, { name: 'numbering revocations', intervalMs: 2000 }, revocations.numberNew),
  };
}
