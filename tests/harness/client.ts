export interface Answer {
  status: number;
  headers: Headers;
  data: any;
  errors?: { message: string; path?: (string | number)[]; extensions: Record<string, any> }[];
  /** The code of the first top-level error. */
  code: string | undefined;
}

export interface Client {
  url: string;
  headers: Record<string, string>;
  /** The whole answer, whatever it is. */
  request(query: string, variables?: object): Promise<Answer>;
  /** The data. Throws on a top-level error. */
  query(query: string, variables?: object): Promise<any>;
  /** The payload of an operation with one root field. Throws on a top-level error or a `UserError`. */
  mutate(query: string, variables?: object): Promise<any>;
  withHeaders(headers: Record<string, string>): Client;
  withToken(accessToken: string): Client;
  /** The same caller, at another gateway or straight at a subgraph. */
  at(url: string): Client;
}

export function createClient(url: string, headers: Record<string, string> = {}): Client {
  async function request(query: string, variables?: object): Promise<Answer> {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables }),
    });
    // Parsed here, so that the objects belong to the test's realm and compare as plain ones.
    const { data, errors } = JSON.parse(await response.text());
    return {
      status: response.status,
      headers: response.headers,
      data,
      errors,
      code: errors?.[0]?.extensions?.code,
    };
  }

  async function query(text: string, variables?: object) {
    const { data, errors } = await request(text, variables);
    if (errors) throw new Error(`${JSON.stringify(errors)}\nin answer to: ${text}`);
    return data;
  }

  return {
    url,
    headers,
    request,
    query,
    async mutate(text, variables) {
      const [payload] = Object.values<any>(await query(text, variables));
      if (payload.errors?.length) throw new Error(`${JSON.stringify(payload.errors)}\nin answer to: ${text}`);
      return payload;
    },
    withHeaders: (more) => createClient(url, { ...headers, ...more }),
    withToken: (accessToken) => createClient(url, { ...headers, authorization: `Bearer ${accessToken}` }),
    at: (otherUrl) => createClient(otherUrl, headers),
  };
}
