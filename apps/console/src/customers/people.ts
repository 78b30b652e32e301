import { ask } from '../api/client.ts';
import { FindCustomers, type AccountRow, type BuyerRow, type Purchases } from '../generated/customers.ts';
import type { Found } from '../parts/section.ts';

/** A buyer or an account. An account that has ordered is both, under one id. */
export interface Person {
  id: string;
  name: string | null;
  email: string | null;
  isGuest: boolean;
  purchases: Purchases | null;
}

export const fromAccount = (user: AccountRow): Person => ({
  ...user,
  isGuest: false,
  purchases: user.asCustomer,
});

/** The buyers, and then the accounts that are not among them. */
export const together = (buyers: BuyerRow[], accounts: AccountRow[] = []): Person[] => [
  ...buyers.map((buyer) => ({ ...buyer, isGuest: !buyer.account, purchases: buyer })),
  ...accounts.filter(({ id }) => buyers.every((buyer) => buyer.id !== id)).map(fromAccount),
];

export const spendOf = (purchases: Purchases | null): string =>
  purchases?.spend.map(({ formatted }) => formatted).join(' + ') ?? '–';

export async function findCustomers(search: string): Promise<Found[]> {
  const { customers, customerAccounts } = await ask(FindCustomers, { search });
  return together(customers?.nodes ?? [], customerAccounts?.nodes).map(({ id, name, email, isGuest }) => ({
    label: name ?? email ?? id,
    description: `${isGuest ? 'Guest' : 'Account'} · ${email}`,
    href: `/customers/${id}`,
  }));
}
