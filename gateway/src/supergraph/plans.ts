import type { GatewayConfig } from '@apollo/gateway';
import { LRUCache } from 'lru-cache';

type PlanCache = NonNullable<NonNullable<GatewayConfig['queryPlannerConfig']>['cache']>;
type QueryPlan = Parameters<PlanCache['set']>[1];

/**
 * Apollo plans a subscription as a root fetch and the rest, but refuses to run that plan. As a plain sequence
 * it runs like a query's, once per event, with `Context.answerSubscription` standing in for the root fetch.
 */
function makeRunnable(plan: QueryPlan): void {
  if (plan.node?.kind !== 'Subscription') return;
  const { primary, rest } = plan.node;
  plan.node = { kind: 'Sequence', nodes: rest ? [primary, rest] : [primary] };
}

/** The gateway hands each new plan to its cache before it runs it, which is the place to change one. */
export function createPlanCache(): PlanCache {
  const plans = new LRUCache<string, QueryPlan>({
    maxSize: 8 * 2 ** 20,
    sizeCalculation: (plan) => JSON.stringify(plan).length,
  });
  return {
    get: (key) => Promise.resolve(plans.get(key)),
    set(key, plan) {
      makeRunnable(plan);
      plans.set(key, plan);
      return Promise.resolve();
    },
    delete: (key) => Promise.resolve(plans.delete(key)),
    clear: () => plans.clear(),
  };
}
