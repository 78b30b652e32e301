import type { MediaStore, StoredUpload } from './store.ts';

const BATCH_SIZE = 100;

/**
 * Looks at the uploads that are due, and removes those that were unused at the look before too. So one that a
 * product has just let go is kept for a whole period at least. True if more may be due.
 */
export async function removeUnused(store: MediaStore): Promise<boolean> {
  async function nextState({ _id, state }: StoredUpload): Promise<StoredUpload['state']> {
    if (state === 'removed') return state;
    if (await store.isInUse(_id)) return 'used';
    return state === 'used' ? 'unused' : 'removed';
  }

  const due = await store.due(BATCH_SIZE);
  for (const upload of due) {
    const state = await nextState(upload);
    if ((await store.moveTo(upload, state)) && state === 'removed') await store.remove(upload);
  }
  return due.length === BATCH_SIZE;
}
