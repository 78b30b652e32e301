import { Button, Modal, Text, type ButtonProps } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDisclosure } from '@mantine/hooks';
import { notifications } from '@mantine/notifications';
import { useState, type ReactNode } from 'react';
import { refusalOf } from '../api/refusal.ts';
import { Form } from './form.tsx';

type Look = ButtonProps & { 'aria-label'?: string };

/** For a button in a list's row. Its name says which row, since the text alone is the same in each. */
export const inRow = (name: string): Look => ({ variant: 'subtle', size: 'compact-sm', 'aria-label': name });

/** Says that something was done. */
export const notify = (message: string): void =>
  void notifications.show({ id: message, message, closeButtonProps: { 'aria-label': 'Dismiss' } });

interface DialogProps {
  label: string;
  title: string;
  button?: Look;
  size?: string;
  /** Usually a component with a `Form`. It starts afresh each time. */
  children: (close: () => void) => ReactNode;
}

export function DialogButton({ label, title, button, size, children }: DialogProps) {
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <>
      <Button {...button} onClick={open}>
        {label}
      </Button>
      <Modal opened={isOpen} onClose={close} title={title} size={size} closeOnClickOutside={false}>
        {children(close)}
      </Modal>
    </>
  );
}

interface ConfirmProps {
  /** Of both buttons: the verb. */
  label: string;
  /** The question. */
  title: string;
  button?: Look;
  action(): Promise<unknown>;
  /** Said afterwards. */
  done: string;
  /** What will happen. */
  children: ReactNode;
}

/** For what cannot be undone. */
export function ConfirmButton({ label, title, button, action, done, children }: ConfirmProps) {
  const form = useForm();
  return (
    <DialogButton label={label} title={title} button={{ variant: 'default', color: 'red', ...button }}>
      {(close) => (
        <Form
          form={form}
          submitLabel={label}
          isDestructive
          onCancel={close}
          save={() =>
            action()
              .then(close)
              .then(() => notify(done))
          }
        >
          <Text size="sm" component="div">
            {children}
          </Text>
        </Form>
      )}
    </DialogButton>
  );
}

/** For what needs no question. */
export function ActionButton({ label, button, action, done }: Omit<ConfirmProps, 'title' | 'children'>) {
  const [isRunning, setRunning] = useState(false);
  function run(): void {
    if (isRunning) return;
    setRunning(true);
    void action()
      .then(
        () => notify(done),
        (error: unknown) =>
          notifications.show({
            color: 'red',
            message: refusalOf(error).message,
            autoClose: false,
            closeButtonProps: { 'aria-label': 'Dismiss' },
          }),
      )
      .finally(() => setRunning(false));
  }
  return (
    <Button {...button} aria-busy={isRunning} onClick={run}>
      {label}
    </Button>
  );
}
