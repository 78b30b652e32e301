import { Anchor, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from './link.tsx';

interface ScreenProps {
  title: string;
  /** Beside the title, such as a status. */
  badges?: ReactNode;
  /** A sentence under the title. */
  about?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
  children?: ReactNode;
}

/** What every page has: its heading, its buttons, and its name in the browser's tab. */
export function Screen({ title, badges, about, back, actions, children }: ScreenProps) {
  return (
    <Stack maw={1200} mx="auto">
      <title>{`${title} · Souk`}</title>
      <Group justify="space-between" align="end">
        <Stack gap={2} miw={0}>
          {back && (
            <Anchor component={Link} href={back.href} size="sm" className="not-printed">
              ← {back.label}
            </Anchor>
          )}
          <Group gap="sm">
            <Title dir="auto">{title}</Title>
            {badges}
          </Group>
          {about && (
            <Text c="dimmed" size="sm">
              {about}
            </Text>
          )}
        </Stack>
        {actions && (
          <Group gap="xs" className="not-printed">
            {actions}
          </Group>
        )}
      </Group>
      {children}
    </Stack>
  );
}

/** A part of a page, under a heading of its own. */
export function Panel({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}) {
  return (
    <Paper component="section" aria-label={title} withBorder p="md">
      <Stack gap="sm">
        <Group justify="space-between">
          <Title order={2}>{title}</Title>
          {actions}
        </Group>
        {children}
      </Stack>
    </Paper>
  );
}

/** Says what to do where there is nothing to show. */
export function Empty({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <Stack align="center" gap={4} py={48} px="md" ta="center">
      <Text fw={600}>{title}</Text>
      <Text c="dimmed" size="sm" component="div" maw={440}>
        {children}
      </Text>
    </Stack>
  );
}
