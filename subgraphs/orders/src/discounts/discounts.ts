import { parseMoney, parsePercent } from '@souk/commerce';
import {
  connection,
  lineInput,
  newId,
  parseInput,
  UserError,
  type Database,
  type PageArguments,
  type Service,
} from '@souk/kit';
import { z } from 'zod';
import type { CreateDiscountInput } from '../generated/resolvers.ts';
import { codeKeyOf } from './code-keys.ts';
import { MAX_CODE_LENGTH } from './codes.ts';
import type { DiscountStore, StoredDiscount } from './store.ts';

const discountInput = z.object({
  code: lineInput(MAX_CODE_LENGTH),
  usageLimit: z.number().min(1, 'must be at least 1.').nullish(),
});

function parseDiscount(input: CreateDiscountInput): StoredDiscount {
  const { code, usageLimit = null } = parseInput(discountInput, input);
  const { percentOff, amountOff, minSubtotal, startsAt = null, endsAt = null } = input;
  const discount = {
    _id: newId('disc'),
    code,
    codeKey: codeKeyOf(code),
    percentOff: percentOff ? parsePercent(percentOff, ['input', 'percentOff']) : null,
    amountOff: amountOff ? parseMoney(amountOff, ['input', 'amountOff']) : null,
    freeShipping: input.freeShipping ?? false,
    minSubtotal: minSubtotal ? parseMoney(minSubtotal, ['input', 'minSubtotal']) : null,
    usageLimit,
    usesLeft: usageLimit,
    oncePerCustomer: input.oncePerCustomer ?? false,
    startsAt,
    endsAt,
    createdAt: new Date(),
  };
  checkSense(discount);
  return discount;
}

function checkSense({ percentOff, amountOff, freeShipping, minSubtotal, startsAt, endsAt }: StoredDiscount) {
  const invalid = (message: string, ...field: string[]) =>
    new UserError('INVALID_INPUT', message, ['input', ...field]);
  if (percentOff === 0) throw invalid('percentOff must be more than 0.', 'percentOff');
  if (amountOff?.minor === 0) throw invalid('amountOff must be more than 0.', 'amountOff');
  if (percentOff && amountOff) throw invalid('Give percentOff or amountOff, not both.', 'amountOff');
  if (!percentOff && !amountOff && !freeShipping)
    throw invalid('Give percentOff, amountOff or freeShipping.');
  if (startsAt && endsAt && endsAt <= startsAt) throw invalid('endsAt must be after startsAt.', 'endsAt');
  if (amountOff && minSubtotal && amountOff.currency !== minSubtotal.currency) {
    const message = 'amountOff and minSubtotal must be in one currency.';
    throw new UserError('CURRENCY_MISMATCH', message, ['input', 'minSubtotal']);
  }
}

export type Discounts = ReturnType<typeof createDiscounts>;

const noSuchDiscount = () => new UserError('NOT_FOUND', 'There is no such discount.', ['id']);

export function createDiscounts(
  store: DiscountStore,
  { service, database }: { service: Service; database: Database },
) {
  const ifCodeIsFree = <Result>({ code }: StoredDiscount, write: Promise<Result>) =>
    write.catch((error: unknown) => {
      throw store.isCodeTaken(error)
        ? new UserError('ALREADY_EXISTS', `The code ${code} exists.`, ['input', 'code'])
        : error;
    });

  /** An order that uses a limited code writes its discount too, so the two cannot both miss each other. */
  const replace = (id: string, wanted: StoredDiscount) =>
    database.transaction(async (session) => {
      const before = await store.byId(id, session);
      if (!before) throw noSuchDiscount();
      const { usageLimit, code } = wanted;
      const uses = usageLimit === null ? 0 : await store.usesOf(id, session);
      if (usageLimit !== null && usageLimit < uses)
        throw new UserError('INVALID_INPUT', `The code has been used ${uses} times already.`, [
          'input',
          'usageLimit',
        ]);
      const codeKey = code === before.code ? before.codeKey : wanted.codeKey;
      const after = {
        ...wanted,
        _id: id,
        codeKey,
        usesLeft: usageLimit && usageLimit - uses,
        createdAt: before.createdAt,
      };
      await store.replace(after, session);
      return after;
    });

  return {
    list: (page: PageArguments) => connection(store.list(), page, service.settings),
    async create(input: CreateDiscountInput): Promise<StoredDiscount> {
      const discount = parseDiscount(input);
      await ifCodeIsFree(discount, store.insert(discount));
      return discount;
    },
    update(id: string, input: CreateDiscountInput): Promise<StoredDiscount> {
      const wanted = parseDiscount(input);
      return ifCodeIsFree(wanted, replace(id, wanted));
    },
    async remove(id: string): Promise<void> {
      if (!(await store.remove(id))) throw noSuchDiscount();
    },
  };
}
