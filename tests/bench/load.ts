import { Pool } from 'undici';

/** One whole operation, such as a checkout. It throws if an answer is wrong. */
export type Operation = (turn: number) => Promise<void>;

export interface Timing {
  perSecond: number;
  p50: number;
  p99: number;
  count: number;
}

export interface Endpoint {
  post(
    query: string,
    variables?: object,
    token?: string,
  ): Promise<{ status: number; headers: Record<string, unknown>; text: string }>;
  /** The data of an answer that has no errors. */
  query(query: string, variables?: object, token?: string): Promise<any>;
  close(): Promise<void>;
}

/** A lighter client than `fetch`, since the load generator shares the machine with what it measures. */
export function connect(url: string, connections?: number): Endpoint {
  const { origin, pathname: path } = new URL(url);
  const pool = new Pool(origin, { connections });
  const post: Endpoint['post'] = async (query, variables, token) => {
    const headers = {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    };
    const answer = await pool.request({
      method: 'POST',
      path,
      headers,
      body: JSON.stringify({ query, variables }),
    });
    return { status: answer.statusCode, headers: answer.headers, text: await answer.body.text() };
  };
  return { post, query: async (...args) => dataOf((await post(...args)).text), close: () => pool.destroy() };
}

export function dataOf(text: string): any {
  const { data, errors } = JSON.parse(text);
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
}

export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))] ?? NaN;

let nextTurn = 0;

/** `clients` callers each repeat the operation for `seconds`. Operations under way at the end are finished and counted. */
export async function drive(
  operation: Operation,
  { clients, seconds }: { clients: number; seconds: number },
): Promise<Timing> {
  const started = performance.now();
  const durations: number[] = [];
  const caller = async () => {
    for (let now = started; now - started < seconds * 1000; now = performance.now()) {
      await operation(nextTurn++);
      durations.push(performance.now() - now);
    }
  };
  await Promise.all(Array.from({ length: clients }, caller));
  const perSecond = durations.length / ((performance.now() - started) / 1000);
  return {
    perSecond,
    p50: percentile(durations, 0.5),
    p99: percentile(durations, 0.99),
    count: durations.length,
  };
}

/** Steps through a list by a large prime, so that neighbouring turns get keys that are far apart. */
export const pick = <Item>(items: readonly Item[], turn: number): Item =>
  items[(turn * 104_729) % items.length] as Item;

/** Runs `work` for 0 to `count` - 1, a few at a time. */
export async function inBatches<Result>(
  count: number,
  atOnce: number,
  work: (index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  while (results.length < count) {
    const indexes = Array.from(
      { length: Math.min(atOnce, count - results.length) },
      (_, offset) => results.length + offset,
    );
    results.push(...(await Promise.all(indexes.map(work))));
  }
  return results;
}
