import type { Loader, RequestContext } from '@souk/kit';
import type { Accounts } from './accounts/accounts.ts';
import type { UserEvents } from './accounts/events.ts';
import type { StoredUser } from './accounts/store.ts';
import type { AddressBook } from './addresses/address-book.ts';
import type { Administration } from './administration/administration.ts';
import type { ApiKeys } from './api-keys/api-keys.ts';
import type { Recovery } from './recovery/recovery.ts';
import type { Sessions } from './sessions/sessions.ts';
import type { SigningKeys } from './signing-keys/signing-keys.ts';

/** What resolvers are given. `main.ts` wires it. */
export interface Context extends RequestContext {
  accounts: Accounts;
  addressBook: AddressBook;
  administration: Administration;
  apiKeys: ApiKeys;
  recovery: Recovery;
  sessions: Sessions;
  signingKeys: SigningKeys;
  userEvents: UserEvents;
  userById: Loader<StoredUser | null>;
}
