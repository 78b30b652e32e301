import type { DemoProduct } from './products.ts';

export interface DemoVariant {
  product: DemoProduct;
  sku: string;
  options: { name: string; value: string }[];
  /** The dollars that it costs more than the product's first variant. */
  extra: number;
  /** What is left after the made-up orders. Null is not tracked. */
  stock: number | null;
}

export function variantsOf(product: DemoProduct): DemoVariant[] {
  let combinations = [{ options: [] as DemoVariant['options'], extra: 0 }];
  for (const [name, values] of Object.entries(product.options ?? {})) {
    combinations = combinations.flatMap(({ options, extra }) =>
      values.split(', ').map((text) => {
        const [value = text, more = 0] = text.split(' +');
        return { options: [...options, { name, value }], extra: extra + Number(more) };
      }),
    );
  }
  const code =
    product.name.slice(0, 3).replace(/\W/, '') + (product.name.match(/(?<= )[A-Z]/g) ?? []).join('');
  return combinations.map((combination, index) => ({
    ...combination,
    product,
    sku: `${code.toUpperCase()}-${101 + index}`,
    stock: product.stock === undefined ? 20 + ((product.name.length * 7 + index * 13) % 60) : product.stock,
  }));
}
