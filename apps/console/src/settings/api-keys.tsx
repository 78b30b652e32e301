import { useQuery } from '@apollo/client/react';
import { NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { mutate } from '../api/client.ts';
import { ApiKeys, CreateApiKey, DeleteApiKey, type CreateApiKeyVariables } from '../generated/settings.ts';
import { ConfirmButton, DialogButton, inRow } from '../parts/dialog.tsx';
import { Form } from '../parts/form.tsx';
import { formatDate } from '../parts/format.ts';
import { List } from '../parts/list.tsx';
import { Empty, Screen } from '../parts/screen.tsx';
import { ABOUT_ROLES, roleName, ROLES } from './roles.ts';
import { Secret } from './secret.tsx';

export default function ApiKeyList() {
  return (
    <Screen
      title="API keys"
      about="They let programs use the shop's API."
      actions={
        <DialogButton label="New key" title="New API key">
          {(close) => <KeyForm close={close} />}
        </DialogButton>
      }
    >
      <List
        label="API keys"
        query={useQuery(ApiKeys)}
        rows={(data) => data.apiKeys}
        columns={[
          { header: 'Name', cell: (key) => <b>{key.name}</b> },
          { header: 'Role', cell: (key) => roleName(key.role) },
          { header: 'Made', isMinor: true, cell: (key) => formatDate(key.createdAt) },
        ]}
        actions={({ id, name }) => (
          <ConfirmButton
            label="Delete"
            title={`Delete the key ${name}?`}
            button={inRow(`Delete ${name}`)}
            done="The key is deleted."
            action={() => mutate(DeleteApiKey, { id })}
          >
            Any program that uses it stops working within seconds.
          </ConfirmButton>
        )}
        empty={
          <Empty title="No API keys">
            Make one for each program that works with the shop, such as a stock system.
          </Empty>
        }
      />
    </Screen>
  );
}

function KeyForm({ close }: { close(): void }) {
  const form = useForm<CreateApiKeyVariables>({ initialValues: { name: '', role: 'STAFF' } });
  const [key, setKey] = useState<string | null>(null);
  if (key) return <Secret label="Key" value={key} close={close} />;
  return (
    <Form
      form={form}
      save={async (values) => setKey((await mutate(CreateApiKey, values)).key)}
      submitLabel="Make the key"
      onCancel={close}
    >
      <TextInput
        label="Name"
        description="What it is for."
        required
        data-autofocus
        {...form.getInputProps('name')}
      />
      <NativeSelect label="Role" description={ABOUT_ROLES} data={ROLES} {...form.getInputProps('role')} />
    </Form>
  );
}
