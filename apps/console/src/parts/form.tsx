import { Alert, Button, Group, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import { refusalOf, type Problem } from '../api/refusal.ts';

export interface FormProps<Values> {
  /** From `useForm`. Name its values as the mutation's input does, and each error finds its field. */
  form: UseFormReturnType<Values>;
  /** What it throws is shown, and the typing stays. */
  save(values: Values): Promise<unknown>;
  /** Without it, `children` must hold a submit button. */
  submitLabel?: string;
  isDestructive?: boolean;
  onCancel?: () => void;
  children?: ReactNode;
}

/** The innermost field on a problem's path that the form shows. */
function fieldOf({ field }: Problem, element: HTMLFormElement): HTMLElement | undefined {
  const path = field?.[0] === 'input' ? field.slice(1) : (field ?? []);
  return path
    .map((_, index) => path.slice(0, path.length - index).join('.'))
    .map((name) => element.querySelector<HTMLElement>(`[data-path="${CSS.escape(name)}"]`))
    .find((input) => input !== null);
}

/** The one form: it sends once at a time, and shows each problem at its field, or else above the buttons. */
export function Form<Values>({
  form,
  save,
  submitLabel,
  isDestructive,
  onCancel,
  children,
}: FormProps<Values>) {
  const [unplaced, setUnplaced] = useState<string[]>([]);
  const [isSaving, setSaving] = useState(false);
  // State changes too late to stop a double click.
  const isUnderWay = useRef(false);

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    // React passes events up through a dialog to the form that opened it.
    event.stopPropagation();
    const element = event.currentTarget;
    if (isUnderWay.current || form.validate().hasErrors) return;
    isUnderWay.current = true;
    setSaving(true);
    setUnplaced([]);
    try {
      await save(form.getValues());
    } catch (error) {
      const placed = refusalOf(error).problems.map((problem) => ({
        ...problem,
        input: fieldOf(problem, element),
      }));
      for (const { input, message } of placed)
        if (input?.dataset.path) form.setFieldError(input.dataset.path, message);
      setUnplaced(placed.filter(({ input }) => !input).map(({ message }) => message));
      placed.find(({ input }) => input)?.input?.focus();
    } finally {
      isUnderWay.current = false;
      setSaving(false);
    }
  }

  return (
    <form onSubmit={(event) => void submit(event)} aria-busy={isSaving}>
      <Stack>
        {children}
        {unplaced.length > 0 && <Alert color="red">{unplaced.join(' ')}</Alert>}
        {submitLabel && (
          <Group justify="end" gap="xs">
            {onCancel && (
              <Button variant="default" onClick={onCancel}>
                Cancel
              </Button>
            )}
            <Button
              type="submit"
              color={isDestructive ? 'red' : undefined}
              opacity={isSaving ? 0.9 : 1}
              aria-disabled={isSaving}
            >
              {submitLabel}
            </Button>
          </Group>
        )}
      </Stack>
    </form>
  );
}
