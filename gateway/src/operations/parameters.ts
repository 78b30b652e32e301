import { codedError, type OperationRequest } from '@souk/kit/internal';
import type { FastifyRequest } from 'fastify';

const malformed = (message: string) => codedError('BAD_REQUEST', message, { http: { status: 400 } });

/** The GraphQL parameters of a GET's URL or a POST's body. Their types are checked where they are used. */
export function parametersOf({ method, body, query: search }: FastifyRequest): OperationRequest {
  if (method === 'POST') {
    if (typeof body !== 'object' || body === null)
      throw malformed('Send a JSON object, as application/json.');
    return body;
  }
  const { query, operationName, variables, extensions } = search as Record<string, string | undefined>;
  return {
    query,
    operationName,
    variables: fromJson('variables', variables),
    extensions: fromJson('extensions', extensions),
  };
}

/** Puts changed parameters where Apollo Server reads them. */
export function replaceParameters(request: FastifyRequest, parameters: OperationRequest): void {
  if (request.method === 'POST') return void (request.body = parameters);
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== null);
  const search = given.map(([name, value]): [string, string] => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  request.raw.url = `/graphql?${new URLSearchParams(search).toString()}`;
}

function fromJson(name: string, text: string | undefined): Record<string, unknown> | undefined {
  try {
    return text ? (JSON.parse(text) as Record<string, unknown>) : undefined;
  } catch {
    throw malformed(`\`${name}\` must be JSON.`);
  }
}
