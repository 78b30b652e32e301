import type { ClientSession, Collection } from 'mongodb';
import { newId } from '../ids.ts';
import { repeat, type BackgroundTask } from '../service/background.ts';
import { currentRequestId, inBackground } from '../service/request-scope.ts';
import type { Service } from '../service/service.ts';
import type { Database, Indexes } from './database.ts';

export const outboxIndexes: Indexes = { outbox: [{ key: { topic: 1, dueAt: 1 } }] };

export interface OutboxEntry<Payload = unknown> {
  _id: string;
  topic: string;
  payload: Payload;
  createdAt: Date;
  /** When it is next tried; a worker's lease pushes this forward. Null once it is given up. */
  dueAt: Date | null;
  attempts: number;
  lease?: string;
  lastError?: string;
  requestId?: string;
}

/** `Topics` maps each topic to its payload. */
export type OutboxMessage<Topics> = {
  [Topic in keyof Topics]: { topic: Topic; payload: Topics[Topic]; delayMs?: number; requestId?: string };
}[keyof Topics];
export type OutboxHandlers<Topics> = {
  [Topic in keyof Topics]?: (payload: Topics[Topic], entry: OutboxEntry<Topics[Topic]>) => Promise<unknown>;
};

/** The wait after the nth failure, or null to give up and keep the entry for an operator to see. */
export type RetryPolicy = (attempts: number) => number | null;

const retryForever: RetryPolicy = (attempts) => Math.min(250 * 2 ** attempts, 30_000);
const BATCH_SIZE = 50;

export interface Outbox<Topics> {
  entries: Collection<OutboxEntry>;
  /** Stores messages. With a `session`, they exist exactly if its transaction commits. */
  add(messages: OutboxMessage<Topics>[], session?: ClientSession): Promise<void>;
  /**
   * Delivers these topics at least once and in no set order, so handlers must ignore repeats. Each call is a
   * lane of its own: a slow receiver holds up only its lane.
   */
  deliver(handlers: OutboxHandlers<Topics>, retry?: RetryPolicy): void;
}

export function createOutbox<Topics>(service: Service, { db }: Database): Outbox<Topics> {
  const entries = db.collection<OutboxEntry>('outbox');
  const lanes = new Map<string, BackgroundTask>();

  async function claim(topics: string[]): Promise<OutboxEntry[]> {
    const isDue = { topic: { $in: topics }, dueAt: { $lte: new Date() } };
    const due = await entries.find(isDue).sort({ dueAt: 1 }).limit(BATCH_SIZE).toArray();
    if (due.length === 0) return [];
    const among = { _id: { $in: due.map(({ _id }) => _id) } };
    const lease = newId('lease');
    const dueAt = new Date(Date.now() + service.settings.SOUK_LEASE_SECONDS * 1000);
    const { modifiedCount } = await entries.updateMany(
      { ...among, dueAt: isDue.dueAt },
      { $set: { lease, dueAt } },
    );
    return modifiedCount === due.length ? due : entries.find({ ...among, lease }).toArray();
  }

  async function postpone(entry: OutboxEntry, err: unknown, retry: RetryPolicy): Promise<void> {
    const attempts = entry.attempts + 1;
    const wait = retry(attempts);
    service.log.warn(
      { err, topic: entry.topic, attempts },
      wait === null ? 'delivery given up' : 'delivery failed',
    );
    const dueAt = wait === null ? null : new Date(Date.now() + wait);
    const lastError = err instanceof Error ? err.message : String(err);
    await entries.updateOne({ _id: entry._id }, { $set: { attempts, dueAt, lastError } });
  }

  return {
    entries,

    async add(messages, session) {
      if (messages.length === 0) return;
      const now = new Date();
      const added = messages.map(({ topic, payload, delayMs = 0, requestId = currentRequestId() }) => ({
        _id: newId('msg'),
        topic: String(topic),
        payload,
        createdAt: now,
        dueAt: new Date(now.getTime() + delayMs),
        attempts: 0,
        requestId,
      }));
      await entries.insertMany(added, { session });
      const wake = () => added.forEach(({ topic }) => lanes.get(topic)?.wake());
      if (session) session.once('ended', wake);
      else wake();
    },

    deliver(handlers, retry = retryForever) {
      const topics = Object.keys(handlers);
      const byTopic = handlers as Record<string, (payload: unknown, entry: OutboxEntry) => Promise<unknown>>;
      const lane = repeat(
        service,
        { name: `delivery of ${topics.join(', ')}`, intervalMs: 1000 },
        async () => {
          const batch = await claim(topics);
          const delivered: string[] = [];
          const attempt = async (entry: OutboxEntry) => {
            try {
              await byTopic[entry.topic]?.(entry.payload, entry);
              delivered.push(entry._id);
            } catch (error) {
              await postpone(entry, error, retry);
            }
          };
          await Promise.all(batch.map((entry) => inBackground(entry.requestId, () => attempt(entry))));
          if (delivered.length > 0) await entries.deleteMany({ _id: { $in: delivered } });
          return batch.length === BATCH_SIZE;
        },
      );
      for (const topic of topics) lanes.set(topic, lane);
    },
  };
}
