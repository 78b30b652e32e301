import { useForm } from '@mantine/form';
import { useState } from 'react';
import { ask, mutate } from '../api/client.ts';
import { Refusal, refusalOf } from '../api/refusal.ts';
import { ProductToEdit, SaveProduct, type EditedProduct } from '../generated/products.ts';
import { draftOf, isSame, isSaved, type Draft } from './draft.ts';
import { merge } from './merge.ts';
import { inFormTerms, inputOf } from './save-input.ts';
import { isInGrid } from './variants/grid.tsx';

export type Conflict = { state: 'edited' | 'stock moved' } | { state: 'merged'; notes: string[] };

export type Editing = ReturnType<typeof useEditing>;

const versionOf = (product: EditedProduct | undefined) => ({ product, draft: draftOf(product) });

/** The form, and the version of the product that it started from. Only a save or the merchant moves that on. */
export function useEditing(loaded: EditedProduct | undefined, shopCurrency: string) {
  const [saved, setSaved] = useState(() => versionOf(loaded));
  const [conflict, setConflict] = useState<Conflict>();
  const [reloads, setReloads] = useState(0);
  const form = useForm<Draft>({ initialValues: saved.draft });

  function moveTo(version: typeof saved, draft: Draft, next?: Conflict): void {
    setSaved(version);
    form.setValues(draft);
    setConflict(next);
  }

  function startAfresh(version: typeof saved): void {
    moveTo(version, version.draft);
    setReloads((count) => count + 1);
  }

  const listed = new Set(form.values.variants.map(({ key }) => key));

  async function send(draft: Draft) {
    try {
      const { id, revision } = saved.product ?? {};
      return (
        (await mutate(SaveProduct, { id, revision, input: inputOf(draft, saved.draft) })).product ?? undefined
      );
    } catch (error) {
      const { problems } = refusalOf(error);
      const cause = problems.find(({ code }) => code === 'CONFLICT')?.field?.at(-1);
      if (cause) setConflict({ state: cause === 'revision' ? 'edited' : 'stock moved' });
      const isShown = (index: number, field: string) => draft.variants.length === 1 || isInGrid(index, field);
      throw new Refusal(
        cause === 'revision'
          ? []
          : problems.map((problem) => inFormTerms(problem, draft, isShown, shopCurrency)),
      );
    }
  }

  async function newest() {
    const { product } = await ask(ProductToEdit, { id: saved.product?.id, exists: true });
    if (!product) throw new Refusal([{ message: 'The product has been deleted.' }]);
    return versionOf(product);
  }

  return {
    form,
    saved,
    conflict,
    isChanged: !isSame(form.values, saved.draft),
    /** Rises when the typing is thrown away, for parts that hold some of their own. */
    reloads,
    removedVariants: saved.draft.variants.filter((variant) => isSaved(variant) && !listed.has(variant.key)),
    discard: () => startAfresh(saved),

    /** Gives the product's id. What is typed while the save is under way stays in the form. */
    async save(sent: Draft): Promise<string | undefined> {
      const version = versionOf(await send(sent));
      const ids = new Map(sent.variants.map(({ key }, index) => [key, version.draft.variants[index]?.key]));
      const withIds = (draft: Draft) => ({
        ...draft,
        variants: draft.variants.map((each) => ({ ...each, key: ids.get(each.key) ?? each.key })),
      });
      moveTo(version, merge(withIds(sent), withIds(form.getValues()), version.draft).draft);
      return version.product?.id;
    },

    async mergeWithNewest(): Promise<void> {
      const version = await newest();
      const { draft, notes } = merge(saved.draft, form.getValues(), version.draft);
      moveTo(version, draft, { state: 'merged', notes });
    },

    async takeNewest(): Promise<void> {
      startAfresh(await newest());
    },
  };
}
