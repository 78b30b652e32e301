import type { ShopClient } from '../client/shop-client.ts';
import { CommandFailure } from '../failure.ts';

interface Payload {
  errors: { message: string }[];
}

export function checkPayload({ errors: [problem] }: Payload): void {
  if (problem) throw new CommandFailure(`The demo shop could not be added: ${problem.message}`);
}

/** Fails at the first error in any of the mutation's payloads. */
export async function mutate<Data>(client: ShopClient, query: string, variables: object): Promise<Data> {
  const data = await client.request<Record<string, Payload>>(query, variables);
  Object.values(data).forEach(checkPayload);
  return data as Data;
}
