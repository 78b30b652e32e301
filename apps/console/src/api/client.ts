import {
  ApolloClient,
  HttpLink,
  InMemoryCache,
  type OperationVariables,
  type TypedDocumentNode,
} from '@apollo/client';
import { Refusal, refusalOf, type Problem } from './refusal.ts';
import { accessToken } from './session.ts';

const MAX_TRIES = 5;

async function isTokenRefused(response: Response): Promise<boolean> {
  if (response.status === 401) return true;
  const { errors } = (await response
    .clone()
    .json()
    .catch(() => ({}))) as { errors?: { extensions?: { code?: string } }[] };
  return errors?.some(({ extensions }) => extensions?.code === 'UNAUTHENTICATED') ?? false;
}

/**
 * `fetch` as whoever is signed in. It sends a request again only if the shop refused it without running it: for
 * its token, or with a `Retry-After`.
 */
export async function fetchAsStaff(url: RequestInfo | URL, init: RequestInit = {}): Promise<Response> {
  let token = await accessToken();
  for (let tries = 1; ; tries++) {
    const headers = new Headers(init.headers);
    headers.set('authorization', `Bearer ${token}`);
    const response = await fetch(url, { ...init, headers });
    const seconds = Number(response.headers.get('retry-after'));
    if (tries === MAX_TRIES) return response;
    if (seconds > 0) await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    else if (await isTokenRefused(response)) token = await accessToken(token);
    else return response;
  }
}

export const client = new ApolloClient({
  link: new HttpLink({ uri: '/graphql', fetch: fetchAsStaff }),
  // Each screen asks for what it shows and `mutate` asks again, so no answer is kept.
  cache: new InMemoryCache(),
  defaultOptions: {
    watchQuery: { fetchPolicy: 'no-cache' },
    query: { fetchPolicy: 'no-cache' },
    mutate: { fetchPolicy: 'no-cache' },
  },
  enhancedClientAwareness: { transport: false },
});

/** Reads once, outside a component. */
export async function ask<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const { data } = await client
    .query({ query, variables })
    .catch((error: unknown) => Promise.reject(refusalOf(error)));
  return data as Data;
}

/** Loads again all that is on the screen. A query that fails says so where it is shown. */
export const refresh = (): Promise<unknown> =>
  client.refetchQueries({ include: 'active' }).catch(() => undefined);

type PayloadOf<Data> = NonNullable<Data[keyof Data]>;

/**
 * Runs a mutation of one field, which selects `errors { ...Problem }`, and refreshes the screen. Gives its payload,
 * or throws a `Refusal`.
 */
export async function mutate<
  Data extends Record<string, { errors: readonly Problem[] } | null | undefined>,
  Variables extends OperationVariables,
>(mutation: TypedDocumentNode<Data, Variables>, variables: Variables): Promise<PayloadOf<Data>> {
  const { data } = await client
    .mutate({ mutation, variables })
    .catch((error: unknown) => Promise.reject(refusalOf(error)));
  const payload = Object.values(data ?? {})[0] as PayloadOf<Data>;
  if (payload.errors.length > 0) throw new Refusal(payload.errors);
  await refresh();
  return payload;
}
