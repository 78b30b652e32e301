import { isStaff, type Loader, type Peer, type RequestContext } from '@souk/kit';
import DataLoader from 'dataloader';
import { CatalogEntities } from '../generated/catalog.ts';
import { UserEntities } from '../generated/users.ts';
import { ifVisible } from '../orders/access.ts';
import type { StoredOrder } from '../orders/order.ts';

/** An entity of another subgraph. The gateway fetches the rest of it. */
export interface Reference {
  id: string;
}

type NodeType = 'Order' | 'Product' | 'ProductVariant' | 'Category' | 'Review' | 'User';

const TYPES_BY_PREFIX = new Map<string | undefined, NodeType>([
  ['ord', 'Order'],
  ['prod', 'Product'],
  ['var', 'ProductVariant'],
  ['cat', 'Category'],
  ['rev', 'Review'],
  ['usr', 'User'],
]);

export const typeOfId = (id: string): NodeType | undefined => TYPES_BY_PREFIX.get(/^([a-z]+)_/.exec(id)?.[1]);

export type FindNode = (id: string) => Promise<StoredOrder | Reference | null>;

/**
 * For one request. The gateway never asks an entity's owner when only `id` is selected, so a bare reference would
 * claim that anything exists. Each owner is therefore asked here, once, as the caller.
 */
export function nodeFinder(
  { viewer, authorization }: RequestContext,
  { catalog, users, orderById }: { catalog: Peer; users: Peer; orderById: Loader<StoredOrder | null> },
): FindNode {
  const askerOf = (peer: Peer, operation: typeof CatalogEntities | typeof UserEntities) =>
    new DataLoader<string, Reference | null>(async (ids) => {
      const representations = ids.map((id) => ({ __typename: typeOfId(id), id }));
      const { _entities } = await peer.request<{ _entities: unknown[] }, { representations: unknown[] }>(
        operation,
        { representations },
        { authorization },
      );
      return ids.map((id, index) => (_entities[index] ? { id } : null));
    });
  let inCatalog: Loader<Reference | null> | undefined;
  let inUsers: Loader<Reference | null> | undefined;

  return async (id) => {
    const type = typeOfId(id);
    if (!type) return null;
    if (type === 'Order') return ifVisible(await orderById.load(id), viewer);
    if (type !== 'User') return (inCatalog ??= askerOf(catalog, CatalogEntities)).load(id);
    return isStaff(viewer) || viewer?.id === id ? (inUsers ??= askerOf(users, UserEntities)).load(id) : null;
  };
}
