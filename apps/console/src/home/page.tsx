import './home.css';

import { useQuery } from '@apollo/client/react';
import { NativeSelect, Stack } from '@mantine/core';
import { Sales } from '../generated/home.ts';
import { Loaded } from '../parts/loaded.tsx';
import { Screen } from '../parts/screen.tsx';
import { useFilters } from '../parts/url.ts';
import { BestSellers } from './best-sellers.tsx';
import { Checklist } from './checklist.tsx';
import { SalesPanel } from './sales.tsx';
import { WaitingForYou } from './waiting.tsx';

const PERIODS = ['7', '30', '90', '365'];

export default function Home() {
  const [filters, change] = useFilters();
  const days = PERIODS.find((period) => period === filters.days) ?? '30';
  const query = useQuery(Sales, { variables: { days: Number(days), currency: filters.currency } });
  const report = (query.data ?? query.previousData)?.salesReport;
  const currencies = report ? [...new Set([...report.currencies, report.currency])] : [];

  const choices = (
    <>
      {currencies.length > 1 && (
        <NativeSelect
          aria-label="Currency"
          data={currencies}
          value={filters.currency ?? currencies[0]}
          onChange={({ target }) => change({ currency: target.value })}
        />
      )}
      <NativeSelect
        aria-label="Period"
        data={PERIODS.map((value) => ({ value, label: `Last ${value} days` }))}
        value={days}
        onChange={({ target }) => change({ days: target.value })}
      />
    </>
  );

  return (
    <Screen title="Home" actions={choices}>
      <Checklist />
      <div className="home-columns" aria-busy={query.loading}>
        <Stack>
          <Loaded query={query}>{() => report && <SalesPanel report={report} />}</Loaded>
        </Stack>
        <Stack>
          <WaitingForYou />
          {report && <BestSellers report={report} />}
        </Stack>
      </div>
    </Screen>
  );
}
