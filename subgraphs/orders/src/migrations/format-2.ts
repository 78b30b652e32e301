import { forgetMailServerAnswers } from '@souk/commerce';
import { isDuplicateKey, newId, type Migration } from '@souk/kit';
import type { Db } from 'mongodb';
import type { TokenSeal } from '../checkout/token-seal.ts';
import { codeKeyOf } from '../discounts/code-keys.ts';
import type { StoredDiscount } from '../discounts/store.ts';
import { withoutFailedRefunds } from '../fulfilment/refund-outcomes.ts';
import type { StoredOrder } from '../orders/order.ts';
import { noted } from '../orders/transitions.ts';
import { MANUAL } from '../payments/built-in.ts';
import { salesMessages } from '../sales/sales.ts';
import { regionKeyOf } from '../tax/regions.ts';
import type { StoredTaxRate } from '../tax/store.ts';

const BATCH_SIZE = 500;

export const toFormat2 = (tokenSeal: TokenSeal): Migration => ({
  to: 2,
  async run(db) {
    await sealTokens(db, tokenSeal);
    await describeItemsAndRefunds(db);
    await uncountFailedRefunds(db);
    await rekeyTaxRates(db);
    await rekeyCodes(db);
    await forgetMailServerAnswers(db);
  },
});

async function sealTokens(db: Db, { seal }: TokenSeal): Promise<void> {
  const checkouts = db.collection<{ _id: string; accessToken: string; sealedToken?: string }>('checkouts');
  const inClear = checkouts.find({ accessToken: { $type: 'string' } }, { batchSize: BATCH_SIZE });
  while (await inClear.hasNext()) {
    await checkouts.bulkWrite(
      inClear.readBufferedDocuments().map(({ _id, accessToken }) => ({
        updateOne: {
          filter: { _id },
          update: { $set: { sealedToken: seal(accessToken) }, $unset: { accessToken: true } },
        },
      })),
    );
  }
}

/** An order without a shipping address had nothing to ship, unless it was erased. Any other is taken to ship. */
function itemsIn(path: string) {
  const hasNoAddress = { $and: [{ $not: [`$${path}shippingAddress`] }, `$${path}email`] };
  const requiresShipping = { $not: [hasNoAddress] };
  return { $map: { input: `$${path}items`, in: { $mergeObjects: [{ requiresShipping }, '$$this'] } } };
}

async function describeItemsAndRefunds(db: Db): Promise<void> {
  // Cancelling named shipping even where an earlier refund had given it back.
  const hasShipping = { $and: ['$$this.shipping', { $not: [{ $anyElementTrue: ['$$value.shipping'] }] }] };
  const added = { shipping: hasShipping, isManual: { $eq: ['$payment.provider', MANUAL] } };
  const refunds = {
    $reduce: {
      input: '$refunds',
      initialValue: [],
      in: { $concatArrays: ['$$value', [{ $mergeObjects: ['$$this', added] }]] },
    },
  };
  await db
    .collection('orders')
    .updateMany({ 'items.requiresShipping': { $exists: false } }, [
      { $set: { items: itemsIn(''), refunds } },
    ]);
  await db
    .collection('checkouts')
    .updateMany({ draft: { $exists: true } }, [{ $set: { 'draft.items': itemsIn('draft.') } }]);
}

async function uncountFailedRefunds(db: Db): Promise<void> {
  const orders = db.collection<StoredOrder>('orders');
  const NOTE = 'The refund that failed no longer counts, so it can be given again.';
  for await (const before of orders.find({ 'refunds.status': 'FAILED', 'history.message': { $ne: NOTE } })) {
    const after = { ...noted(withoutFailedRefunds(before), NOTE), version: before.version + 1 };
    const now = new Date();
    await db.client.withSession((session) =>
      session.withTransaction(async () => {
        await orders.replaceOne({ _id: before._id }, after, { session });
        for (const message of salesMessages({ before, after })) {
          const entry = { _id: newId('msg'), ...message, createdAt: now, dueAt: now, attempts: 0 };
          await db.collection<typeof entry>('outbox').insertOne(entry, { session });
        }
      }),
    );
  }
}

async function rekeyTaxRates(db: Db): Promise<void> {
  const rates = db.collection<StoredTaxRate>('taxRates');
  const OLD_INDEX = 'country_1_regionKey_1_taxClass_1';
  const all = await rates.find().sort({ _id: 1 }).toArray();
  const hasCollection = await db.listCollections({ name: 'taxRates' }).hasNext();
  if (hasCollection && (await rates.indexExists(OLD_INDEX))) await rates.dropIndex(OLD_INDEX);

  const taken = new Set<string>();
  for (const { _id, country, region, taxClass } of all) {
    const regionKey = regionKeyOf(country, region);
    const place = JSON.stringify([country, regionKey, taxClass]);
    await rates.updateOne({ _id }, { $set: { regionKey, spelling: taken.has(place) ? region : null } });
    taken.add(place);
  }
}

/** Of codes that now compare as equal, all but one keep their old key, under which they are still found. */
async function rekeyCodes(db: Db): Promise<void> {
  const discounts = db.collection<StoredDiscount>('discounts');
  for await (const { _id, code, codeKey } of discounts.find({ code: /[^ -~]/ })) {
    if (codeKeyOf(code) === codeKey) continue;
    await discounts.updateOne({ _id }, { $set: { codeKey: codeKeyOf(code) } }).catch((error: unknown) => {
      if (!isDuplicateKey(error)) throw error;
    });
  }
}
