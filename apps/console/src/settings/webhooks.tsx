import { useQuery } from '@apollo/client/react';
import { Badge, Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { mutate } from '../api/client.ts';
import {
  CreateWebhook,
  DeleteWebhook,
  UpdateWebhook,
  Webhooks,
  type WebhookRow,
} from '../generated/settings.ts';
import { DialogButton, notify } from '../parts/dialog.tsx';
import { Form } from '../parts/form.tsx';
import { List } from '../parts/list.tsx';
import { Empty, Screen } from '../parts/screen.tsx';
import { EditAndDelete } from './row-actions.tsx';
import { Secret } from './secret.tsx';

export default function WebhookList() {
  const query = useQuery(Webhooks);
  const formOf = (webhook?: WebhookRow) => (close: () => void) => (
    <WebhookForm webhook={webhook} topics={query.data?.webhookTopics ?? []} close={close} />
  );
  return (
    <Screen
      title="Webhooks"
      about="They tell other systems what happens to orders."
      actions={
        <DialogButton label="New webhook" title="New webhook">
          {formOf()}
        </DialogButton>
      }
    >
      <List
        label="Webhooks"
        query={query}
        rows={(data) => data.webhooks}
        href={({ id }) => `/settings/webhooks/${id}`}
        columns={[
          { header: 'URL', cell: ({ url }) => <span style={{ overflowWrap: 'anywhere' }}>{url}</span> },
          { header: 'Events', isMinor: true, cell: ({ topics }) => topics.join(', ') },
          {
            header: 'State',
            cell: ({ failures }) =>
              failures.length > 0 ? <Badge color="red">Failing</Badge> : <Badge color="green">Fine</Badge>,
          },
        ]}
        actions={(webhook) => (
          <EditAndDelete
            name={`the webhook to ${new URL(webhook.url).host}`}
            edit={formOf(webhook)}
            remove={() => mutate(DeleteWebhook, { id: webhook.id })}
          >
            The events that wait for it are dropped.
          </EditAndDelete>
        )}
        empty={
          <Empty title="No webhooks">Add one to have orders posted to a warehouse or to your books.</Empty>
        }
      />
    </Screen>
  );
}

function WebhookForm({ webhook, topics, close }: { webhook?: WebhookRow; topics: string[]; close(): void }) {
  const form = useForm({ initialValues: { url: webhook?.url ?? '', topics: webhook?.topics ?? [] } });
  const [secret, setSecret] = useState<string | null>(null);
  if (secret) return <Secret label="Signing secret" value={secret} close={close} />;

  async function save(input: typeof form.values) {
    if (!webhook) return setSecret((await mutate(CreateWebhook, { input })).secret);
    await mutate(UpdateWebhook, { id: webhook.id, input });
    close();
    notify('The webhook is saved.');
  }

  return (
    <Form form={form} save={save} submitLabel="Save" onCancel={close}>
      <TextInput label="URL" type="url" required data-autofocus {...form.getInputProps('url')} />
      <Checkbox.Group label="Events" {...form.getInputProps('topics')}>
        <SimpleGrid cols={2} spacing="xs" my="xs">
          {topics.map((topic) => (
            <Checkbox key={topic} value={topic} label={topic} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
    </Form>
  );
}
