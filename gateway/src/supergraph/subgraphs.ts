import { SIGNED_IN_HEADER } from '@souk/commerce';
import { setting, unavailable, type Service } from '@souk/kit';
import {
  CLIENT_ADDRESS_HEADER,
  createSubgraphClient,
  readSettings,
  VALUES_SO_FAR_HEADER,
  type SubgraphClient,
} from '@souk/kit/internal';
import type { FormattedExecutionResult } from 'graphql';
import type { Caller, FetchContext } from '../context.ts';

export interface Subgraph {
  url: string;
  client: SubgraphClient;
  /** One step of a plan: sent as the caller, within the answer's budget. */
  fetch(
    request: { query?: string; variables?: Record<string, unknown>; operationName?: string },
    context: FetchContext,
  ): Promise<FormattedExecutionResult>;
}

/** Calls let through at once to a subgraph whose last call failed, to learn whether it is back. */
const MAX_PROBES = 16;

/** Only these reach a subgraph. No header that a client sent is passed on, other than its token. */
export const headersFor = ({ authorization, clientAddress }: Caller): Record<string, string> => ({
  [CLIENT_ADDRESS_HEADER]: clientAddress,
  ...(authorization && { authorization }),
});

/** Keeps one connection pool per subgraph address, whichever supergraphs come and go. */
export function createSubgraphPool(
  service: Service,
): (name: string, routingUrl: string | undefined) => Subgraph {
  const known = new Map<string, Subgraph>();
  return (name, routingUrl) => {
    const variable = `SOUK_${name.toUpperCase().replace(/\W/g, '_')}_URL`;
    const url = readSettings(
      { [variable]: setting.url() },
      { [variable]: process.env[variable] || routingUrl },
    )[variable] as string;
    const subgraph = known.get(`${name} ${url}`) ?? connect(service, name, url);
    known.set(`${name} ${url}`, subgraph);
    return subgraph;
  };
}

function connect(service: Service, name: string, url: string): Subgraph {
  const client = createSubgraphClient(service, name, url);
  let pending = 0;
  let isFailing = false;

  /** Without the cap, callers waiting on a subgraph that hangs would take the room of everyone else. */
  async function call(request: object, headers: Record<string, string>) {
    if (isFailing && pending >= MAX_PROBES)
      throw unavailable(`The ${name} service is unavailable.`, { serviceName: name });
    pending++;
    try {
      const answer = await client.execute(request, { headers });
      isFailing = false;
      return answer;
    } catch (error) {
      isFailing = true;
      throw error;
    } finally {
      pending--;
    }
  }

  const fetch: Subgraph['fetch'] = async ({ query = '', variables, operationName }, context) => {
    context.subgraphsCalled.add(name);
    if (context.answerSubscription && query.startsWith('subscription')) {
      return context.budget.count(context.answerSubscription({ subgraph: name, query, variables }));
    }
    const isMutation = query.startsWith('mutation');
    return context.budget.fetch({ subgraph: name, isMutation }, async (valuesSoFar) => {
      const { result, headers } = await call(
        { query, variables, operationName },
        { ...headersFor(context), [VALUES_SO_FAR_HEADER]: String(valuesSoFar) },
      );
      const newToken = headers[SIGNED_IN_HEADER];
      if (typeof newToken === 'string') context.authorization = `Bearer ${newToken}`;
      return result;
    });
  };
  return { url, client, fetch };
}
