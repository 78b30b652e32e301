import { readFile } from 'node:fs/promises';
import { followErasures } from '../access/erasures.ts';
import { applyPermissions, type Permissions } from '../access/permissions.ts';
import { createTokenVerifier, type TrustSource } from '../access/tokens.ts';
import type { RequestContext } from '../access/viewer.ts';
import type { Database } from '../database/database.ts';
import { applyAnswerBudget } from '../limits/answer-budget.ts';
import { createCounters, rateLimitIndexes } from '../limits/counters.ts';
import { applyFieldRateLimits } from '../limits/field-rate-limits.ts';
import { listen, type HttpServer } from '../service/http.ts';
import type { Service } from '../service/service.ts';
import { eraseFrom, type Feature } from './feature.ts';
import { createContexts, renewAfterMutations } from './request-context.ts';
import { buildSchema } from './subgraph-schema.ts';
import { createSubgraphServer } from './subgraph-server.ts';

export interface SubgraphDefinition<Own extends object> {
  /** The generated `schema.graphql`. */
  schemaFile: URL;
  database: Database;
  permissions: Permissions<RequestContext & Own>;
  features?: Feature[];
  /** @deprecated Give each feature its `resolvers`. */
  resolvers?: object[];
  /** @deprecated Pass a feature's resolvers what they need, and make loaders with `perRequest`. */
  context?(request: RequestContext): Own;
  /** @deprecated Give each feature its `routes`. */
  routes?: (app: HttpServer) => unknown;
  /** For the users subgraph itself. Any other checks tokens against what that one publishes. */
  trust?: TrustSource;
}

/** Prepares the database, starts the features, and serves them at `/graphql`. */
export async function serveSubgraph<Own extends object = object>(
  service: Service,
  subgraph: SubgraphDefinition<Own>,
): Promise<void> {
  const { settings } = service;
  const { database, features = [] } = subgraph;
  const schema = buildSchema(await readFile(subgraph.schemaFile, 'utf8'), [
    ...(subgraph.resolvers ?? []),
    ...features.flatMap(({ resolvers }) => resolvers ?? []),
  ]);
  if (settings.SOUK_RATE_LIMIT)
    applyFieldRateLimits(schema, createCounters(database), settings.SOUK_FIELD_RATE_LIMITS);
  applyPermissions(schema, subgraph.permissions, service);

  await database.prepare([...features, { indexes: settings.SOUK_RATE_LIMIT ? rateLimitIndexes : {} }]);
  for (const feature of features) await feature.start?.();
  if (features.some(({ erase }) => erase))
    followErasures(service, database, (user) => eraseFrom(features, user));
  const tokens = createTokenVerifier(service, subgraph.trust);

  const contexts = createContexts(service, tokens, subgraph.context);
  renewAfterMutations(schema, contexts.renew);
  const withinBudget = applyAnswerBudget(schema, settings.SOUK_MAX_ANSWER_VALUES);

  const app = await createSubgraphServer({ service, schema, tokens, contexts, withinBudget });
  for (const { routes } of [subgraph, ...features])
    await routes?.(app, (authorization) => tokens.verify(authorization));
  await listen(service, app);
}
