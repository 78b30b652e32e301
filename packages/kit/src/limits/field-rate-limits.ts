import {
  defaultFieldResolver,
  getDirectiveValues,
  isObjectType,
  type GraphQLField,
  type GraphQLSchema,
} from 'graphql';
import type { RequestContext } from '../access/viewer.ts';
import type { ServiceSettings } from '../service/service-settings.ts';
import { callerKey, rateLimited, secondsUntil, type Counters } from './counters.ts';

interface RateLimit {
  max: number;
  window: number;
  failuresOnly: boolean;
  byAddress: boolean;
}

/** Enforces `@rateLimit`. It wraps resolvers, so each alias of a field counts. */
export function applyFieldRateLimits(
  schema: GraphQLSchema,
  counters: Counters,
  overrides: ServiceSettings['SOUK_FIELD_RATE_LIMITS'],
): void {
  const directive = schema.getDirective('rateLimit');
  if (!directive) return;
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values<GraphQLField<unknown, RequestContext>>(type.getFields())) {
      const declared = field.astNode && getDirectiveValues(directive, field.astNode);
      if (declared)
        limitField(field, { ...(declared as unknown as RateLimit), ...overrides.get(field.name) }, counters);
    }
  }
}

function limitField(
  field: GraphQLField<unknown, RequestContext>,
  limit: RateLimit,
  counters: Counters,
): void {
  const resolve = field.resolve ?? defaultFieldResolver;
  const afterOthers = oneAtATime();
  field.resolve = (parent, args, context, info) => {
    const key = `${field.name} ${callerKey(limit.byAddress ? null : context.viewer, context.clientAddress)}`;
    const attempt = async () => {
      // Counted before the attempt, so that guesses sent at once cannot all slip in under the limit.
      const window = await counters.add(key, 1, limit.window);
      if (window.count > limit.max) {
        await counters.giveBack(key, window);
        throw rateLimited(`${field.name} attempts`, secondsUntil(window.resetAt));
      }
      const result = await resolve(parent, args, context, info);
      if (limit.failuresOnly && !hasUserErrors(result)) await counters.giveBack(key, window);
      return result;
    };
    // An attempt counts as failed until it ends, so good ones made at once must not overlap.
    return limit.failuresOnly ? afterOthers(key, attempt) : attempt();
  };
}

const hasUserErrors = (result: unknown) => Boolean((result as { errors?: unknown[] } | null)?.errors?.length);

function oneAtATime() {
  const lastByKey = new Map<string, Promise<unknown>>();
  return async (key: string, work: () => Promise<unknown>) => {
    const mine = (lastByKey.get(key) ?? Promise.resolve()).then(work, work);
    lastByKey.set(key, mine);
    try {
      return await mine;
    } finally {
      if (lastByKey.get(key) === mine) lastByKey.delete(key);
    }
  };
}
