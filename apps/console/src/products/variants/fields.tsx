import { Checkbox, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { Fragment } from 'react';
import type { Draft } from '../draft.ts';

interface Props {
  form: UseFormReturnType<Draft>;
  index: number;
  currencies: string[];
  columns: number;
}

/** All that one variant has. */
export function VariantFields({ form, index, currencies, columns }: Props) {
  const variant = form.values.variants[index];
  if (!variant) return null;
  const at = (field: string) => `variants.${index}.${field}`;
  function text(field: string) {
    const props = form.getInputProps(at(field));
    return { ...props, value: (props.value as string | undefined) ?? '' };
  }
  const pictures = new Map([
    ...form.values.images.map(({ url, altText }, place) => [url, altText || `Image ${place + 1}`] as const),
  ]);
  if (variant.image && !pictures.has(variant.image.url)) pictures.set(variant.image.url, 'Its own image');
  const choosePicture = (url: string) =>
    form.setFieldValue(
      at('image'),
      url ? { url, altText: form.values.images.find((each) => each.url === url)?.altText ?? null } : null,
    );

  return (
    <Stack gap="sm">
      <SimpleGrid cols={{ base: 2, sm: columns }} spacing="sm">
        {currencies.map((currency) => (
          <Fragment key={currency}>
            <TextInput label={`Price in ${currency}`} inputMode="decimal" {...text(`prices.${currency}`)} />
            <TextInput
              label={`Compare at, ${currency}`}
              inputMode="decimal"
              {...text(`compareAtPrices.${currency}`)}
            />
          </Fragment>
        ))}
        <TextInput label="On hand" placeholder="Not tracked" inputMode="numeric" {...text('stock')} />
        <TextInput label="Weight in grams" inputMode="numeric" {...text('grams')} />
        <TextInput label="SKU" {...text('sku')} />
        <TextInput label="Barcode" {...text('barcode')} />
        <TextInput label="Tax class" {...text('taxClass')} />
        {variant.options.length > 0 && (
          <NativeSelect
            label="Image"
            data={[
              { value: '', label: "The product's" },
              ...[...pictures].map(([value, label]) => ({ value, label })),
            ]}
            value={variant.image?.url ?? ''}
            onChange={({ currentTarget }) => choosePicture(currentTarget.value)}
          />
        )}
        {variant.options.map(({ name }, place) => (
          <TextInput key={name} label={name} {...text(`options.${place}.value`)} />
        ))}
      </SimpleGrid>
      <Checkbox
        label="It has to be delivered"
        {...form.getInputProps(at('requiresShipping'), { type: 'checkbox' })}
      />
      {variant.stock !== '' && (
        <Checkbox
          label="Keep selling when none is left"
          {...form.getInputProps(at('allowBackorder'), { type: 'checkbox' })}
        />
      )}
    </Stack>
  );
}
