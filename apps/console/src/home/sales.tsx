import { Badge, Box, Group, SimpleGrid, Text } from '@mantine/core';
import { lazy, Suspense, useState } from 'react';
import type { Figures, Report } from '../generated/home.ts';
import { Waiting } from '../parts/loaded.tsx';
import { Empty, Panel } from '../parts/screen.tsx';
import { useFilters } from '../parts/url.ts';
import { FIGURES, formatDay, REVENUE, type Figure } from './figures.ts';

const Chart = lazy(() => import('./chart.tsx'));
const DaysTable = lazy(() => import('./days-table.tsx'));

const rangeOf = ({ days }: Figures) =>
  [days[0], days.at(-1)].map((day) => day && formatDay(day.date)).join(' – ');

function Change({ figure, report }: { figure: Figure; report: Report }) {
  const [now, before] = [figure.number(report.period), figure.number(report.previous)];
  if (now === null || !before) return null;
  const percent = Math.round((now / before - 1) * 100);
  const color = percent === 0 ? 'gray' : percent > 0 ? 'green' : 'red';
  return (
    <Badge component="span" color={color}>
      {(percent / 100).toLocaleString(undefined, { style: 'percent', signDisplay: 'exceptZero' })}
    </Badge>
  );
}

export function SalesPanel({ report }: { report: Report }) {
  const [filters, change] = useFilters();
  const [isTableOpen, setTableOpen] = useState(false);
  const shown = FIGURES.find(({ name }) => name === filters.figure) ?? REVENUE;
  const { period, previous } = report;
  return (
    <Panel title="Sales">
      <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="xs">
        {FIGURES.map((figure) => (
          <button
            key={figure.name}
            type="button"
            className="sales-figure mantine-focus-auto"
            aria-pressed={figure === shown}
            onClick={() => change({ figure: figure === REVENUE ? null : figure.name })}
          >
            <Text span size="sm" c="dimmed">
              {figure.label}
            </Text>
            <Group component="span" gap="0 8px">
              <Text span fz={22} fw={650}>
                {figure.text(period)}
              </Text>
              <Change figure={figure} report={report} />
            </Group>
            <Text span size="xs" c="dimmed">
              {figure.number(previous) === null ? 'None' : figure.text(previous)} before
            </Text>
          </button>
        ))}
      </SimpleGrid>
      {period.orders + previous.orders === 0 ? (
        <Empty title={`No sales in ${report.currency} in these days`}>
          Paid orders show here. For earlier ones, choose a longer period.
        </Empty>
      ) : (
        <>
          <Box h={290} className="sales-chart">
            <Suspense fallback={<Waiting />}>
              <Box
                h="100%"
                role="img"
                aria-label={`Chart: ${shown.label} by day. The table below has its numbers.`}
              >
                <Chart report={report} figure={shown} />
              </Box>
            </Suspense>
          </Box>
          <Group justify="center" gap="lg" fz="xs" c="dimmed" className="sales-legend">
            <span>{rangeOf(period)}</span>
            <span>{rangeOf(previous)}</span>
          </Group>
          <details
            className="sales-days"
            open={isTableOpen}
            onToggle={({ currentTarget }) => setTableOpen(currentTarget.open)}
          >
            <summary>Show as a table</summary>
            <Suspense fallback={<Waiting />}>
              {isTableOpen && <DaysTable report={report} figure={shown} />}
            </Suspense>
          </details>
        </>
      )}
      <Text size="xs" c="dimmed">
        Paid orders with shipping and tax, less refunds, on the day they were placed ({report.timeZone}).
      </Text>
    </Panel>
  );
}
