import type { FastifyReply, FastifyRequest } from 'fastify';
import { defaultFieldResolver, type GraphQLSchema } from 'graphql';
import type { TokenVerifier } from '../access/tokens.ts';
import type { RequestContext } from '../access/viewer.ts';
import { CLIENT_ADDRESS_HEADER, hasServiceCredential } from '../service/service-credential.ts';
import type { Service } from '../service/service.ts';

export interface Contexts {
  /** An operation on a WebSocket has no reply to set headers on. */
  create(
    request: FastifyRequest,
    authorization: string | undefined,
    reply?: FastifyReply,
  ): Promise<RequestContext>;
  /** Forgets what the request's loaders have read. */
  renew(context: RequestContext): RequestContext;
}

export function createContexts(
  service: Service,
  tokens: TokenVerifier,
  ownContext?: (request: RequestContext) => object,
): Contexts {
  function renew(context: RequestContext): RequestContext {
    context.made.clear();
    return Object.assign(context, ownContext?.(context));
  }

  return {
    renew,
    async create(request, authorization, reply) {
      const isService = hasServiceCredential(service, request.headers);
      let tokenError: Error | undefined;
      const viewer = await tokens.verify(authorization).catch((error: Error) => {
        tokenError = error;
        return null;
      });
      const forwardedAddress = isService ? request.headers[CLIENT_ADDRESS_HEADER] : undefined;
      return renew({
        viewer,
        tokenError,
        isService,
        authorization,
        clientAddress: typeof forwardedAddress === 'string' ? forwardedAddress : request.ip,
        ruleResults: new Map(),
        made: new Map(),
        setResponseHeader: (name, value) => void reply?.header(name, value),
      });
    },
  };
}

/** Loaders remember what they read, so a payload would otherwise show data from before its mutation. */
export function renewAfterMutations(schema: GraphQLSchema, renew: (context: RequestContext) => void): void {
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = async (parent, args, context: RequestContext, info) => {
      try {
        return await resolve(parent, args, context, info);
      } finally {
        renew(context);
      }
    };
  }
}
