import { batched, type Database } from '@souk/kit';
import type { ClientSession } from 'mongodb';

/** Callers that come together share one transaction, and so its round trips. `work` gives a result for each. */
export function sharedTransaction<Item, Result>(
  database: Database,
  work: (items: readonly Item[], session: ClientSession) => Promise<Result[]>,
): (item: Item) => Promise<Result> {
  return batched((items: readonly Item[]) => {
    let attempts = 0;
    return database.transaction((session) => {
      // Failing has each try alone, so that the others do not wait for one whose documents are locked.
      if (++attempts > 1 && items.length > 1) throw new Error('A shared transaction met a conflict.');
      return work(items, session);
    });
  });
}
