import type { Collection, Document, Filter } from 'mongodb';
import { batched } from '../database/batches.ts';
import type { PageSource, Window } from './connection.ts';
import type { SortKey } from './cursor.ts';

export interface SortField {
  /** May be a dotted path. */
  field: string;
  direction: 1 | -1;
  /** Rows may lack it. MongoDB puts those first in ascending order. */
  isOptional?: boolean;
}

export interface MongoList<Stored> {
  /** Names the list and its order in cursors. */
  name: string;
  filter: Filter<Stored>;
  /** Ends with a unique field, and has an index after the filter's equality fields. */
  sort: SortField[];
  /** Where counting stops, for a filter that is slow to count. */
  maxCount?: number;
}

export const NEWEST_FIRST: SortField[] = [
  { field: 'createdAt', direction: -1 },
  { field: '_id', direction: -1 },
];

export type Pager<Stored> = (list: MongoList<Stored>) => PageSource<Stored>;

/**
 * Makes page sources over one collection. Lists that are read together, such as the orders of fifty users, share
 * one command in which each has its own index range.
 */
export function createPager<Stored extends Document>(collection: Collection<Stored>): Pager<Stored> {
  const lane = () => batched((batch: readonly Document[][]) => runTogether(collection, batch));
  // Counting a long list is slow, and no page should wait for it.
  const [readRows, readCount] = [lane(), lane()];
  return ({ name, filter, sort, maxCount }) => ({
    name,
    keyOf: (row) => sort.map(({ field }) => valueAt(row, field)),
    async read(window) {
      const rows = (await readRows(windowPipeline(filter, sort, window))) as Stored[];
      return window.fromEnd ? rows.reverse() : rows;
    },
    async count() {
      if (Object.keys(filter).length === 0) return collection.estimatedDocumentCount();
      const limit = maxCount ? [{ $limit: maxCount }] : [];
      const [result] = await readCount([{ $match: filter }, ...limit, { $count: 'count' }]);
      return (result?.count as number | undefined) ?? 0;
    },
  });
}

/** Large enough that a whole answer comes in its first reply. */
const ONE_BATCH = { batchSize: 100_000 };

async function runTogether<Stored extends Document>(
  collection: Collection<Stored>,
  batch: readonly Document[][],
): Promise<Document[][]> {
  if (batch.length === 1) return [await collection.aggregate(batch[0], ONE_BATCH).toArray()];
  const [head = [], ...others] = batch.map((stages, list) => [
    ...stages,
    { $replaceWith: { list, row: '$$ROOT' } },
  ]);
  const unions = others.map((pipeline) => ({ $unionWith: { coll: collection.collectionName, pipeline } }));
  const found = await collection
    .aggregate<{ list: number; row: Document }>([...head, ...unions], ONE_BATCH)
    .toArray();
  const byList = Map.groupBy(found, ({ list }) => list);
  return batch.map((_stages, list) => (byList.get(list) ?? []).map(({ row }) => row));
}

function windowPipeline(filter: Document, sort: SortField[], window: Window): Document[] {
  const reversed = sort.map((part): SortField => ({ ...part, direction: part.direction === 1 ? -1 : 1 }));
  const bounds = [
    ...(window.after ? [beyond(sort, window.after, window.isInclusive)] : []),
    ...(window.before ? [beyond(reversed, window.before, window.isInclusive)] : []),
  ];
  const order = Object.fromEntries(
    (window.fromEnd ? reversed : sort).map(({ field, direction }) => [field, direction]),
  );
  return [
    { $match: bounds.length > 0 ? { $and: [filter, ...bounds] } : filter },
    { $sort: order },
    { $limit: window.limit },
  ];
}

/** The rows that come after `key`: equal in the first few fields, and further on in the next. */
function beyond(sort: SortField[], key: SortKey, isInclusive = false): Document {
  const equalUpTo = (end: number) =>
    Object.fromEntries(sort.slice(0, end).map(({ field }, index) => [field, key[index] ?? null]));
  const branches = sort.flatMap((part, index) =>
    furtherValues(part, key[index] ?? null).map((condition) => ({
      ...equalUpTo(index),
      [part.field]: condition,
    })),
  );
  if (isInclusive) branches.push(equalUpTo(sort.length));
  if (branches.length === 0) return { _id: { $in: [] } };

  // Implied by the branches, but it lets the planner start its one index scan at the cursor.
  const [lead] = sort;
  const start =
    lead && !lead.isOptional
      ? { [lead.field]: { [lead.direction === 1 ? '$gte' : '$lte']: key[0] ?? null } }
      : {};
  return { ...start, $or: branches };
}

/** Comparisons never match across null, so missing values need branches of their own. */
function furtherValues({ direction, isOptional }: SortField, value: SortKey[number]): unknown[] {
  if (direction === 1) return [value === null ? { $ne: null } : { $gt: value }];
  if (value === null) return [];
  return isOptional ? [{ $lt: value }, null] : [{ $lt: value }];
}

const valueAt = (row: Document, path: string) =>
  (path.split('.').reduce<unknown>((value, name) => (value as Document | undefined)?.[name], row) ??
    null) as SortKey[number];
