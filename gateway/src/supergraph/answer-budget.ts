import { answerSize, limitExceededIn, refuseAnswer } from '@souk/kit/internal';
import type { ExecutionResult, FormattedExecutionResult, OperationTypeNode } from 'graphql';

/** Fetches under way at once do not know of each other's values, so each could bring a whole budget's worth. */
const FETCHES_AT_ONCE = 4;

export type AnswerBudget = ReturnType<typeof createAnswerBudget>;

/** Holds the fetches of one operation, or of one event, to one limit on the values that they bring together. */
export function createAnswerBudget(ownLimit: number) {
  let limit = ownLimit;
  let valuesSoFar = 0;
  const fetchesBySubgraph = new Map<string, Set<Promise<unknown>>>();

  function count(answer: FormattedExecutionResult): FormattedExecutionResult {
    valuesSoFar += answerSize(answer);
    const exceeded = limitExceededIn(answer.errors);
    if (exceeded !== undefined) {
      limit = Math.min(limit, exceeded);
      valuesSoFar = Math.max(valuesSoFar, limit + 1);
    }
    return answer;
  }

  return {
    /** For an answer that did not come by `fetch`. */
    count,

    /** Past the limit, only a mutation is still sent: the caller is told that all of them ran. */
    async fetch(
      { subgraph, isMutation }: { subgraph: string; isMutation: boolean },
      send: (valuesSoFar: number) => Promise<FormattedExecutionResult>,
    ): Promise<FormattedExecutionResult> {
      const underWay = fetchesBySubgraph.get(subgraph) ?? new Set();
      fetchesBySubgraph.set(subgraph, underWay);
      // One that fails takes those that wait with it, so a subgraph that hangs costs one time-out.
      while (underWay.size >= FETCHES_AT_ONCE) await Promise.race(underWay);
      if (valuesSoFar > limit && !isMutation) return { data: null };
      const fetching = send(valuesSoFar)
        .then(count)
        .finally(() => underWay.delete(fetching));
      underWay.add(fetching);
      const answer = await fetching;
      return valuesSoFar > limit && !isMutation ? { data: null } : answer;
    },

    /** The result, or its refusal. It is measured too, since the gateway adds to what it fetched. */
    settle(result: ExecutionResult, kind: OperationTypeNode): ExecutionResult {
      const actual = valuesSoFar > limit ? valuesSoFar : answerSize(result);
      return actual > limit && 'data' in result ? refuseAnswer(result, kind, { actual, limit }) : result;
    },
  };
}
