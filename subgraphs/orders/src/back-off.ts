import { setTimeout as sleep } from 'node:timers/promises';

/** For polling: each call of the result waits longer than the last, or says at once that the deadline has passed. */
export function backOff(deadline: number): () => Promise<'waited' | 'too late'> {
  let wait = 25;
  return async () => {
    if (Date.now() > deadline) return 'too late';
    await sleep(Math.min(wait, 400));
    wait *= 1.5;
    return 'waited';
  };
}
