import { badInput } from '../graphql/errors.ts';
import { overLimit } from '../limits/query-limits.ts';
import type { Limits } from '../service/limit-settings.ts';
import { decodeCursor, encodeCursor, type SortKey } from './cursor.ts';

export interface PageArguments {
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
}

/** The rows between two keys. */
export interface Window {
  after?: SortKey;
  before?: SortKey;
  /** Whether a row exactly at `after` or `before` belongs to it. */
  isInclusive?: boolean;
  /** Take the last `limit` rows of the window instead of the first. */
  fromEnd: boolean;
  limit: number;
}

/** A sorted list that can be read a window at a time. */
export interface PageSource<Row> {
  /** Names the list and its order, such as `products:PRICE_ASC`. */
  name: string;
  keyOf(row: Row): SortKey;
  /** Always in the list's own order, also with `fromEnd`. */
  read(window: Window): readonly Row[] | Promise<readonly Row[]>;
  count(): number | Promise<number>;
}

/** Its parts are functions, which GraphQL calls only for the fields that were selected. */
export interface Connection<Row> {
  nodes(): Promise<readonly Row[]>;
  edges(): Promise<Edge<Row>[]>;
  pageInfo(): PageInfo;
  totalCount(): number | Promise<number>;
}

export interface Edge<Row> {
  cursor: string;
  node: Row;
}

export interface PageInfo {
  hasNextPage(): Promise<boolean>;
  hasPreviousPage(): Promise<boolean>;
  startCursor(): Promise<string | null>;
  endCursor(): Promise<string | null>;
}

export type PageLimits = Pick<Limits, 'SOUK_MAX_PAGE_SIZE' | 'SOUK_DEFAULT_PAGE_SIZE'>;

/** A Relay connection over `source`. Cursors hold sort keys, so rows added meanwhile never shift a page. */
export function connection<Row>(
  source: PageSource<Row>,
  args: PageArguments,
  limits: PageLimits,
): Connection<Row> {
  const first = pageSize('first', args.first, limits);
  const last = pageSize('last', args.last, limits);
  const after = args.after ? decodeCursor(source.name, args.after, 'after') : undefined;
  const before = args.before ? decodeCursor(source.name, args.before, 'before') : undefined;
  const fromEnd =
    first === undefined && (last !== undefined || (before !== undefined && after === undefined));
  const size = first ?? last ?? Math.min(limits.SOUK_DEFAULT_PAGE_SIZE, limits.SOUK_MAX_PAGE_SIZE);

  async function readPage() {
    const found = await source.read({ after, before, fromEnd, limit: Math.max(size, last ?? 0) + 1 });
    const hasMore = found.length > size;
    if (fromEnd) return { rows: found.slice(hasMore ? 1 : 0), moreBefore: hasMore, moreAfter: false };
    const rows = found.slice(0, size);
    if (last === undefined) return { rows, moreBefore: false, moreAfter: hasMore };
    return {
      rows: rows.slice(Math.max(0, rows.length - last)),
      moreBefore: found.length > last,
      moreAfter: hasMore,
    };
  }

  let reading: ReturnType<typeof readPage> | undefined;
  const page = () => (reading ??= readPage());
  const cursorOf = (row: Row) => encodeCursor(source.name, source.keyOf(row));
  const cursorAt = async (index: number) => {
    const row = (await page()).rows.at(index);
    return row === undefined ? null : cursorOf(row);
  };
  const hasRows = async (window: Omit<Window, 'limit'>) =>
    (await source.read({ ...window, isInclusive: true, limit: 1 })).length > 0;

  return {
    nodes: async () => (await page()).rows,
    edges: async () => (await page()).rows.map((node) => ({ node, cursor: cursorOf(node) })),
    totalCount: () => source.count(),
    pageInfo: () => ({
      hasNextPage: async () =>
        (await page()).moreAfter ||
        (first === undefined && before !== undefined && hasRows({ after: before, fromEnd: false })),
      hasPreviousPage: async () =>
        (await page()).moreBefore ||
        (last === undefined && after !== undefined && hasRows({ before: after, fromEnd: true })),
      startCursor: () => cursorAt(0),
      endCursor: () => cursorAt(-1),
    }),
  };
}

function pageSize(argument: string, size: number | null | undefined, limits: PageLimits): number | undefined {
  if (size === null || size === undefined) return undefined;
  if (size < 0) throw badInput(`\`${argument}\` must not be negative.`);
  if (size > limits.SOUK_MAX_PAGE_SIZE) throw overLimit('page size', size, limits.SOUK_MAX_PAGE_SIZE);
  return size;
}
