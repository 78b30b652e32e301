import { SIGN_IN_OPERATIONS } from '@souk/commerce';
import type { Client } from '@souk/importer';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandFailure } from '../failure.ts';

export type Credentials = { key: string } | { email: string; password: string };

export interface ShopClient extends Client {
  url: string;
  /** Signs in as needed, and waits out rate limits and overload. Any other top-level error is a failure. */
  request<Data>(query: string, variables?: object): Promise<Data>;
  canSignIn(): Promise<boolean>;
  /** Gives the image's address. */
  upload(image: Buffer): Promise<string>;
}

interface SignIn {
  accessToken: string | null;
  expiresIn: number;
  errors: { message: string }[];
}

/** A top-level error in the shop's answer. */
class ShopRefusal extends CommandFailure {
  readonly code: unknown;

  constructor({ message, extensions }: GraphQLFormattedError) {
    super(`The shop refused: ${message}`);
    this.code = extensions?.code;
  }
}

const MAX_WAITS = 10;

export function createShopClient(url: string, credentials: Credentials): ShopClient {
  let session: { authorization: string; renewAt: number } | undefined;

  async function post(
    query: string,
    variables: object | undefined,
    authorization?: string,
  ): Promise<Response> {
    const headers = { 'content-type': 'application/json', ...(authorization && { authorization }) };
    return fetch(url, { method: 'POST', headers, body: JSON.stringify({ query, variables }) }).catch(() => {
      throw new CommandFailure(`No shop answers at ${url}. Start one with \`souk start\`, or set SOUK_URL.`);
    });
  }

  async function send<Data>(
    query: string,
    variables: object | undefined,
    authorize?: () => Promise<string>,
  ): Promise<Data> {
    for (let waits = 0; ; waits++) {
      const response = await post(query, variables, await authorize?.());
      const result = (await response.json().catch(() => ({}))) as FormattedExecutionResult;
      // The gateway sends this header only with a request that it refused without running it.
      const retryAfter = Number(response.headers.get('retry-after'));
      if (retryAfter > 0 && waits < MAX_WAITS) await sleep(retryAfter * 1000);
      else if (result.errors?.[0]) throw new ShopRefusal(result.errors[0]);
      else if (result.data) return result.data as Data;
      else
        throw new CommandFailure(
          `${url} answered ${response.status}, not GraphQL. SOUK_URL should end in /graphql.`,
        );
    }
  }

  async function signIn(): Promise<SignIn> {
    const operation = 'key' in credentials ? SIGN_IN_OPERATIONS.withApiKey : SIGN_IN_OPERATIONS.withPassword;
    const answer = (await send<{ signIn: SignIn }>(operation, credentials)).signIn;
    if (answer.accessToken)
      session = {
        authorization: `Bearer ${answer.accessToken}`,
        renewAt: Date.now() + answer.expiresIn * 500,
      };
    return answer;
  }

  async function authorize(): Promise<string> {
    const problem = session && Date.now() < session.renewAt ? undefined : (await signIn()).errors[0];
    if (problem || !session) throw new CommandFailure(`Signing in to ${url} failed: ${problem?.message}`);
    return session.authorization;
  }

  async function upload(body: Buffer): Promise<string> {
    for (let waits = 0; ; waits++) {
      const headers = { authorization: await authorize() };
      const response = await fetch(new URL('media', url), { method: 'POST', headers, body });
      const answer = (await response.json()) as { url: string; errors?: GraphQLFormattedError[] };
      const retryAfter = Number(response.headers.get('retry-after'));
      if (retryAfter > 0 && waits < MAX_WAITS) await sleep(retryAfter * 1000);
      else if (answer.errors?.[0]) throw new ShopRefusal(answer.errors[0]);
      else return answer.url;
    }
  }

  return {
    url,
    upload,
    request: (query, variables) => send(query, variables, authorize),
    canSignIn: async () => (await signIn()).accessToken !== null,
  };
}
