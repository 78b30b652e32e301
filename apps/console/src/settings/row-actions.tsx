import type { ReactNode } from 'react';
import { ConfirmButton, DialogButton, inRow } from '../parts/dialog.tsx';

interface Props {
  /** As it stands in "Delete …?". */
  name: string;
  edit: (close: () => void) => ReactNode;
  remove(): Promise<unknown>;
  /** What deleting does. */
  children: ReactNode;
}

export function EditAndDelete({ name, edit, remove, children }: Props) {
  return (
    <>
      <DialogButton label="Edit" title={`Edit ${name}`} button={inRow(`Edit ${name}`)}>
        {edit}
      </DialogButton>
      <ConfirmButton
        label="Delete"
        title={`Delete ${name}?`}
        button={inRow(`Delete ${name}`)}
        done={`Deleted ${name}.`}
        action={remove}
      >
        {children}
      </ConfirmButton>
    </>
  );
}
