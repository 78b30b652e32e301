import { SIGN_IN_OPERATIONS } from '@souk/commerce';
import { isStaff, StartupError } from '@souk/kit';
import { codedError, type OperationRequest } from '@souk/kit/internal';
import { parse, print } from 'graphql';
import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import type { Caller } from '../context.ts';
import type { GatewayService } from '../settings.ts';

const manifestSchema = z.object({
  format: z.literal('apollo-persisted-query-manifest'),
  version: z.literal(1),
  operations: z.array(z.object({ id: z.string(), body: z.string() })),
});

/** Gives the request to run, with an id replaced by its operation, or throws OPERATION_NOT_ALLOWED. */
export type AllowList = (request: OperationRequest, caller: Caller) => OperationRequest;

/** Undefined unless SOUK_ALLOWED_OPERATIONS names a manifest. Staff are not bound by it. */
export async function loadAllowList({ settings }: GatewayService): Promise<AllowList | undefined> {
  if (!settings.SOUK_ALLOWED_OPERATIONS) return undefined;
  const { operations } = await readManifest(settings.SOUK_ALLOWED_OPERATIONS);
  const bodiesById = new Map(operations.map(({ id, body }) => [id, body]));
  const bodies = new Set([...bodiesById.values(), ...Object.values(SIGN_IN_OPERATIONS)]);
  const shapes = new Set([...bodies].map((body) => shapeOf(body, Infinity)));

  const isListed = (query: unknown) => {
    if (typeof query !== 'string') return false;
    const shape = bodies.has(query) || shapeOf(query, settings.SOUK_MAX_TOKENS);
    return shape === true || (shape !== undefined && shapes.has(shape));
  };

  return (request, { viewer, tokenError }) => {
    const { persistedQuery, ...extensions } = request.extensions ?? {};
    const query = bodiesById.get(
      String((persistedQuery as { sha256Hash?: unknown } | undefined)?.sha256Hash),
    );
    if (query) return { ...request, query, extensions };
    if (isStaff(viewer)) return request;
    if (isListed(request.query)) return { ...request, extensions };
    // This is the answer on which a client with automatic persisted queries sends the operation's text.
    if (persistedQuery && request.query === undefined)
      throw codedError('PERSISTED_QUERY_NOT_FOUND', 'PersistedQueryNotFound', { http: { status: 200 } });
    // It may be staff whose token has just expired, and who need to hear that.
    if (tokenError) throw tokenError;
    throw codedError('OPERATION_NOT_ALLOWED', 'This shop runs only the operations in its manifest.', {
      http: { status: 403 },
    });
  };
}

/** The same for texts that differ only in white space, comments or the order of their definitions. */
function shapeOf(query: string, maxTokens: number): string | undefined {
  try {
    return parse(query, { maxTokens }).definitions.map(print).sort().join('\n');
  } catch {
    return undefined;
  }
}

async function readManifest(file: string): Promise<z.output<typeof manifestSchema>> {
  try {
    return manifestSchema.parse(JSON.parse(await readFile(file, 'utf8')));
  } catch (error) {
    const reason =
      error instanceof z.ZodError
        ? `\`${error.issues[0]?.path.join('.')}\` is missing or wrong`
        : (error as Error).message;
    throw new StartupError(`SOUK_ALLOWED_OPERATIONS must name an Apollo persisted-query manifest: ${reason}`);
  }
}
