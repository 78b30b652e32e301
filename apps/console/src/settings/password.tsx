import { Paper, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { mutate } from '../api/client.ts';
import { signOut } from '../api/session.ts';
import { ChangePassword } from '../generated/settings.ts';
import { Form } from '../parts/form.tsx';
import { Screen } from '../parts/screen.tsx';

export default function Password() {
  const form = useForm({ initialValues: { currentPassword: '', newPassword: '' } });
  return (
    <Screen title="Your password" about="Changing it signs you out everywhere, here too.">
      <Paper withBorder p="md" maw={420}>
        <Form
          form={form}
          save={(values) => mutate(ChangePassword, values).then(signOut)}
          submitLabel="Change it"
        >
          <TextInput
            label="Current password"
            type="password"
            autoComplete="current-password"
            required
            {...form.getInputProps('currentPassword')}
          />
          <TextInput
            label="New password"
            description="At least 8 characters."
            type="password"
            autoComplete="new-password"
            required
            {...form.getInputProps('newPassword')}
          />
        </Form>
      </Paper>
    </Screen>
  );
}
