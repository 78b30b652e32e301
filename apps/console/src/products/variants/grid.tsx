import { ActionIcon, Button, Group, Input, Modal, Table, TextInput, VisuallyHidden } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { ArrowDown, ArrowUp, Pencil, Trash2 } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import { isSame, variantName, type Draft, type Variant } from '../draft.ts';
import { VariantFields } from './fields.tsx';

const FIRST_ROWS = 100;

/** Whether the grid is sure to show a variant's field. */
export const isInGrid = (index: number, field: string): boolean =>
  index < FIRST_ROWS && ['prices', 'stock', 'sku'].includes(field);

interface Column {
  header: string;
  /** Within a variant. */
  path: string;
  inputMode?: 'decimal' | 'numeric';
  placeholder?: string;
  read(variant: Variant): string;
  /** Offered for all variants at once. */
  fill?(variant: Variant, text: string): Variant;
}

const columnsFor = (currencies: string[]): Column[] => [
  ...currencies.map((currency): Column => ({
    header: `Price in ${currency}`,
    path: `prices.${currency}`,
    inputMode: 'decimal',
    read: ({ prices }) => prices[currency] ?? '',
    fill: (variant, text) => ({ ...variant, prices: { ...variant.prices, [currency]: text } }),
  })),
  {
    header: 'On hand',
    path: 'stock',
    inputMode: 'numeric',
    placeholder: 'Not tracked',
    read: ({ stock }) => stock,
    fill: (variant, stock) => ({ ...variant, stock }),
  },
  { header: 'SKU', path: 'sku', read: ({ sku }) => sku },
];

export function VariantGrid({ form, currencies }: { form: UseFormReturnType<Draft>; currencies: string[] }) {
  const { variants } = form.values;
  const [rowCount, setRowCount] = useState(FIRST_ROWS);
  const [opened, setOpened] = useState(0);
  const [isOpen, setOpen] = useState(false);
  const columns = columnsFor(currencies);
  const openedVariant = variants[opened];

  function open(index: number): void {
    setOpened(index);
    setOpen(true);
  }

  return (
    <>
      <div className="list-rows">
        <Table aria-label="Variants" verticalSpacing={4} horizontalSpacing={6} withRowBorders={false}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Variant</Table.Th>
              {columns.map(({ header }) => (
                <Table.Th key={header}>{header}</Table.Th>
              ))}
              <Table.Th>
                <VisuallyHidden>Actions</VisuallyHidden>
              </Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            <Table.Tr bg="var(--mantine-color-default-hover)">
              <Table.Th scope="row">All {variants.length}</Table.Th>
              {columns.map(({ header, inputMode, read, fill }) => {
                const [shared, ...others] = new Set(variants.map(read));
                return (
                  <Table.Td key={header}>
                    {fill && (
                      <TextInput
                        size="xs"
                        aria-label={`${header} of all variants`}
                        inputMode={inputMode}
                        placeholder="Set for all"
                        value={others.length > 0 ? '' : shared}
                        onChange={({ currentTarget }) =>
                          form.setValues({
                            variants: variants.map((variant) => fill(variant, currentTarget.value)),
                          })
                        }
                      />
                    )}
                  </Table.Td>
                );
              })}
              <Table.Td />
            </Table.Tr>
            {variants.slice(0, rowCount).map((variant, index) => (
              <Row
                key={variant.key}
                form={form}
                columns={columns}
                open={open}
                shown={{
                  index,
                  name: variantName(variant),
                  isLast: index === variants.length - 1,
                  error: form.errors[`variants.${index}`],
                  cells: columns.map(({ path, read }) => ({
                    path,
                    value: read(variant),
                    error: form.errors[`variants.${index}.${path}`],
                  })),
                }}
              />
            ))}
          </Table.Tbody>
        </Table>
      </div>
      {variants.length > rowCount && (
        <Button variant="default" onClick={() => setRowCount(rowCount + FIRST_ROWS)}>
          Show more of the other {variants.length - rowCount}
        </Button>
      )}
      <Modal
        opened={isOpen}
        onClose={() => setOpen(false)}
        title={openedVariant && variantName(openedVariant)}
      >
        <VariantFields form={form} index={opened} currencies={currencies} columns={2} />
        <Group justify="end" mt="md">
          <Button onClick={() => setOpen(false)}>Done</Button>
        </Group>
      </Modal>
    </>
  );
}

interface RowProps {
  form: UseFormReturnType<Draft>;
  columns: Column[];
  open(index: number): void;
  /** All that the row depends on: a key that is pressed draws only its own row again. */
  shown: {
    index: number;
    name: string;
    isLast: boolean;
    error: ReactNode;
    cells: { path: string; value: string; error: ReactNode }[];
  };
}

const Row = memo(
  function Row({ form, columns, open, shown: { index, name, isLast, error, cells } }: RowProps) {
    const look = { variant: 'subtle', color: 'gray' };
    const move = (to: number) => form.reorderListItem('variants', { from: index, to });
    return (
      <Table.Tr>
        <Table.Td miw={90}>
          <bdi>{name}</bdi>
          {error && <Input.Error>{error}</Input.Error>}
        </Table.Td>
        {cells.map(({ path, ...cell }, place) => {
          const { header, inputMode, placeholder } = columns[place] ?? {};
          const field = `variants.${index}.${path}`;
          return (
            <Table.Td key={path} miw={104}>
              <TextInput
                size="xs"
                aria-label={`${header} of ${name}`}
                data-path={field}
                inputMode={inputMode}
                placeholder={placeholder}
                errorProps={{ fz: 'xs' }}
                {...cell}
                onChange={({ currentTarget }) => form.setFieldValue(field, currentTarget.value)}
              />
            </Table.Td>
          );
        })}
        <Table.Td w={136}>
          <Group gap={2} wrap="nowrap">
            <ActionIcon
              {...look}
              aria-label={`Edit ${name}`}
              data-path={`variants.${index}`}
              onClick={() => open(index)}
            >
              <Pencil size={15} />
            </ActionIcon>
            <ActionIcon
              {...look}
              aria-label={`Move ${name} up`}
              aria-disabled={index === 0}
              onClick={() => index > 0 && move(index - 1)}
            >
              <ArrowUp size={15} />
            </ActionIcon>
            <ActionIcon
              {...look}
              aria-label={`Move ${name} down`}
              aria-disabled={isLast}
              onClick={() => isLast || move(index + 1)}
            >
              <ArrowDown size={15} />
            </ActionIcon>
            <ActionIcon
              {...look}
              aria-label={`Remove ${name}`}
              onClick={() => form.removeListItem('variants', index)}
            >
              <Trash2 size={15} />
            </ActionIcon>
          </Group>
        </Table.Td>
      </Table.Tr>
    );
  },
  (before, after) => isSame(before.shown, after.shown),
);
