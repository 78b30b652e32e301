import { createTopics, unavailable, type Change } from '@souk/kit';
import type { StoredUser } from './store.ts';

export type UserEvents = ReturnType<typeof createUserEvents>;

/** Turns changes to the users collection into what subscriptions deliver. */
export function createUserEvents() {
  const topics = createTopics<StoredUser>();
  return {
    created: () => topics.subscribe('created'),
    updated: (id: string) => topics.subscribe(`updated ${id}`),
    onChange({ kind, id, document, updatedFields }: Change<StoredUser>): void {
      if (!document) return;
      if (kind === 'insert') topics.publish('created', document);
      else if ('updatedAt' in updatedFields)
        topics.publish(`updated ${id}`, { ...document, ...updatedFields });
    },
    onGap: () => topics.failAll(unavailable('Some changes were missed. Subscribe again.')),
  };
}
