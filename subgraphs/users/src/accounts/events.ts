import { createTopics, unavailable, type ChangeFeed } from '@souk/kit';
import type { StoredUser } from './store.ts';

export type UserEvents = ReturnType<typeof createUserEvents>;

/** Turns changes to the users collection into what subscriptions deliver. */
export function createUserEvents(changes: ChangeFeed) {
  const topics = createTopics<StoredUser>();
  changes.listen<StoredUser>({
    collections: ['users'],
    onChange({ kind, id, document, updatedFields }) {
      if (!document) return;
      if (kind === 'insert') topics.publish('created', document);
      else if ('updatedAt' in updatedFields)
        topics.publish(`updated ${id}`, { ...document, ...updatedFields });
    },
    onGap: () => topics.failAll(unavailable('Some changes were missed. Subscribe again.')),
  });
  return {
    created: () => topics.subscribe('created'),
    updated: (id: string) => topics.subscribe(`updated ${id}`),
  };
}
