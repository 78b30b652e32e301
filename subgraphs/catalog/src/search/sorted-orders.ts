import { compareKeys, countBefore, type MemoryList } from '@souk/kit/internal';
import { LRUCache } from 'lru-cache';

/** Past this, as during an import, sorting afresh at the next read costs less than keeping up. */
const MAX_UNREAD_CHANGES = 2000;

/** Keeps all rows sorted in each order that has lately been asked for. */
export function createSortedOrders<Row>(allRows: () => Iterable<Row>) {
  const orders = new LRUCache<string, { list: MemoryList<Row>; rows: Row[]; unreadChanges: number }>({
    max: 16,
  });

  function sort(list: MemoryList<Row>): Row[] {
    return Array.from(allRows(), (row) => ({ row, key: list.keyOf(row) }))
      .sort((a, b) => compareKeys(a.key, b.key, list))
      .map(({ row }) => row);
  }

  return {
    rowsIn(list: MemoryList<Row>): readonly Row[] {
      const rows = orders.get(list.name)?.rows ?? sort(list);
      orders.set(list.name, { list, rows, unreadChanges: 0 });
      return rows;
    },

    replace(old: Row | undefined, next: Row | undefined): void {
      for (const order of [...orders.values()]) {
        const { list, rows } = order;
        if (old) rows.splice(countBefore(list, rows, list.keyOf(old)), 1);
        if (next) rows.splice(countBefore(list, rows, list.keyOf(next)), 0, next);
        if (++order.unreadChanges > MAX_UNREAD_CHANGES) orders.delete(list.name);
      }
    },
  };
}
