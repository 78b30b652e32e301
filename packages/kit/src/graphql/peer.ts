import type { Service } from '../service/service.ts';
import { unauthenticated, unavailable } from './errors.ts';
import { createSubgraphClient } from './subgraph-client.ts';

/** An operation on another subgraph, with the types that code generation gave it. */
export interface PeerOperation<Data, Variables> {
  query: string;
  /** Never set: it only carries the types. */
  types?: (variables: Variables) => Data;
}

export interface Peer {
  /**
   * Runs an operation with the service credential, and as the caller if `authorization` is given. After
   * SERVICE_UNAVAILABLE it is unknown whether a mutation took effect.
   */
  request<Data, Variables>(
    operation: PeerOperation<Data, Variables>,
    variables: Variables,
    options?: { authorization?: string; timeoutMs?: number },
  ): Promise<Data>;
}

export function createPeer(service: Service, name: string, url: string): Peer {
  const client = createSubgraphClient(service, name, url);
  // Half of the gateway's patience, so that the caller hears from this subgraph which peer is at fault.
  const usualTimeoutMs = service.settings.SOUK_SUBGRAPH_TIMEOUT_MS / 2;
  return {
    async request<Data, Variables>(
      { query }: PeerOperation<Data, Variables>,
      variables: Variables,
      { authorization, timeoutMs = usualTimeoutMs }: { authorization?: string; timeoutMs?: number } = {},
    ) {
      const headers = authorization ? { authorization } : undefined;
      const { result } = await client.execute({ query, variables }, { headers, timeoutMs });
      const error = result.errors?.[0];
      if (!error) return result.data as Data;
      if (error.extensions?.code === 'SERVICE_UNAVAILABLE')
        throw unavailable(error.message, { serviceName: name });
      if (error.extensions?.code === 'UNAUTHENTICATED' && authorization) throw unauthenticated(error.message);
      throw new Error(`The ${name} service refused an operation: ${error.message}`);
    },
  };
}
