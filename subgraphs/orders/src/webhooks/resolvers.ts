import { deletePayload, payload, successPayload, type Loader, type PerRequest } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { WEBHOOK_TOPICS } from './events.ts';
import type { Delivery } from './store.ts';
import type { Webhooks } from './webhooks.ts';

export const webhookResolvers = (
  webhooks: Webhooks,
  failuresByWebhook: PerRequest<Loader<Delivery[]>>,
): Resolvers => ({
  Query: {
    webhooks: () => webhooks.all(),
    webhook: (_, { id }) => webhooks.byId(id),
    webhookTopics: () => [...WEBHOOK_TOPICS],
  },
  Mutation: {
    createWebhook: (_, { input }) =>
      payload(async () => {
        const webhook = await webhooks.create(input);
        return { webhook, secret: webhook.secret };
      }),
    updateWebhook: (_, { id, input }) => payload(async () => ({ webhook: await webhooks.update(id, input) })),
    deleteWebhook: (_, { id }) => deletePayload(id, () => webhooks.remove(id)),
    retryWebhook: (_, { id }) => successPayload(() => webhooks.retry(id)),
  },
  Webhook: {
    id: (webhook) => webhook._id,
    deliveries: async ({ _id }) =>
      (await webhooks.arrivalsAt(_id)).map((arrival) => ({ ...arrival, id: arrival._id })),
    failures: async ({ _id }, _args, request) =>
      (await failuresByWebhook(request).load(_id)).map(
        ({ _id: id, payload, attempts, lastError, dueAt, createdAt }) => ({
          id,
          topic: payload.topic,
          orderId: payload.orderId,
          attempts,
          lastError: lastError || 'The receiver could not be reached.',
          nextAttemptAt: dueAt,
          createdAt,
        }),
      ),
  },
});
