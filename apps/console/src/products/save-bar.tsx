import { Alert, Button, Group, List, Paper, Stack, Text } from '@mantine/core';
import { ActionButton, ConfirmButton } from '../parts/dialog.tsx';
import type { Editing } from './editing.ts';

const CAUSES = {
  edited: 'Someone else has changed this product',
  'stock moved': 'Stock has moved since you opened this product',
};

function ConflictNotice({ editing }: { editing: Editing }) {
  const { conflict } = editing;
  if (!conflict) return null;
  if (conflict.state === 'merged') {
    return (
      <Alert
        color="blue"
        title="Your changes are now on top of the newest version. Check them, and save."
        mah="30vh"
        style={{ overflowY: 'auto' }}
        tabIndex={0}
      >
        {conflict.notes.length > 0 && (
          <List size="sm">
            {conflict.notes.map((note) => (
              <List.Item key={note}>{note}</List.Item>
            ))}
          </List>
        )}
      </Alert>
    );
  }
  return (
    <Alert color="yellow" title={CAUSES[conflict.state]}>
      Nothing was saved, and your typing is kept.
      <Group gap="xs" mt="xs">
        <ActionButton
          label="Merge with my changes"
          button={{ size: 'xs' }}
          action={editing.mergeWithNewest}
          done="The newest version is loaded."
        />
        <ConfirmButton
          label="Drop my changes"
          title="Drop your changes?"
          button={{ size: 'xs' }}
          action={editing.takeNewest}
          done="The newest version is loaded."
        >
          The page will show the product as it is now.
        </ConfirmButton>
      </Group>
    </Alert>
  );
}

/** Stays in view, with whatever stands between the form and its save. */
export function SaveBar({ editing }: { editing: Editing }) {
  const { isChanged } = editing;
  return (
    <Paper withBorder shadow="md" p="sm" className="save-bar">
      <Stack gap="xs">
        <ConflictNotice editing={editing} />
        <Group justify="end" gap="xs" wrap="nowrap">
          <Text size="sm" c="dimmed" flex={1} role="status">
            {isChanged && 'Unsaved changes'}
          </Text>
          {isChanged && (
            <ConfirmButton
              label="Discard"
              title="Discard your changes?"
              action={() => Promise.resolve(editing.discard())}
              done="Your changes are discarded."
            >
              The page will be as it was before them.
            </ConfirmButton>
          )}
          <Button type="submit">Save</Button>
        </Group>
      </Stack>
    </Paper>
  );
}
