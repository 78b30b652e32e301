import { ActionIcon, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Check } from 'lucide-react';
import { ask, mutate, refresh } from '../api/client.ts';
import { Refusal, refusalOf } from '../api/refusal.ts';
import { AdjustStock, SetStock, UnitsOnHand } from '../generated/stock.ts';
import { notify } from '../parts/dialog.tsx';
import { Form } from '../parts/form.tsx';

/** `seen` is the count that was shown when the typing began. The list may be loaded again meanwhile. */
type Typing = { count: string; seen: number } | { count: null; seen: null };

const refuse = (message: string) => new Refusal([{ field: ['count'], message }]);

export function CountField({ variantId, name, onHand }: { variantId: string; name: string; onHand: number }) {
  const form = useForm<Typing>({ initialValues: { count: null, seen: null } });
  const { count, seen } = form.values;

  async function setCount(units: number, expectedOnHand: number): Promise<void> {
    try {
      await mutate(SetStock, { variantId, onHand: units, expectedOnHand });
    } catch (error) {
      if (refusalOf(error).problems[0]?.code !== 'CONFLICT') throw error;
      const [{ variant }] = await Promise.all([ask(UnitsOnHand, { id: variantId }), refresh()]);
      if (!variant?.inventory) throw error;
      const now = variant.inventory.onHand;
      const change = (units - expectedOnHand).toLocaleString('en', {
        signDisplay: 'always',
        useGrouping: false,
      });
      form.setFieldValue('seen', now);
      throw refuse(
        `It went from ${expectedOnHand} to ${now} meanwhile. Save again to set ${units}, or type ${change}.`,
      );
    }
  }

  async function save(typing: Typing): Promise<void> {
    const text = typing.count?.trim();
    if (typing.seen === null || text === String(typing.seen)) return form.reset();
    if (!/^[+-]?\d{1,9}$/.test(text ?? '')) throw refuse('Give a whole number, such as 12 or +5.');
    const isChange = /^[+-]/.test(text ?? '');
    await (
      isChange ? mutate(AdjustStock, { variantId, by: Number(text) }) : setCount(Number(text), typing.seen)
    ).catch((error: unknown) => {
      throw refuse(refusalOf(error).message);
    });
    form.reset();
    notify(`The stock of ${name} is saved.`);
  }

  return (
    <Form form={form} save={save}>
      <TextInput
        w={{ base: 92, sm: 180 }}
        aria-label={`On hand of ${name}`}
        autoComplete="off"
        data-path="count"
        value={count ?? String(onHand)}
        error={form.errors.count}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onChange={({ currentTarget }) => form.setValues({ count: currentTarget.value, seen: seen ?? onHand })}
        onKeyDown={({ key }) => key === 'Escape' && form.reset()}
        rightSection={
          count !== null && (
            <ActionIcon type="submit" size={28} aria-label={`Save the stock of ${name}`}>
              <Check size={14} />
            </ActionIcon>
          )
        }
      />
    </Form>
  );
}
