import { ActionIcon, Button, Group, TagsInput, TextInput } from '@mantine/core';
import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { Variant } from '../draft.ts';
import { MAX_VARIANTS, optionsOf, removeOption, renameOption, setValues, type Option } from './options.ts';

const MAX_OPTIONS = 10;
const USUAL_NAMES = ['Size', 'Colour', 'Material'];

interface Props {
  variants: Variant[];
  saved: Variant[];
  onChange(variants: Variant[]): void;
}

export function OptionFields({ variants, saved, onChange }: Props) {
  // The rows in their order. An option without values is nowhere else.
  const [rows, setRows] = useState<string[]>([]);
  const [focused, setFocused] = useState<string>();
  const used = optionsOf(variants);
  const names = [...new Set([...rows, ...used.map(({ name }) => name)])];
  const isTaken = (name: string) => names.some((other) => other.toLowerCase() === name.toLowerCase());

  function add(): void {
    const numbered = Array.from({ length: MAX_OPTIONS }, (_, index) => `Option ${index + 1}`);
    const name = [...USUAL_NAMES, ...numbered].find((each) => !isTaken(each)) ?? '';
    setRows([...names, name]);
    setFocused(name);
  }

  return (
    <>
      {names.map((name, index) => {
        const option = used.find((each) => each.name === name) ?? { name, values: [] };
        return (
          <OptionRow
            key={index}
            option={option}
            number={index + 1}
            isNew={name === focused}
            rename={(to) => {
              if (to.toLowerCase() !== name.toLowerCase() && isTaken(to))
                return 'Another option has this name.';
              setRows(names.with(index, to));
              onChange(renameOption(variants, name, to));
            }}
            changeValues={(values) => {
              const next = setValues(variants, option, values, saved);
              if (next.length > MAX_VARIANTS)
                return `That would make ${next.length} variants, and a product has at most ${MAX_VARIANTS}.`;
              setRows(names);
              onChange(next);
            }}
            remove={() => {
              setRows(names.toSpliced(index, 1));
              if (option.values.length > 0) onChange(removeOption(variants, name));
            }}
          />
        );
      })}
      {names.length < MAX_OPTIONS && (
        <Group>
          <Button
            variant="default"
            size="xs"
            leftSection={<Plus size={14} aria-hidden />}
            data-path="variants"
            onClick={add}
          >
            {names.length > 0 ? 'Add another option' : 'Add an option, such as size'}
          </Button>
        </Group>
      )}
    </>
  );
}

interface RowProps {
  option: Option;
  number: number;
  isNew: boolean;
  /** These two give the reason if they refuse. */
  rename(name: string): string | void;
  changeValues(values: string[]): string | void;
  remove(): void;
}

function OptionRow({ option, number, isNew, rename, changeValues, remove }: RowProps) {
  const [typed, setTyped] = useState<string>();
  const [errors, setErrors] = useState<{ name?: string; values?: string }>({});

  function commitName(): void {
    const refusal = typed?.trim() ? rename(typed.trim()) : undefined;
    setErrors({ name: refusal ?? undefined });
    setTyped(undefined);
  }

  return (
    <Group align="start" gap="xs">
      <TextInput
        label={`Option ${number}`}
        w={{ base: '100%', xs: 180 }}
        maxLength={255}
        autoFocus={isNew}
        value={typed ?? option.name}
        error={errors.name}
        onBlur={commitName}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onChange={({ currentTarget }) => setTyped(currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          commitName();
        }}
      />
      <TagsInput
        label={`Values of ${option.name}`}
        placeholder="Type one, then Enter"
        flex={1}
        maxLength={255}
        value={option.values}
        error={errors.values}
        onChange={(values) => setErrors({ values: changeValues(values) ?? undefined })}
      />
      <ActionIcon
        variant="subtle"
        color="gray"
        size="input-sm"
        mt={25}
        aria-label={`Remove the option ${option.name}`}
        onClick={remove}
      >
        <Trash2 size={16} />
      </ActionIcon>
    </Group>
  );
}
