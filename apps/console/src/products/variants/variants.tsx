import { Button, Divider, Group, Input, Select } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useState } from 'react';
import { Panel } from '../../parts/screen.tsx';
import type { Draft, Variant } from '../draft.ts';
import { VariantFields } from './fields.tsx';
import { VariantGrid } from './grid.tsx';
import { OptionFields } from './option-fields.tsx';
import { missingVariants } from './options.ts';

interface Props {
  form: UseFormReturnType<Draft>;
  saved: Variant[];
  shopCurrency: string;
}

export function Variants({ form, saved, shopCurrency }: Props) {
  const { variants } = form.values;
  const [added, setAdded] = useState<string[]>([]);
  const [typed, setTyped] = useState('');
  const inUse = variants.flatMap(({ prices, compareAtPrices }) =>
    Object.keys({ ...prices, ...compareAtPrices }),
  );
  const currencies = [...new Set([shopCurrency, ...[...inUse, ...added].sort()])];
  const others = Intl.supportedValuesOf('currency').filter((code) => !currencies.includes(code));
  const missing = missingVariants(variants, saved);
  const replace = (next: Variant[]) => form.setValues({ variants: next });

  function addCurrency(code: string | null): void {
    if (code) setAdded([...added, code]);
    setTyped('');
  }

  return (
    <Panel
      title="Prices, stock and variants"
      actions={
        <Select
          size="xs"
          w={150}
          aria-label="Add a currency"
          placeholder="Add a currency"
          searchable
          limit={20}
          value={null}
          data={others}
          searchValue={typed}
          onSearchChange={(text) => setTyped(text)}
          onChange={addCurrency}
        />
      }
    >
      <OptionFields variants={variants} saved={saved} onChange={replace} />
      {form.errors.variants && <Input.Error>{form.errors.variants}</Input.Error>}
      <Divider />
      {variants.length > 1 ? (
        <VariantGrid form={form} currencies={currencies} />
      ) : (
        <VariantFields form={form} index={0} currencies={currencies} columns={4} />
      )}
      {missing.length > 0 && (
        <Group>
          <Button variant="default" size="xs" onClick={() => replace([...variants, ...missing])}>
            Add the missing combinations ({missing.length})
          </Button>
        </Group>
      )}
    </Panel>
  );
}
