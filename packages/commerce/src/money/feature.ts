import type { Feature } from '@souk/kit';
import { formatMoney, toDecimal, type Money } from './money.ts';

/** For a subgraph whose schema uses `Money`. */
export const moneyFeature: Feature = {
  resolvers: {
    Money: {
      amount: (money: Money) => toDecimal(money),
      formatted: (money: Money, { locale }: { locale: string | null }) =>
        formatMoney(money, locale ?? undefined),
    },
  },
};
