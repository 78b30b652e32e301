import { perRequest, type Feature, type Peer, type Service } from '@souk/kit';
import type { OrdersFeature } from '../orders/feature.ts';
import { nodeFinder } from './nodes.ts';
import { nodeResolvers } from './resolvers.ts';

export function nodesFeature(needs: {
  service: Service;
  catalog: Peer;
  users: Peer;
  orders: OrdersFeature;
}): Feature {
  const { service, catalog, users, orders } = needs;
  const findNode = perRequest((request) =>
    nodeFinder(request, { catalog, users, orderById: orders.orderById(request) }),
  );
  return { resolvers: nodeResolvers(findNode, service.settings.SOUK_MAX_PAGE_SIZE) };
}
