import { Alert, Button, Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import { refusalOf } from '../api/refusal.ts';

/** What `useQuery` gives. */
export interface Query<Data> {
  data: Data | undefined;
  previousData?: Data;
  error?: unknown;
  loading: boolean;
  refetch(): Promise<unknown>;
}

export const Waiting = () => (
  <Center py={48} role="status" aria-label="Loading" aria-busy>
    <Loader size="sm" />
  </Center>
);

export function Failure({ error, retry }: { error: unknown; retry(): Promise<unknown> }) {
  return (
    <Alert color="red" title="This could not be loaded">
      {refusalOf(error).message}
      <Button
        variant="default"
        size="xs"
        display="block"
        mt="xs"
        onClick={() => void retry().catch(() => undefined)}
      >
        Try again
      </Button>
    </Alert>
  );
}

/** Shows a query's data. The last answer stays while the next is loaded or fails, so a form in it keeps its typing. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Query<Data>;
  children: (data: Data) => ReactNode;
}) {
  const data = query.data ?? query.previousData;
  return (
    <>
      {query.error !== undefined && <Failure error={query.error} retry={() => query.refetch()} />}
      {data ? children(data) : query.loading && <Waiting />}
    </>
  );
}
