import type { Figures } from '../generated/home.ts';
import { formatCount } from '../parts/format.ts';

/** Of a period or of a day. */
type Sales = Omit<Figures, 'days'>;

export interface Figure {
  /** In the URL. */
  name: string;
  label: string;
  isMoney: boolean;
  /** For drawing and comparing only. What is shown is the server's text. */
  number(sales: Sales): number | null;
  text(sales: Sales): string;
}

export const REVENUE: Figure = {
  name: 'revenue',
  label: 'Revenue',
  isMoney: true,
  number: ({ revenue }) => Number(revenue.amount),
  text: ({ revenue }) => revenue.formatted,
};

export const FIGURES: Figure[] = [
  REVENUE,
  {
    name: 'orders',
    label: 'Paid orders',
    isMoney: false,
    number: ({ orders }) => orders,
    text: ({ orders }) => formatCount(orders),
  },
  {
    name: 'average',
    label: 'Average order',
    isMoney: true,
    number: ({ averageOrder }) => (averageOrder ? Number(averageOrder.amount) : null),
    text: ({ averageOrder }) => averageOrder?.formatted ?? '–',
  },
];

/** The date is already one of the shop's, so the browser's zone must not move it. */
export const formatDay = (date: string): string =>
  new Date(date).toLocaleDateString(undefined, { month: 'short', day: 'numeric', timeZone: 'UTC' });
