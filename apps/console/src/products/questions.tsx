import { Button, Group, Modal, Text } from '@mantine/core';
import { useBlocker } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { variantName, type Variant } from './draft.ts';

interface QuestionProps {
  title: string;
  /** Of the button that goes ahead. */
  label: string;
  /** The question is open while there is one. */
  answer: ((isYes: boolean) => void) | undefined;
  children: ReactNode;
}

function Question({ title, label, answer, children }: QuestionProps) {
  return (
    <Modal opened={answer !== undefined} onClose={() => answer?.(false)} title={title}>
      <Text size="sm" lineClamp={8}>
        {children}
      </Text>
      <Group justify="end" gap="xs" mt="md">
        <Button variant="default" data-autofocus onClick={() => answer?.(false)}>
          Keep editing
        </Button>
        <Button color="red" onClick={() => answer?.(true)}>
          {label}
        </Button>
      </Group>
    </Modal>
  );
}

export function LeaveQuestion({ isChanged }: { isChanged: boolean }) {
  const { proceed, reset } = useBlocker({
    shouldBlockFn: () => true,
    disabled: !isChanged,
    withResolver: true,
  });
  return (
    <Question
      title="Leave without saving?"
      label="Leave"
      answer={proceed && ((isYes) => (isYes ? proceed() : reset()))}
    >
      Your changes to this product will be lost.
    </Question>
  );
}

/** Variants leave the grid without a question, as only the save deletes them. It asks once for all. */
export function useDeletionQuestion(removed: Variant[]) {
  const [answer, setAnswer] = useState<(isYes: boolean) => void>();
  const title = removed.length === 1 ? 'Delete 1 variant?' : `Delete ${removed.length} variants?`;
  return {
    mayDelete: async () =>
      removed.length === 0 ||
      new Promise<boolean>((resolve) => setAnswer(() => resolve)).finally(() => setAnswer(undefined)),
    question: (
      <Question title={title} label="Delete and save" answer={answer}>
        These go, with their stock: {removed.map(variantName).join(', ')}.
      </Question>
    ),
  };
}
