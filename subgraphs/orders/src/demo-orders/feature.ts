import { successPayload, type Feature, type Service } from '@souk/kit';
import { hasServiceCredential } from '@souk/kit/internal';
import { createDemoOrders, type Needs } from './demo-orders.ts';

/**
 * The demo shop's past, for `souk start`. It is the only way to backdate an order, so it is no part of the schema,
 * takes the service credential, and does not exist in production.
 */
export function demoOrdersFeature(needs: Needs & { service: Service }): Feature {
  if (needs.service.isProduction) return {};
  const addOrders = createDemoOrders(needs);
  return {
    routes: (app) =>
      app.post('/internal/demo-orders', async (request, reply) => {
        if (hasServiceCredential(needs.service, request.headers))
          return successPayload(() => addOrders(request.body));
        return reply.code(403).send({
          errors: [{ message: 'This needs the service credential.', extensions: { code: 'FORBIDDEN' } }],
        });
      }),
  };
}
