import { UserError } from '@souk/kit';
import { optionsKey } from '../products/input.ts';
import type { StoredVariant } from '../products/store.ts';

type Identity = Partial<Pick<StoredVariant, 'options' | 'sku'>>;

/** An empty key matches nothing. */
type KeyOf = (variant: Identity) => string;

const optionsAndSku: KeyOf = (variant) => `${optionsKey(variant)}\t${variant.sku ?? ''}`;
const skuAlone: KeyOf = (variant) => variant.sku ?? '';
const noOptions: KeyOf = (variant) => (optionsKey(variant) ? '' : 'no options');

/** The stored variant, if any, that each imported one stands for. `keys` go from the surest to the weakest. */
function match<Imported extends Identity>(stored: StoredVariant[], imported: Imported[], keys: KeyOf[]) {
  const matches = new Map<Imported, StoredVariant>();
  const unmatched = new Set(stored);
  for (const keyOf of keys) {
    if (unmatched.size === 0) break;
    const candidates = Map.groupBy(unmatched, keyOf);
    candidates.delete('');
    for (const variant of imported) {
      const found = matches.has(variant) ? undefined : candidates.get(keyOf(variant))?.shift();
      if (found && unmatched.delete(found)) matches.set(variant, found);
    }
  }
  return matches;
}

/** For a list of all of a product's variants. A weak match is better than none, which would delete the variant. */
export const matchAll = <Imported extends Identity>(stored: StoredVariant[], imported: Imported[]) =>
  match(stored, imported, [optionsAndSku, optionsKey, skuAlone, noOptions]);

/** For a list of some of them. A wrong match would overwrite a variant that is to stay, so none is guessed. */
export function matchClearly<Imported extends Identity>(stored: StoredVariant[], imported: Imported[]) {
  const unambiguous = (keyOf: KeyOf): KeyOf => {
    const [held, listed] = [Map.groupBy(stored, keyOf), Map.groupBy<string, Identity>(imported, keyOf)];
    // Variants that are alike are matched in their order, if all of them are listed.
    return (variant) => {
      const key = keyOf(variant);
      const count = held.get(key)?.length;
      return count === 1 || (keyOf === optionsAndSku && count === listed.get(key)?.length) ? key : '';
    };
  };
  const keys = [optionsAndSku, optionsKey, skuAlone, ...(stored.length === 1 ? [noOptions] : [])];
  return match(stored, imported, keys.map(unambiguous));
}

/** Refuses a variant that is neither clearly one of the product's nor clearly new. */
export function matchSome<Imported extends Identity>(
  stored: StoredVariant[],
  imported: Imported[],
  at: string[],
) {
  const matches = matchClearly(stored, imported);
  const skus = new Set(stored.map(skuAlone));
  const hasOptions = stored.some(optionsKey);
  const isNew = (variant: Identity) =>
    optionsKey(variant) || (!hasOptions && variant.sku && !skus.has(variant.sku));
  const unclear = imported.findIndex((variant) => !matches.has(variant) && !isNew(variant));
  if (unclear >= 0) {
    const field = [...at, String(unclear)];
    const message =
      'does not say which variant it is. Give its options, or a SKU that exactly one variant has.';
    throw new UserError('INVALID_INPUT', `${field.join('.')}: ${message}`, field);
  }
  return matches;
}
