import { formatCount } from '../parts/format.ts';

/** The importer has its like, but would bring all of itself to the main thread. */
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
