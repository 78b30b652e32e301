import { Group, Text } from '@mantine/core';
import { mutate } from '../api/client.ts';
import { MarkRefundPaid, type OrderDetails } from '../generated/orders.ts';
import { DialogButton, inRow } from '../parts/dialog.tsx';
import { formatTime } from '../parts/format.ts';
import { Panel } from '../parts/screen.tsx';
import { StatusBadge } from './columns.tsx';
import { MoneyMovedForm } from './money-moved.tsx';
import { REFUND_STATUSES } from './words.ts';

export const Refunds = ({ order }: { order: OrderDetails }) => (
  <Panel title="Refunds">
    {order.refunds.map(({ id: refundId, amount: { formatted }, status, isManual, reason, createdAt }) => (
      <Group key={refundId} justify="space-between" gap="xs">
        <div>
          <Group gap="xs">
            <Text size="sm" fw={600}>
              {formatted}
            </Text>
            <StatusBadge {...REFUND_STATUSES[status]} />
          </Group>
          <Text size="xs" c="dimmed" className="typed-text">
            {[formatTime(createdAt), reason, status === 'FAILED' && 'The history says why.']
              .filter(Boolean)
              .join(' · ')}
          </Text>
        </div>
        {isManual && status === 'PENDING' && (
          <DialogButton
            label="Mark paid back"
            title={`Have you paid back ${formatted}?`}
            button={inRow(`Mark paid back: ${formatted}`)}
          >
            {(close) => (
              <MoneyMovedForm
                label="Mark paid back"
                action={() => mutate(MarkRefundPaid, { id: order.id, refundId })}
                done="The refund is paid."
                close={close}
              >
                <Text size="sm">This only records it. Souk sends no money.</Text>
              </MoneyMovedForm>
            )}
          </DialogButton>
        )}
      </Group>
    ))}
  </Panel>
);
