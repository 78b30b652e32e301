import { useQuery } from '@apollo/client/react';
import { Badge } from '@mantine/core';
import { mutate } from '../api/client.ts';
import { RetryWebhook, WebhookEvents, type WebhookEventsData } from '../generated/settings.ts';
import { ActionButton } from '../parts/dialog.tsx';
import { formatTime } from '../parts/format.ts';
import { List } from '../parts/list.tsx';
import { Empty, Screen } from '../parts/screen.tsx';
import { useId } from '../parts/url.ts';

/** Those that have not arrived come first. */
const eventsOf = ({ webhook }: WebhookEventsData) => [
  ...(webhook?.failures ?? []).map(({ createdAt, lastError, nextAttemptAt, ...event }) => ({
    ...event,
    at: createdAt,
    problem: `${lastError} ${nextAttemptAt ? `Next try: ${formatTime(nextAttemptAt)}.` : 'It is given up.'}`,
  })),
  ...(webhook?.deliveries ?? []).map(({ deliveredAt, ...event }) => ({
    ...event,
    at: deliveredAt,
    problem: '',
  })),
];

export default function WebhookEventList() {
  const id = useId();
  const query = useQuery(WebhookEvents, {
    variables: { id },
    pollInterval: 5000,
    notifyOnNetworkStatusChange: false,
  });
  const webhook = query.data?.webhook;
  return (
    <Screen
      title="Deliveries"
      about={webhook?.url}
      back={{ href: '/settings/webhooks', label: 'Webhooks' }}
      actions={
        Boolean(webhook?.failures.length) && (
          <ActionButton
            label="Send failed events again"
            done="They are on their way."
            action={() => mutate(RetryWebhook, { id })}
          />
        )
      }
    >
      <List
        label="Deliveries"
        query={query}
        rows={eventsOf}
        href={({ orderId }) => `/orders/${orderId}`}
        columns={[
          { header: 'Event', cell: (event) => event.topic },
          {
            header: 'Result',
            cell: ({ problem }) =>
              problem ? (
                <>
                  <Badge color="red">Failed</Badge> {problem}
                </>
              ) : (
                <Badge color="green">Delivered</Badge>
              ),
          },
          { header: 'Time', isMinor: true, cell: (event) => formatTime(event.at) },
          { header: 'Tries', isNumber: true, isMinor: true, cell: (event) => event.attempts },
        ]}
        empty={
          webhook ? (
            <Empty title="Nothing was sent in the last 30 days">Events appear here as orders come in.</Empty>
          ) : (
            <Empty title="There is no such webhook" />
          )
        }
      />
    </Screen>
  );
}
