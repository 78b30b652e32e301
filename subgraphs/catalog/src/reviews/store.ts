import { createPager, isDuplicateKey, NEWEST_FIRST, type Database, type Indexes } from '@souk/kit';
import type { ClientSession } from 'mongodb';

export interface StoredReview {
  _id: string;
  /** Rises with every write. */
  revision: number;
  productId: string;
  authorId: string;
  /** Whether its product is ACTIVE. It changes in the same transaction as the product. */
  isPublic: boolean;
  rating: number;
  comment: string | null;
  helpfulCount: number;
  createdAt: Date;
  updatedAt: Date;
}

interface StoredVote {
  productId: string;
  reviewId: string;
  voterId: string;
}

export const reviewIndexes: Indexes = {
  reviews: [
    { key: { productId: 1, authorId: 1 }, unique: true },
    { key: { productId: 1, createdAt: -1, _id: -1, isPublic: 1 } },
    { key: { authorId: 1, createdAt: -1, _id: -1, isPublic: 1 } },
    { key: { createdAt: -1, _id: -1 } },
    { key: { rating: 1, createdAt: -1, _id: -1 } },
  ],
  reviewVotes: [{ key: { productId: 1, reviewId: 1, voterId: 1 }, unique: true }, { key: { voterId: 1 } }],
};

export type ReviewStore = ReturnType<typeof createReviewStore>;

export function createReviewStore({ db }: Database) {
  const reviews = db.collection<StoredReview>('reviews');
  const votes = db.collection<StoredVote>('reviewVotes');
  const pager = createPager(reviews);
  return {
    byId: (_id: string, session?: ClientSession) => reviews.findOne({ _id }, { session }),
    byIds: (ids: string[]) => reviews.find({ _id: { $in: ids } }, { batchSize: ids.length + 1 }).toArray(),
    idsByAuthor: (authorId: string) => reviews.distinct('_id', { authorId }),

    list: (owner: { productId: string } | { authorId: string }, { withHidden }: { withHidden: boolean }) =>
      pager({
        name: `reviews:${Object.values(owner).join()}`,
        filter: withHidden ? owner : { ...owner, isPublic: true },
        sort: NEWEST_FIRST,
      }),

    listAll: ({ rating, productId }: { rating?: number[]; productId?: string }) =>
      pager({
        name: 'reviews',
        filter: {
          ...(productId !== undefined && { productId }),
          ...(rating?.length && { rating: { $in: rating } }),
        },
        sort: NEWEST_FIRST,
      }),

    insert: (review: StoredReview, session: ClientSession) => reviews.insertOne(review, { session }),
    isSecondReview: (error: unknown) => isDuplicateKey(error, 'authorId'),

    /** Gives the review as it is after the vote, which counts only the first time. */
    async vote(review: StoredReview, voterId: string, session: ClientSession): Promise<StoredReview> {
      const vote = { productId: review.productId, reviewId: review._id, voterId };
      if (await votes.findOne(vote, { session })) return review;
      await reviews.updateOne({ _id: review._id }, { $inc: { helpfulCount: 1, revision: 1 } }, { session });
      await votes.insertOne(vote, { session });
      return { ...review, helpfulCount: review.helpfulCount + 1, revision: review.revision + 1 };
    },

    setPublic: (productId: string, isPublic: boolean, session: ClientSession) =>
      reviews.updateMany({ productId }, { $set: { isPublic }, $inc: { revision: 1 } }, { session }),

    async remove(_id: string, session: ClientSession): Promise<StoredReview | null> {
      const review = await reviews.findOneAndDelete({ _id }, { session });
      if (review) await votes.deleteMany({ productId: review.productId, reviewId: _id }, { session });
      return review;
    },
    async removeOfProduct(productId: string, session: ClientSession): Promise<void> {
      await reviews.deleteMany({ productId }, { session });
      await votes.deleteMany({ productId }, { session });
    },
    forgetVoter: (voterId: string) => votes.deleteMany({ voterId }),
  };
}
