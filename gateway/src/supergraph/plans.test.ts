import { createPlanCache } from './plans.ts';

const [primary, rest] = ['orders', 'catalog'].map((serviceName) => ({ kind: 'Fetch', serviceName }));

test.each([
  [
    'a subscription with joins',
    { kind: 'Subscription', primary, rest },
    { kind: 'Sequence', nodes: [primary, rest] },
  ],
  ['a subscription without joins', { kind: 'Subscription', primary }, { kind: 'Sequence', nodes: [primary] }],
  ['a query', primary, primary],
])('the plan of %s is one that the gateway can run, from its first use on', async (_name, node, runnable) => {
  const [cache, plan] = [createPlanCache(), { kind: 'QueryPlan', node }];
  await cache.set('key', plan);
  expect(plan.node).toEqual(runnable);
  expect(await cache.get('key')).toBe(plan);
});
