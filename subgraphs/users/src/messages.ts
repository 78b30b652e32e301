import type { Outbox } from '@souk/kit';

/** What this subgraph's outbox carries. A mail's token is made as it is sent, so none is stored here. */
export type UsersOutbox = Outbox<{
  'mail.verification': { userId: string };
  'mail.reset': { email: string };
  'erase.catalog': { userId: string };
  'erase.orders': { userId: string; verifiedEmail?: string };
}>;
