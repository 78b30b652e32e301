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

/** What is left of an event once it has arrived. */
interface StoredArrival {
  _id: string;
  webhookId: string;
  topic: string;
  orderId: string;
  attempts: number;
  deliveredAt: Date;
}

const KEPT_SECONDS = 30 * 24 * 3600;
const DELIVERIES = { topic: 'webhook' };
const SHOWN = 100;

export const webhookIndexes: Indexes = {
  webhooks: [{ key: { createdAt: 1, _id: 1 } }],
  webhookArrivals: [
    { key: { webhookId: 1, deliveredAt: -1 } },
    { key: { deliveredAt: 1 }, expireAfterSeconds: KEPT_SECONDS },
  ],
  outbox: [
    { key: { 'payload.webhookId': 1, createdAt: -1 }, partialFilterExpression: DELIVERIES },
    { key: { topic: 1, 'payload.webhookId': 1, dueAt: 1 }, partialFilterExpression: DELIVERIES },
    { key: { createdAt: 1 }, partialFilterExpression: DELIVERIES, expireAfterSeconds: KEPT_SECONDS },
  ],
};

export type WebhookStore = ReturnType<typeof createWebhookStore>;

export function createWebhookStore({ db }: Database) {
  const webhooks = db.collection<StoredWebhook>('webhooks');
  const outbox = db.collection<Delivery>('outbox');
  // Only a log: losing its last lines in a failover is not worth a journal flush for each.
  const arrivals = db.collection<StoredArrival>('webhookArrivals', { writeConcern: { w: 1 } });
  const deliveriesTo = (id: string) => ({ ...DELIVERIES, 'payload.webhookId': id });
  const failuresOf = (id: string) => ({ ...deliveriesTo(id), attempts: { $gt: 0 } });
  return {
    all: () => webhooks.find().sort({ createdAt: 1, _id: 1 }).toArray(),
    byId: (_id: string) => webhooks.findOne({ _id }),
    insert: (webhook: StoredWebhook) => webhooks.insertOne(webhook),
    update: (_id: string, $set: Pick<StoredWebhook, 'url' | 'topics'>) =>
      webhooks.findOneAndUpdate({ _id }, { $set }, { returnDocument: 'after' }),
    async remove(_id: string): Promise<boolean> {
      const { deletedCount } = await webhooks.deleteOne({ _id });
      await outbox.deleteMany(deliveriesTo(_id));
      await arrivals.deleteMany({ webhookId: _id });
      return deletedCount > 0;
    },

    noteArrival: ({ _id, attempts, payload: { webhookId, topic, orderId } }: Delivery) =>
      arrivals.replaceOne(
        { _id },
        { webhookId, topic, orderId, attempts: attempts + 1, deliveredAt: new Date() },
        { upsert: true },
      ),
    arrivalsAt: (webhookId: string) =>
      arrivals.find({ webhookId }).sort({ deliveredAt: -1 }).limit(SHOWN).toArray(),

    /** The newest failures of each webhook, in one command. */
    failures(ids: string[]): Promise<Delivery[]> {
      const [first = [], ...others] = ids.map((id) => [
        { $match: failuresOf(id) },
        { $sort: { createdAt: -1 } },
        { $limit: SHOWN },
        { $unset: 'payload.body' },
      ]);
      const unions = others.map((pipeline) => ({ $unionWith: { coll: 'outbox', pipeline } }));
      return outbox.aggregate<Delivery>([...first, ...unions]).toArray();
    },
    retryFailures: (id: string) => outbox.updateMany(failuresOf(id), { $set: { dueAt: new Date() } }),
  };
}
