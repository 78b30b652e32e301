import { codedError } from '../graphql/errors.ts';

export interface EventQueue<Event> {
  events: AsyncIterableIterator<Event>;
  push(event: Event): void;
  /** The reader still gets the events that are waiting, and then the error, if there is one. */
  end(error?: Error): void;
}

/** A bounded queue with one reader. `onEnd` runs once: on `end`, on overflow, or when the reader leaves. */
export function createEventQueue<Event>(limit: number, onEnd: () => void): EventQueue<Event> {
  const waiting: Event[] = [];
  let ending: { error?: Error } | undefined;
  let wakeReader: (() => void) | undefined;

  function end(error?: Error): void {
    if (ending) return;
    ending = { error };
    onEnd();
    wakeReader?.();
  }

  const events: AsyncIterableIterator<Event> = {
    [Symbol.asyncIterator]: () => events,
    async next() {
      while (waiting.length === 0 && !ending) await new Promise<void>((resolve) => (wakeReader = resolve));
      if (waiting.length > 0) return { done: false, value: waiting.shift() as Event };
      const error = ending?.error;
      ending = {};
      if (error) throw error;
      return { done: true, value: undefined };
    },
    return() {
      waiting.length = 0;
      end();
      return Promise.resolve({ done: true, value: undefined });
    },
  };

  return {
    events,
    end,
    push(event) {
      if (ending) return;
      if (waiting.length >= limit) {
        return end(
          codedError(
            'SUBSCRIBER_TOO_SLOW',
            `More than ${limit} events were waiting to be read. Subscribe again.`,
          ),
        );
      }
      waiting.push(event);
      wakeReader?.();
    },
  };
}
