import { Group, Stack, Table, Text } from '@mantine/core';
import type { OrderDetails } from '../generated/orders.ts';
import { Panel } from '../parts/screen.tsx';
import { isZero } from './words.ts';

export function Items({ order }: { order: OrderDetails }) {
  const { totals, refunded, discountCode, shippingMethodName } = order;
  return (
    <Panel title="Items">
      <Table aria-label="Items" horizontalSpacing={0} tabularNums>
        <Table.Thead c="dimmed">
          <Table.Tr>
            <Table.Th fw={500}>Item</Table.Th>
            <Table.Th fw={500} ta="right" pl="sm">
              Price
            </Table.Th>
            <Table.Th fw={500} ta="right" pl="sm">
              Quantity
            </Table.Th>
            <Table.Th fw={500} ta="right" pl="sm" visibleFrom="sm">
              With discount and tax
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {order.items.map(({ id, name, sku, quantity, refundedQuantity, unitPrice, total }) => (
            <Table.Tr key={id}>
              <Table.Td className="typed-text">
                <bdi>{name}</bdi>
                <Text size="xs" c="dimmed">
                  {[sku, refundedQuantity > 0 && `${refundedQuantity} refunded`].filter(Boolean).join(' · ')}
                </Text>
              </Table.Td>
              <Table.Td ta="right" pl="sm">
                {unitPrice.formatted}
              </Table.Td>
              <Table.Td ta="right">{quantity}</Table.Td>
              <Table.Td ta="right" visibleFrom="sm">
                {total.formatted}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Stack component="dl" gap={4} m={0} ml="auto" w="100%" maw={340}>
        <Amount name="Subtotal" value={totals.subtotal.formatted} />
        {!isZero(totals.discount) && (
          <Amount name="Discount" detail={discountCode} value={`−${totals.discount.formatted}`} />
        )}
        <Amount name="Shipping" detail={shippingMethodName} value={totals.shipping.formatted} />
        <Amount name="Tax" detail={totals.taxIncluded ? 'included' : null} value={totals.tax.formatted} />
        <Amount name="Total" value={totals.total.formatted} isTotal />
        {!isZero(refunded) && <Amount name="Refunded" value={`−${refunded.formatted}`} />}
      </Stack>
    </Panel>
  );
}

function Amount({
  name,
  detail,
  value,
  isTotal,
}: {
  name: string;
  detail?: string | null;
  value: string;
  isTotal?: boolean;
}) {
  return (
    <Group justify="space-between" wrap="nowrap" fz="sm" fw={isTotal ? 650 : undefined}>
      <dt>{detail ? `${name} (${detail})` : name}</dt>
      <dd>{value}</dd>
    </Group>
  );
}
