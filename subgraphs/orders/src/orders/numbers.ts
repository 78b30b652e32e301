const FIRST_NUMBER = 1001;
const BLOCK = 50;

/** Order numbers come from blocks that each process takes for itself, so checkouts never queue at a counter. */
export function createOrderNumbers(takeNumbers: (count: number) => Promise<number>): () => Promise<string> {
  let next = 0;
  let end = 0;
  let taking: Promise<void> | undefined;

  async function takeBlock(): Promise<void> {
    next = FIRST_NUMBER + (await takeNumbers(BLOCK));
    end = next + BLOCK;
  }

  return async () => {
    while (next === end) await (taking ??= takeBlock().finally(() => (taking = undefined)));
    return String(next++);
  };
}
