import { createEventQueue, type EventQueue } from './event-queue.ts';

/** Fans one source of events, usually a change stream, out to the subscriptions of this process. */
export interface Topics<Event> {
  publish(topic: string, event: Event): void;
  /** For a `subscribe` resolver. Events are kept from this call on, even before the first read. */
  subscribe(topic: string): AsyncIterableIterator<Event>;
  hasSubscribers(topic: string): boolean;
  /** Ends every subscription with an error, because events were missed. */
  failAll(error: Error): void;
}

export function createTopics<Event>(bufferSize = 1000): Topics<Event> {
  const queuesByTopic = new Map<string, Set<EventQueue<Event>>>();
  return {
    publish(topic, event) {
      for (const queue of queuesByTopic.get(topic) ?? []) queue.push(event);
    },
    subscribe(topic) {
      const queues = queuesByTopic.get(topic) ?? new Set();
      const queue: EventQueue<Event> = createEventQueue(bufferSize, () => {
        queues.delete(queue);
        if (queues.size === 0) queuesByTopic.delete(topic);
      });
      queuesByTopic.set(topic, queues.add(queue));
      return queue.events;
    },
    hasSubscribers: (topic) => queuesByTopic.has(topic),
    failAll(error) {
      for (const queues of queuesByTopic.values()) for (const queue of queues) queue.end(error);
    },
  };
}
