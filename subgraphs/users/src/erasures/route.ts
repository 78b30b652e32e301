import type { HttpServer, Service } from '@souk/kit';
import { ERASURES_PATH, hasServiceCredential } from '@souk/kit/internal';
import { z } from 'zod';
import type { Erasures } from './erasures.ts';

const question = z.object({
  subgraph: z.string().min(1).max(100),
  after: z
    .string()
    .regex(/^\d{1,15}$/)
    .transform(Number),
});

export function addErasuresRoute(service: Service, app: HttpServer, erasures: Erasures): void {
  app.get(ERASURES_PATH, async ({ headers, query }, reply) => {
    if (!hasServiceCredential(service, headers)) return reply.code(403).send();
    const { data } = question.safeParse(query);
    if (data) return { erasures: await erasures.pageFor(data.subgraph, data.after) };
    const message = 'Give `subgraph`, the name of who asks, and `after`, the last serial done or 0.';
    return reply.code(400).send({ errors: [{ message, extensions: { code: 'BAD_REQUEST' } }] });
  });
}
