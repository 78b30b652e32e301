import { MultiSelect, type MultiSelectProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { refusalOf } from '../api/refusal.ts';
import { useCategoryTree } from '../categories/tree.ts';

export function CategorySelect({ value, error, ...props }: MultiSelectProps) {
  const tree = useCategoryTree();
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <MultiSelect
      {...props}
      searchable
      // Left open, the list would cover the button that comes next.
      openOnFocus={false}
      dropdownOpened={isOpen}
      onDropdownOpen={open}
      onDropdownClose={close}
      onOptionSubmit={close}
      limit={100}
      // Without their names, the chosen ones would show as ids.
      disabled={!tree.data}
      value={tree.data ? value : []}
      data={(tree.data ?? []).map(({ id, path }) => ({ value: id, label: path }))}
      nothingFoundMessage="No such category. Add it under Categories."
      error={tree.error ? refusalOf(tree.error).message : error}
    />
  );
}
