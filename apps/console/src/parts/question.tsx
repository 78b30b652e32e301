import { Button, Group, Modal, Text } from '@mantine/core';
import { useBlocker } from '@tanstack/react-router';
import type { ReactNode } from 'react';

interface QuestionProps {
  title: string;
  /** Of the button that goes ahead. */
  label: string;
  stayLabel: string;
  /** The question is open while there is one. */
  answer: ((isYes: boolean) => void) | undefined;
  children: ReactNode;
}

export function Question({ title, label, stayLabel, answer, children }: QuestionProps) {
  return (
    <Modal opened={answer !== undefined} onClose={() => answer?.(false)} title={title}>
      <Text size="sm" lineClamp={8}>
        {children}
      </Text>
      <Group justify="end" gap="xs" mt="md">
        <Button variant="default" data-autofocus onClick={() => answer?.(false)}>
          {stayLabel}
        </Button>
        <Button color="red" onClick={() => answer?.(true)}>
          {label}
        </Button>
      </Group>
    </Modal>
  );
}

/** Asks before another page opens. Closing the tab gets the browser's own question. */
export function LeaveQuestion({ isNeeded, ...words }: Omit<QuestionProps, 'answer'> & { isNeeded: boolean }) {
  const { proceed, reset } = useBlocker({
    shouldBlockFn: () => true,
    disabled: !isNeeded,
    withResolver: true,
  });
  return <Question {...words} answer={proceed && ((isYes) => (isYes ? proceed() : reset()))} />;
}
