import type { Change } from '@souk/kit';

/** A short list that every checkout reads and staff seldom change. */
export interface HeldList<Row> {
  all: () => Promise<Row[]>;
  /** Runs a write to the list, after which this process reads it anew. */
  changing<Result>(write: () => Promise<Result>): Promise<Result>;
}

export type HeldLists = ReturnType<typeof createHeldLists>;

/** Holds lists in memory for as long as the change stream can tell of another replica's writes. */
export function createHeldLists() {
  const held = new Map<string, Promise<readonly unknown[]>>();
  let isFollowing = () => false;

  return {
    hold<Row>(collection: string, read: () => Promise<Row[]>): HeldList<Row> {
      function readAndHold() {
        const rows = read();
        held.set(collection, rows);
        rows.catch(() => held.delete(collection));
        return rows;
      }
      return {
        all: () =>
          isFollowing() ? ((held.get(collection) as Promise<Row[]> | undefined) ?? readAndHold()) : read(),
        changing: (write) => write().finally(() => held.delete(collection)),
      };
    },
    follow(stream: { isFollowing(): boolean }): void {
      isFollowing = stream.isFollowing;
    },
    onChange: ({ collection }: Change<unknown>) => held.delete(collection),
    onGap: () => held.clear(),
  };
}
