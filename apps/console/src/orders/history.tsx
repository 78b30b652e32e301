import { Button, Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { mutate } from '../api/client.ts';
import { AddPrivateNote, type OrderActor, type OrderDetails } from '../generated/orders.ts';
import { Form } from '../parts/form.tsx';
import { formatTime } from '../parts/format.ts';
import { Panel } from '../parts/screen.tsx';
import { actorName } from './words.ts';

function Entries({ entries }: { entries: { text: string; at: string; actor: OrderActor | null }[] }) {
  return (
    <Stack component="ol" gap="sm" m={0} p={0} style={{ listStyle: 'none' }}>
      {entries.map(({ text, at, actor }, index) => (
        <li key={index}>
          <Text size="sm" dir="auto" className="typed-text">
            {text}
          </Text>
          <Text size="xs" c="dimmed">
            {formatTime(at)}
            {actor && (
              <>
                {' '}
                · <bdi>{actorName(actor)}</bdi>
              </>
            )}
          </Text>
        </li>
      ))}
    </Stack>
  );
}

export const History = ({ order }: { order: OrderDetails }) => (
  <Panel title="History">
    <Entries entries={order.history.map((event) => ({ ...event, text: event.message })).reverse()} />
  </Panel>
);

export function PrivateNotes({ order: { id, privateNotes } }: { order: OrderDetails }) {
  const form = useForm({ initialValues: { text: '' } });
  const entries = (privateNotes ?? []).map(({ text, createdAt, author }) => ({
    text,
    at: createdAt,
    actor: author,
  }));
  return (
    <Panel title="Private notes">
      {entries.length > 0 && <Entries entries={entries} />}
      <Form form={form} save={({ text }) => mutate(AddPrivateNote, { id, text }).then(form.reset)}>
        <Textarea
          label="New note"
          description="Only staff see it."
          rows={2}
          {...form.getInputProps('text')}
        />
        <Button type="submit" variant="default" ml="auto">
          Add note
        </Button>
      </Form>
    </Panel>
  );
}
