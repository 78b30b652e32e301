import { MAX_MINOR_UNITS } from '@souk/commerce';
import { UserError } from '@souk/kit';
import { z } from 'zod';
import type { SaleVariant } from '../stock/stock.ts';

export const MAX_LINES = 250;
export const MAX_QUANTITY = 10_000;

const QUANTITY_RULE = `must be from 1 to ${MAX_QUANTITY}.`;
export const quantityInput = z.number().min(1, QUANTITY_RULE).max(MAX_QUANTITY, QUANTITY_RULE);

export interface WantedLine {
  variantId: string;
  quantity: number;
  /** The name that the buyer knows it by, if it was once for sale. */
  name?: string;
  /** Where in the arguments an error about it points. */
  field: string[];
}

export type PricedVariant = SaleVariant & { price: number };

/** The variant, if this line of it can be priced, or else why not. Stock is another question. */
export function forSale(
  line: WantedLine,
  variant: SaleVariant | undefined,
  currency: string,
): PricedVariant | UserError {
  // A draft's name is not public, so it gets the same answer as an id that names nothing.
  if (!variant?.isForSale) {
    const name = line.name ?? `The variant ${line.variantId.slice(0, 64)}`;
    return new UserError('NOT_FOR_SALE', `${name} is not for sale.`, line.field);
  }
  const { name, price } = variant;
  if (price === null)
    return new UserError('CURRENCY_MISMATCH', `${name} is not sold in ${currency}.`, line.field);
  if (price * line.quantity > MAX_MINOR_UNITS)
    return new UserError(
      'INVALID_INPUT',
      `${line.quantity} of ${name} cost too much for one order.`,
      line.field,
    );
  return { ...variant, price };
}

export function outOfStock(name: string, available: number, field: string[]): UserError {
  const state = available > 0 ? `has only ${available} left` : 'is sold out';
  return new UserError('OUT_OF_STOCK', `${name} ${state}.`, field);
}

export const shortageOf = (line: WantedLine, { name, orderableQuantity }: SaleVariant) =>
  orderableQuantity !== null && line.quantity > orderableQuantity
    ? outOfStock(name, orderableQuantity, line.field)
    : undefined;
