import type { Service } from './service.ts';

export interface BackgroundTask {
  /** Runs the task soon, without waiting for its interval. */
  wake(): void;
}

/** Woken runs are at least this far apart, so that under load the work is done in batches. */
const WAKE_GAP_MS = 400;

/**
 * Runs `task` now and then every `intervalMs` until the service stops; runs never overlap. A task that
 * returns true has more to do and runs again at once. A failure is logged once, until a run succeeds.
 */
export function repeat(
  service: Service,
  { name, intervalMs }: { name: string; intervalMs: number },
  task: () => Promise<unknown>,
): BackgroundTask {
  let isStopped = false;
  let isWoken = false;
  let isFailing = false;
  let lastWokenRunAt = -Infinity;
  const wakeDelay = () => Math.max(0, lastWokenRunAt + WAKE_GAP_MS - performance.now());
  let rest: { timer: NodeJS.Timeout; end: () => void } | undefined;

  async function runOnce(): Promise<boolean> {
    if (isWoken) lastWokenRunAt = performance.now();
    isWoken = false;
    try {
      const hasMore = (await task()) === true;
      isFailing = false;
      return hasMore;
    } catch (err) {
      if (!isFailing) service.log.warn({ err }, `${name} failed and will be tried again`);
      isFailing = true;
      return false;
    }
  }

  const pause = () =>
    new Promise<void>((end) => {
      rest = { timer: setTimeout(end, isStopped ? 0 : isWoken ? wakeDelay() : intervalMs), end };
    });

  function endPauseIn(ms: number): void {
    if (!rest) return;
    clearTimeout(rest.timer);
    rest.timer = setTimeout(rest.end, ms);
  }

  async function loop(): Promise<void> {
    while (!isStopped) {
      rest = undefined;
      if (!(await runOnce())) await pause();
    }
  }

  const running = loop();
  service.onStop(() => {
    isStopped = true;
    endPauseIn(0);
    return running;
  });
  return {
    wake() {
      if (!isWoken) endPauseIn(wakeDelay());
      isWoken = true;
    },
  };
}
