import type { FastifyReply } from 'fastify';

const REFUSAL = JSON.stringify({
  errors: [
    {
      message: 'The shop is too busy, and did not run this request. Try again in a second.',
      extensions: { code: 'OVERLOADED', retryAfter: 1 },
    },
  ],
});

export interface LoadShedder {
  /** Answers 503 and gives true if there is no room for another request. */
  refuses(reply: FastifyReply): boolean;
  /** Counts `work` as under way. It counts until it ends, even if its caller has hung up. */
  during<Result>(work: () => Promise<Result>): Promise<Result>;
}

/** Bounds the work under way, so that overload costs the excess a quick refusal instead of slowing everyone. */
export function createLoadShedder(limit: number): LoadShedder {
  let underWay = 0;
  return {
    refuses(reply) {
      if (underWay < limit) return false;
      void reply.code(503).header('retry-after', 1).type('application/json').send(REFUSAL);
      return true;
    },
    async during(work) {
      underWay++;
      try {
        return await work();
      } finally {
        underWay--;
      }
    },
  };
}
