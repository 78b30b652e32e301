import type { Resolvers } from '../generated/resolvers.ts';
import type { Reports } from './reports.ts';

export const reportResolvers = (reports: Reports): Resolvers => ({
  Query: {
    salesReport: (_, args) => reports.report(args),
  },
  SalesReport: {
    currencies: () => reports.currencies(),
    bestSellers: (report, { limit }) => report.findBestSellers(limit),
  },
});
