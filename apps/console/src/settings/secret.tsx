import { Button, Group, Stack, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';

/** For what the API gives only once. */
export function Secret({ label, value, close }: { label: string; value: string; close(): void }) {
  const { copy, copied } = useClipboard();
  return (
    <Stack>
      <TextInput
        label={label}
        description="Copy it now. It is not shown again."
        readOnly
        autoFocus
        value={value}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <Group justify="end" gap="xs">
        <Button variant="default" onClick={() => copy(value)}>
          {copied ? 'Copied' : 'Copy'}
        </Button>
        <Button onClick={close}>Done</Button>
      </Group>
    </Stack>
  );
}
