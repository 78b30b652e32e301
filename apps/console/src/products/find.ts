import { ask } from '../api/client.ts';
import { FindProducts } from '../generated/products.ts';
import type { Found } from '../parts/section.ts';
import { STATUSES } from './status.tsx';

export async function findProducts(search: string): Promise<Found[]> {
  const { products } = await ask(FindProducts, { search });
  return (products?.nodes ?? []).map(({ id, name, status }) => ({
    label: name,
    description: `${STATUSES[status].label} product`,
    href: `/products/${id}`,
  }));
}
