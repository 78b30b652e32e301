import DataLoader from 'dataloader';

const MAX_BATCH = 200;
/** The longest that a batch waits for the one before it, so that one that hangs holds up only its own callers. */
const PATIENCE_MS = 200;

/**
 * Lets the requests of a whole process share round trips. A call runs at once if nothing is under way, and
 * otherwise in the next batch. It never joins a batch that has begun, so a read is as fresh as one made alone.
 *
 * `run` gives a result for each item, in order. If it fails, each item is run again alone and meets only its
 * own failure, so `run` must be safe to repeat.
 */
export function batched<Item, Result>(
  run: (items: readonly Item[]) => Promise<readonly Result[]>,
): (item: Item) => Promise<Result> {
  let previousBatch: Promise<unknown> = Promise.resolve();

  const runAlone = async (item: Item) => (await run([item]))[0] as Result;

  async function runBatch(items: readonly Item[]): Promise<readonly (Result | Promise<Result>)[]> {
    const { promise, resolve: letNextStart } = Promise.withResolvers<void>();
    previousBatch = promise;
    const impatience = setTimeout(letNextStart, PATIENCE_MS);
    try {
      return await run(items);
    } catch (error) {
      if (items.length === 1) throw error;
      // Not awaited together, so that no caller waits for another's retry.
      return items.map(runAlone);
    } finally {
      clearTimeout(impatience);
      letNextStart();
    }
  }

  const loader = new DataLoader(runBatch, {
    cache: false,
    maxBatchSize: MAX_BATCH,
    batchScheduleFn: (dispatch) => void previousBatch.then(() => setImmediate(dispatch)),
  });
  return async (item) => loader.load(item);
}

/** `batched` for a read by ids: each caller gets the documents that it asked for. */
export function batchedByIds<Stored extends { _id: string }>(
  find: (ids: string[]) => Promise<readonly Stored[]>,
): (ids: string[]) => Promise<Stored[]> {
  return batched(async (lists: readonly string[][]) => {
    const found = new Map((await find([...new Set(lists.flat())])).map((row) => [row._id, row]));
    return lists.map((ids) => ids.flatMap((id) => found.get(id) ?? []));
  });
}
