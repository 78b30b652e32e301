import type { Viewer } from '@souk/kit';
import type { TokenVerifier } from '@souk/kit/internal';
import type { FormattedExecutionResult } from 'graphql';
import type { AnswerBudget } from './supergraph/answer-budget.ts';

/** Who sent a request, as far as the gateway cares. Each subgraph checks the token again for itself. */
export interface Caller {
  authorization: string | undefined;
  clientAddress: string;
  /** Null for a guest, and for a bad token. */
  viewer: Viewer | null;
  /** Why the token was refused. */
  tokenError?: Error;
}

export interface SubgraphOperation {
  subgraph: string;
  query: string;
  variables: Record<string, unknown> | undefined;
}

export interface Context extends Caller {
  /** Grows as the operation runs. */
  subgraphsCalled: Set<string>;
  /** An object, because Apollo Server hands its executor a shallow copy of the context. */
  outcome: { isPublicRead: boolean };
  /** For a subscription: answers its root fetch in the subgraph's place. */
  answerSubscription?: (operation: SubgraphOperation) => FormattedExecutionResult;
}

/** What the fetches of one run of a plan share. */
export interface FetchContext extends Context {
  budget: AnswerBudget;
}

export const contextFor = (caller: Caller): Context => ({
  ...caller,
  subgraphsCalled: new Set(),
  outcome: { isPublicRead: false },
});

export async function identify(
  tokens: TokenVerifier,
  authorization: string | undefined,
  clientAddress: string,
): Promise<Caller> {
  try {
    return { authorization, clientAddress, viewer: await tokens.verify(authorization) };
  } catch (error) {
    return { authorization, clientAddress, viewer: null, tokenError: error as Error };
  }
}
