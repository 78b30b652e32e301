import { Alert, Button, Group, Text } from '@mantine/core';
import { useEffect, useState } from 'react';
import { Panel } from '../parts/screen.tsx';
import { counted } from './counted.ts';
import { useJob } from './job.ts';
import type { Exported } from './messages.ts';
import { CurrencySelect } from './options.tsx';
import { JobProgress } from './progress.tsx';
import { FindingList } from './report.tsx';

const FILE_NAME = 'catalog.csv';

export function Export() {
  const { state, start, stop } = useJob<Exported>();
  const [currency, setCurrency] = useState('');
  const result = state.status === 'done' ? state.result : undefined;

  useEffect(() => {
    if (!result) return;
    const href = URL.createObjectURL(result.file);
    Object.assign(document.createElement('a'), { href, download: FILE_NAME }).click();
    return () => URL.revokeObjectURL(href);
  }, [result]);

  return (
    <Panel title="Export">
      <Text size="sm" c="dimmed">
        Every product, drafts and archived ones included, as a CSV file in Shopify’s format. It can be edited
        and imported again.
      </Text>
      <Group align="end" gap="xs">
        <CurrencySelect
          label="Main price in"
          value={currency}
          onChange={({ target }) => setCurrency(target.value)}
        />
        <Button variant="default" onClick={() => start({ kind: 'export', currency: currency || undefined })}>
          Export the catalog
        </Button>
      </Group>
      {state.status === 'running' && <JobProgress progress={state.progress} stop={stop} />}
      {state.status === 'failed' && <Alert color="red">{state.message}</Alert>}
      {result && (
        <>
          <Alert color={result.warnings.length > 0 ? 'yellow' : 'green'}>
            Exported {counted(result.products, 'product')} with {counted(result.variants, 'variant')} as{' '}
            {FILE_NAME}.
          </Alert>
          <FindingList title="Warnings" findings={result.warnings.map((message) => ({ message }))} />
        </>
      )}
    </Panel>
  );
}
