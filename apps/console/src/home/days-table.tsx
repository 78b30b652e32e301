import { Table } from '@mantine/core';
import type { Report } from '../generated/home.ts';
import { formatDay, type Figure } from './figures.ts';

/** What the chart draws, for those who cannot see it or want the numbers. */
export default function DaysTable({
  report: { period, previous },
  figure,
}: {
  report: Report;
  figure: Figure;
}) {
  const rows = period.days.map((day, index) =>
    [day, previous.days[index]].flatMap((each) => (each ? [formatDay(each.date), figure.text(each)] : [])),
  );
  const head = ['Day', figure.label, 'Compared with', 'Then'];
  return <Table aria-label={`${figure.label} by day`} tabularNums data={{ head, body: rows.toReversed() }} />;
}
