import { deletePayload, payload, successPayload } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';

export const webhookResolvers: Resolvers = {
  Query: {
    webhooks: (_, _args, { webhooks }) => webhooks.all(),
  },
  Mutation: {
    createWebhook: (_, { input }, { webhooks }) =>
      payload(async () => {
        const webhook = await webhooks.create(input);
        return { webhook, secret: webhook.secret };
      }),
    deleteWebhook: (_, { id }, { webhooks }) => deletePayload(id, () => webhooks.remove(id)),
    retryWebhook: (_, { id }, { webhooks }) => successPayload(() => webhooks.retry(id)),
  },
  Webhook: {
    id: (webhook) => webhook._id,
    failures: async ({ _id }, _args, { failuresByWebhook }) =>
      (await failuresByWebhook.load(_id)).map(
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
};
