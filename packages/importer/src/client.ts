/** All that the importer needs of a shop. Whoever provides it signs in, and waits out rate limits. */
export interface Client {
  /** Gives an operation's data, or rejects. An error that the shop answered with carries its `code`. */
  request<Data>(query: string, variables?: object, signal?: AbortSignal): Promise<Data>;
}

export async function shopCurrency(client: Client, signal?: AbortSignal): Promise<string> {
  return (await client.request<{ shopCurrency: string }>('{ shopCurrency }', undefined, signal)).shopCurrency;
}
