import type { HttpServer } from '@souk/kit';
import type { Call } from '@souk/kit/internal';
import type { FastifyReply } from 'fastify';
import type { LiveSupergraph } from '../supergraph/live-supergraph.ts';
import type { LoadShedder } from '../traffic/load-shedding.ts';

/** The two routes that belong to a subgraph but must be reachable from outside. Their callers retry a 503. */
export async function addForwardedRoutes(
  app: HttpServer,
  supergraph: LiveSupergraph,
  shedLoad: LoadShedder,
): Promise<void> {
  async function forward(reply: FastifyReply, subgraph: string, call: Call) {
    const client = supergraph.current().subgraphs.get(subgraph)?.client;
    const answer = client && (await shedLoad(() => client.send(call)).catch(() => undefined));
    if (!answer)
      return reply.code(503).send({
        errors: [
          {
            message: `The ${subgraph} service is unavailable.`,
            extensions: { code: 'SERVICE_UNAVAILABLE' },
          },
        ],
      });
    return reply.code(answer.status).type('application/json').send(answer.text);
  }

  app.get('/.well-known/jwks.json', (_request, reply) =>
    forward(reply, 'users', { method: 'GET', path: '/.well-known/jwks.json' }),
  );

  // Stripe signs the body's exact bytes, so this route has a parser of its own that leaves them alone.
  await app.register((raw, _options, done) => {
    raw.removeAllContentTypeParsers();
    raw.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) => parsed(null, body));
    raw.post<{ Body: Buffer | undefined }>('/webhooks/stripe', ({ body, headers }, reply) =>
      forward(reply, 'orders', {
        path: '/webhooks/stripe',
        body,
        headers: { 'stripe-signature': String(headers['stripe-signature'] ?? '') },
      }),
    );
    done();
  });
}
