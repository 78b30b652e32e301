import { useQuery } from '@apollo/client/react';
import { NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { ask, mutate } from '../api/client.ts';
import { Refusal } from '../api/refusal.ts';
import { AccountOf, CreateUser, Staff, UpdateUser, type StaffRow } from '../generated/settings.ts';
import { ConfirmButton, DialogButton, inRow, notify } from '../parts/dialog.tsx';
import { Form } from '../parts/form.tsx';
import { List } from '../parts/list.tsx';
import { Empty, Screen } from '../parts/screen.tsx';
import { usePage } from '../parts/url.ts';
import { ABOUT_ROLES, roleName, ROLES } from './roles.ts';

export default function StaffList() {
  return (
    <Screen
      title="Staff"
      about="Who can sign in here."
      actions={
        <DialogButton label="Add someone" title="Add to the staff">
          {(close) => <MemberForm close={close} />}
        </DialogButton>
      }
    >
      <List
        label="Staff"
        query={useQuery(Staff, { variables: usePage() })}
        rows={(data) => data.users}
        columns={[
          { header: 'Name', cell: (member) => <b>{member.name}</b> },
          { header: 'E-mail address', isMinor: true, cell: (member) => member.email },
          { header: 'Role', cell: (member) => roleName(member.role) },
        ]}
        actions={(member) => (
          <>
            <DialogButton label="Edit" title={`Edit ${member.name}`} button={inRow(`Edit ${member.name}`)}>
              {(close) => <MemberForm member={member} close={close} />}
            </DialogButton>
            <ConfirmButton
              label="Remove"
              title={`Remove ${member.name} from the staff?`}
              button={inRow(`Remove ${member.name}`)}
              done={`${member.name} is no longer on the staff.`}
              action={() => mutate(UpdateUser, { id: member.id, input: { role: 'CUSTOMER' } })}
            >
              Their account becomes a customer's within seconds, and the API keys that they made are deleted.
            </ConfirmButton>
          </>
        )}
        empty={<Empty title="Nobody is on this page" />}
      />
    </Screen>
  );
}

function MemberForm({ member, close }: { member?: StaffRow; close(): void }) {
  const form = useForm({
    initialValues: {
      name: member?.name ?? '',
      email: member?.email ?? '',
      password: '',
      role: member?.role ?? ('STAFF' as const),
    },
  });

  /** Anyone can register any address, so an account is made staff only if its owner has shown that it is theirs. */
  async function accountAt(email: string): Promise<string | undefined> {
    const [account] = (await ask(AccountOf, { email })).users?.nodes ?? [];
    if (account && !account.isEmailVerified)
      throw new Refusal([
        {
          field: ['email'],
          message:
            "This address has an account that is not verified, so it may be a stranger's. Have them verify it, or erase that customer.",
        },
      ]);
    return account?.id;
  }

  async function save({ name, role, ...credentials }: typeof form.values) {
    const id = member?.id ?? (await accountAt(credentials.email));
    await (id
      ? mutate(UpdateUser, { id, input: { name, role } })
      : mutate(CreateUser, { input: { name, role, ...credentials } }));
    close();
    notify(id && !member ? `${name} is on the staff, with the password that they had.` : `${name} is saved.`);
  }

  return (
    <Form form={form} save={save} submitLabel="Save" onCancel={close}>
      <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
      <TextInput
        label="E-mail address"
        type="email"
        required
        disabled={member !== undefined}
        {...form.getInputProps('email')}
      />
      {!member && (
        <TextInput
          label="First password"
          description="At least 8 characters. Not needed if they have an account."
          type="password"
          autoComplete="new-password"
          {...form.getInputProps('password')}
        />
      )}
      <NativeSelect label="Role" description={ABOUT_ROLES} data={ROLES} {...form.getInputProps('role')} />
    </Form>
  );
}
