import type { PageSource } from '@souk/kit';
import { compareKeys, countBefore, type MemoryList } from '@souk/kit/internal';
import type { Entry, VariantEntry } from '../search/entries.ts';

interface Row {
  id: string;
  /** Its product's key, and then its place in the product. */
  key: ReturnType<MemoryList<Entry>['keyOf']>;
}

interface Products {
  order: MemoryList<Entry>;
  sorted(): readonly Entry[];
  /** For counting. Those without wanted variants may be missing. */
  unsorted(): Iterable<Entry>;
  variantsOf(product: Entry): VariantEntry[];
  isWanted(variant: VariantEntry): boolean;
}

/** Pages over the variants of sorted products. It walks from the cursor, and makes rows only for the page. */
export function variantPages({ order, sorted, unsorted, variantsOf, isWanted }: Products): PageSource<Row> {
  return {
    name: `variants of ${order.name}`,
    keyOf: ({ key }) => key,

    count() {
      let count = 0;
      for (const { variants } of unsorted()) for (const variant of variants) if (isWanted(variant)) count++;
      return count;
    },

    read({ after, before, isInclusive, fromEnd, limit }) {
      const products = sorted();
      const start = after ? countBefore(order, products, after) : 0;
      const end = before ? countBefore(order, products, before, true) : products.length;
      const margin = isInclusive ? 0 : 1;
      const isInWindow = ({ key }: Row) =>
        (!after || compareKeys(key, after, order) >= margin) &&
        (!before || compareKeys(key, before, order) <= -margin);

      const rows: Row[] = [];
      for (let step = 0; step < end - start && rows.length < limit; step++) {
        const product = products[fromEnd ? end - 1 - step : start + step] as Entry;
        const variants = variantsOf(product);
        if (!variants.some(isWanted)) continue;
        const own = variants
          .flatMap((variant, place) =>
            isWanted(variant) ? { id: variant.id, key: [...order.keyOf(product), place] } : [],
          )
          .filter(isInWindow);
        rows.push(...(fromEnd ? own.reverse() : own));
      }
      const page = rows.slice(0, limit);
      return fromEnd ? page.reverse() : page;
    },
  };
}
