import { useQuery } from '@apollo/client/react';
import { Badge, Checkbox, Text } from '@mantine/core';
import { StockLevels, type StockRow } from '../generated/stock.ts';
import { formatCount } from '../parts/format.ts';
import { List, SearchFilter } from '../parts/list.tsx';
import { Empty, Screen } from '../parts/screen.tsx';
import { useFilters, usePage } from '../parts/url.ts';
import { CountField } from './count-field.tsx';

const LOW = 5;

const nameOf = ({ name, product }: StockRow) => (name === product.name ? name : `${product.name} (${name})`);

function Available({ row: { availableQuantity, inventory } }: { row: StockRow }) {
  const units = availableQuantity ?? 0;
  if (inventory?.shortfall) return <Badge color="red">{formatCount(inventory.shortfall)} short</Badge>;
  return units > LOW ? formatCount(units) : <Badge color={units > 0 ? 'yellow' : 'red'}>{units}</Badge>;
}

export default function StockList() {
  const [{ search, low }, change] = useFilters();
  const isLow = low === 'true';
  const query = useQuery(StockLevels, {
    variables: { filter: { search, maxAvailable: isLow ? LOW : null }, ...usePage() },
  });
  return (
    <Screen
      title="Stock"
      about="Type a new count, or a change such as +10 or -2. Held units wait for unpaid orders."
    >
      <List
        label="Stock"
        query={query}
        rows={(data) => data.stockLevels}
        href={({ product }) => `/products/${product.id}`}
        filters={
          <>
            <SearchFilter label="Search stock" placeholder="Product, SKU or barcode" />
            <Checkbox
              label={`Only low stock (${LOW} or fewer)`}
              checked={isLow}
              onChange={() => change({ low: isLow ? null : 'true' })}
            />
          </>
        }
        columns={[
          { header: 'Product', cell: (row) => <bdi>{nameOf(row)}</bdi> },
          {
            header: 'SKU',
            isMinor: true,
            cell: ({ sku }) => (
              <Text size="sm" c="dimmed">
                {sku}
              </Text>
            ),
          },
          {
            header: 'On hand',
            cell: (row) => (
              <CountField variantId={row.id} name={nameOf(row)} onHand={row.inventory?.onHand ?? 0} />
            ),
          },
          { header: 'Held', isNumber: true, cell: ({ inventory }) => formatCount(inventory?.reserved ?? 0) },
          { header: 'Available', isNumber: true, cell: (row) => <Available row={row} /> },
        ]}
        empty={
          <Empty title="No stock is tracked yet">Open a product and fill in how many are on hand.</Empty>
        }
      />
    </Screen>
  );
}
