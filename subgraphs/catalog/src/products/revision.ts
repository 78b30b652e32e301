import { UserError } from '@souk/kit';
import type { StoredProduct } from './store.ts';

/** `Product.revision`: the writes that staff made, without those that reviews made. */
export const editedRevision = ({ revision, ratingWrites = 0 }: StoredProduct): number =>
  revision - ratingWrites;

export function checkRevision(stored: StoredProduct, revision: number, field: string[]): void {
  if (editedRevision(stored) !== revision) {
    throw new UserError('CONFLICT', `"${stored.name}" has changed since it was read. Read it again.`, field);
  }
}
