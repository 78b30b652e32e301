import { Center, Group, Modal, Paper, Stack, Text, TextInput, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useEffect, useState, type ReactNode } from 'react';
import { resume, signIn, useSession } from '../api/session.ts';
import { Form } from '../parts/form.tsx';
import { Failure, Waiting } from '../parts/loaded.tsx';
import logo from './logo.svg';

function SignInForm({ email = '' }: { email?: string }) {
  const form = useForm({ initialValues: { email, password: '' } });
  return (
    <Form form={form} save={signIn} submitLabel="Sign in">
      <TextInput
        label="E-mail address"
        type="email"
        autoComplete="username"
        required
        withAsterisk={false}
        autoFocus={!email}
        {...form.getInputProps('email')}
      />
      <TextInput
        label="Password"
        type="password"
        autoComplete="current-password"
        required
        withAsterisk={false}
        data-autofocus
        {...form.getInputProps('password')}
      />
    </Form>
  );
}

/** Shows the console to staff. When a session ends, it stays as it is, under a dialog. */
export function SignedIn({ children }: { children: ReactNode }) {
  const session = useSession();
  const [error, setError] = useState<unknown>();
  useEffect(() => void resume().catch(setError), []);

  if ('user' in session)
    return (
      <>
        {children}
        <Modal
          opened={session.status === 'expired'}
          onClose={() => undefined}
          withCloseButton={false}
          title="Sign in again"
          size="sm"
          zIndex={500}
        >
          <Text size="sm" mb="md">
            Your session has ended. What you were doing is kept, and goes on when you sign in.
          </Text>
          <SignInForm email={session.user.email} />
        </Modal>
      </>
    );
  if (session.status === 'resuming' && !error) return <Waiting />;
  return (
    <Center component="main" mih="100dvh" p="md">
      <Paper withBorder p="xl" w={380} maw="100%">
        <Stack>
          <Group gap="sm">
            <img src={logo} alt="" width={32} height={32} />
            <Title>Sign in to Souk</Title>
          </Group>
          {session.status === 'resuming' ? <Failure error={error} retry={resume} /> : <SignInForm />}
        </Stack>
      </Paper>
    </Center>
  );
}
