import { loaderById, perRequest, type ChangeFeed, type Database, type Outbox } from '@souk/kit';
import type { UsersService } from '../settings.ts';
import { createAccounts, type AccountTopics } from './accounts.ts';
import { createUserEvents } from './events.ts';
import { ensureFirstAdmin } from './first-admin.ts';
import { addMailboxKeys } from './migrations.ts';
import { accountResolvers } from './resolvers.ts';
import { accountIndexes, createUserStore } from './store.ts';

export type AccountsFeature = ReturnType<typeof accountsFeature>;

export function accountsFeature(needs: {
  service: UsersService;
  database: Database;
  outbox: Outbox<AccountTopics>;
  changes: ChangeFeed;
}) {
  const store = createUserStore(needs.database);
  const accounts = createAccounts({ ...needs, users: store });
  const userById = perRequest(() => loaderById(store.byIds));
  return {
    ...accounts,
    store,
    userById,
    indexes: accountIndexes,
    migrations: [{ to: 2, run: addMailboxKeys }],
    resolvers: accountResolvers(accounts, createUserEvents(needs.changes), userById),
    start: () => ensureFirstAdmin(needs.service, store, accounts),
  };
}
