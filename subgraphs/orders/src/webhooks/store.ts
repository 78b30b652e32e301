import type { Database, Indexes, OutboxEntry } from '@souk/kit';

export interface StoredWebhook {
  _id: string;
  url: string;
  topics: string[];
  /** Signing needs the key itself, so it cannot be hashed. */
  secret: string;
  createdAt: Date;
}

export interface WebhookTopics {
  webhook: { webhookId: string; topic: string; orderId: string; body: string };
}

export type Delivery = OutboxEntry<WebhookTopics['webhook']>;

const DELIVERIES = { topic: 'webhook' };
const FAILURES_SHOWN = 100;

export const webhookIndexes: Indexes = {
  webhooks: [{ key: { createdAt: 1, _id: 1 } }],
  outbox: [
    { key: { 'payload.webhookId': 1, createdAt: -1 }, partialFilterExpression: DELIVERIES },
    { key: { topic: 1, 'payload.webhookId': 1, dueAt: 1 }, partialFilterExpression: DELIVERIES },
    { key: { createdAt: 1 }, partialFilterExpression: DELIVERIES, expireAfterSeconds: 30 * 24 * 3600 },
  ],
};

export type WebhookStore = ReturnType<typeof createWebhookStore>;

export function createWebhookStore({ db }: Database) {
  const webhooks = db.collection<StoredWebhook>('webhooks');
  const outbox = db.collection<Delivery>('outbox');
  const deliveriesTo = (id: string) => ({ ...DELIVERIES, 'payload.webhookId': id });
  const failuresOf = (id: string) => ({ ...deliveriesTo(id), attempts: { $gt: 0 } });
  return {
    all: () => webhooks.find().sort({ createdAt: 1, _id: 1 }).toArray(),
    byId: (_id: string) => webhooks.findOne({ _id }),
    insert: (webhook: StoredWebhook) => webhooks.insertOne(webhook),
    async remove(_id: string): Promise<boolean> {
      const { deletedCount } = await webhooks.deleteOne({ _id });
      await outbox.deleteMany(deliveriesTo(_id));
      return deletedCount > 0;
    },

    /** The newest failures of each webhook, in one command. */
    failures(ids: string[]): Promise<Delivery[]> {
      const [first = [], ...others] = ids.map((id) => [
        { $match: failuresOf(id) },
        { $sort: { createdAt: -1 } },
        { $limit: FAILURES_SHOWN },
        { $unset: 'payload.body' },
      ]);
      const unions = others.map((pipeline) => ({ $unionWith: { coll: 'outbox', pipeline } }));
      return outbox.aggregate<Delivery>([...first, ...unions]).toArray();
    },
    retryFailures: (id: string) => outbox.updateMany(failuresOf(id), { $set: { dueAt: new Date() } }),
  };
}
