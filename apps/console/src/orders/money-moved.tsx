import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { notify } from '../parts/dialog.tsx';
import { Form } from '../parts/form.tsx';

interface Props {
  label: string;
  action(): Promise<unknown>;
  done: string;
  close(): void;
  children: ReactNode;
}

/** Asks before recording that money has moved. That cannot be undone, but it destroys nothing, so it is not red. */
export function MoneyMovedForm({ label, action, done, close, children }: Props) {
  const save = () =>
    action()
      .then(close)
      .then(() => notify(done));
  return (
    <Form form={useForm()} submitLabel={label} onCancel={close} save={save}>
      {children}
    </Form>
  );
}
