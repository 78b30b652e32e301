import { Badge } from '@mantine/core';

export const STATUSES = {
  ACTIVE: { label: 'Active', color: 'green' },
  DRAFT: { label: 'Draft', color: 'blue' },
  ARCHIVED: { label: 'Archived', color: 'gray' },
};

export type Status = keyof typeof STATUSES;

export const statusChoices = Object.entries(STATUSES).map(([value, { label }]) => ({
  value: value as Status,
  label,
}));

export const StatusBadge = ({ status }: { status: Status }) => (
  <Badge color={STATUSES[status].color}>{STATUSES[status].label}</Badge>
);
