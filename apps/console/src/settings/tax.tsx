import { useQuery } from '@apollo/client/react';
import { Autocomplete, Checkbox, Select, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { mutate } from '../api/client.ts';
import { DeleteTaxRate, SetTaxRate, TaxRates, type TaxRateRow } from '../generated/settings.ts';
import { COUNTRIES } from '../parts/countries.ts';
import { DialogButton, notify } from '../parts/dialog.tsx';
import { Form } from '../parts/form.tsx';
import { countryName } from '../parts/format.ts';
import { List } from '../parts/list.tsx';
import { Empty, Screen } from '../parts/screen.tsx';
import { EditAndDelete } from './row-actions.tsx';

const placeOf = ({ country, region }: TaxRateRow) =>
  [region, countryName(country)].filter(Boolean).join(', ');

export default function Tax() {
  return (
    <Screen
      title="Tax"
      about="The buyer's address and the product's class choose the rate. A region's rate replaces its country's."
      actions={
        <DialogButton label="New rate" title="New tax rate">
          {(close) => <RateForm close={close} />}
        </DialogButton>
      }
    >
      <List
        label="Tax rates"
        query={useQuery(TaxRates)}
        rows={(data) => data.taxRates}
        columns={[
          { header: 'Place', cell: placeOf },
          { header: 'Class', cell: (rate) => rate.taxClass },
          {
            header: 'In prices',
            isMinor: true,
            cell: (rate) => (rate.includedInPrice ? 'Included' : 'Added at checkout'),
          },
          { header: 'Rate', isNumber: true, cell: (rate) => `${rate.percent}%` },
        ]}
        actions={(rate) => (
          <EditAndDelete
            name={`the ${rate.taxClass} rate of ${placeOf(rate)}`}
            edit={(close) => <RateForm rate={rate} close={close} />}
            remove={() => mutate(DeleteTaxRate, { id: rate.id })}
          >
            New orders are no longer taxed at it. Past orders keep their amounts.
          </EditAndDelete>
        )}
        empty={
          <Empty title="No tax is charged">Add a rate for each country or region where you owe tax.</Empty>
        }
      />
    </Screen>
  );
}

function RateForm({ rate, close }: { rate?: TaxRateRow; close(): void }) {
  const { country = '', region, taxClass = 'standard', percent = '', includedInPrice = false } = rate ?? {};
  const form = useForm({
    initialValues: { country, region: region ?? '', taxClass, percent, includedInPrice },
  });
  // These three are what names a rate.
  const disabled = rate !== undefined;

  async function save(values: typeof form.values) {
    await mutate(SetTaxRate, { input: { ...values, region: values.region || null } });
    close();
    notify('The rate is saved.');
  }

  return (
    <Form form={form} save={save} submitLabel="Save" onCancel={close}>
      <Select
        label="Country"
        required
        searchable
        disabled={disabled}
        data={COUNTRIES}
        {...form.getInputProps('country')}
      />
      <TextInput
        label="Region"
        description="A state or province, such as CA. Left empty, the whole country."
        disabled={disabled}
        {...form.getInputProps('region')}
      />
      <Autocomplete
        label="Class"
        description="A variant's tax class, or shipping."
        required
        disabled={disabled}
        data={['standard', 'shipping']}
        {...form.getInputProps('taxClass')}
      />
      <TextInput
        label="Rate"
        required
        inputMode="decimal"
        rightSection="%"
        {...form.getInputProps('percent')}
      />
      <Checkbox
        label="Prices already include it"
        {...form.getInputProps('includedInPrice', { type: 'checkbox' })}
      />
    </Form>
  );
}
