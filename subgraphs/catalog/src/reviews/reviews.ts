import {
  connection,
  forbidden,
  isStaff,
  loaderById,
  newId,
  parseInput,
  textInput,
  UserError,
  type Database,
  type DeletedUser,
  type PageArguments,
  type PageLimits,
  type RequestContext,
  type Viewer,
} from '@souk/kit';
import { z } from 'zod';
import { clearable, listInput, omittable } from '../inputs.ts';
import type { Mirror } from '../mirror/mirror.ts';
import { notFound } from '../not-found.ts';
import type { ProductStore } from '../products/store.ts';
import type { ReviewStore, StoredReview } from './store.ts';

/** All that the catalog knows of a user. */
export interface Reviewer {
  id: string;
}

interface Dependencies {
  database: Database;
  reviewStore: ReviewStore;
  productStore: ProductStore;
  mirror: Mirror;
}

const STARS = 'must be from 1 to 5.';
const stars = z.number().min(1, STARS).max(5, STARS);
const reviewInput = z.object({ rating: stars, comment: clearable(textInput(5000)) });
const filterInput = z.object({ rating: listInput(stars, 5).optional(), productId: omittable(z.string()) });

const maySee = (viewer: Viewer | null, review: StoredReview | null): review is StoredReview =>
  review !== null && (review.isPublic || isStaff(viewer));

export type Reviews = ReturnType<typeof createReviews>;

/** A review and its product's rating always change in one transaction. */
export function createReviews({ database, reviewStore, productStore, mirror }: Dependencies) {
  async function discard(id: string): Promise<void> {
    const product = await database.transaction(async (session) => {
      const review = await reviewStore.remove(id, session);
      return (
        review && productStore.addToRating(review.productId, { sum: -review.rating, count: -1 }, session)
      );
    });
    if (product) mirror.wrote({ products: [product] });
  }

  return {
    async add(viewer: Viewer, productId: string, input: unknown): Promise<StoredReview> {
      const { rating, comment = null } = parseInput(reviewInput, input);
      try {
        const { product, review } = await database.transaction(async (session) => {
          const product = await productStore.addToRating(productId, { sum: rating, count: 1 }, session);
          const isPublic = product?.status === 'ACTIVE';
          if (!product || !(isPublic || isStaff(viewer))) throw notFound('product', ['productId']);
          const now = new Date();
          const review = {
            _id: newId('rev'),
            revision: 1,
            productId,
            authorId: viewer.id,
            isPublic,
            rating,
            comment,
            helpfulCount: 0,
            createdAt: now,
            updatedAt: now,
          };
          await reviewStore.insert(review, session);
          return { product, review };
        });
        mirror.wrote({ products: [product] });
        return review;
      } catch (error) {
        if (!reviewStore.isSecondReview(error)) throw error;
        throw new UserError(
          'ALREADY_EXISTS',
          'You have reviewed this product. Delete that review to write another.',
          ['productId'],
        );
      }
    },

    async markHelpful(viewer: Viewer, id: string): Promise<StoredReview> {
      const { before, after } = await database.transaction(async (session) => {
        const review = await reviewStore.byId(id, session);
        if (!maySee(viewer, review)) throw notFound('review');
        return { before: review, after: await reviewStore.vote(review, viewer.id, session) };
      });
      if (after.revision !== before.revision) mirror.wroteElsewhere();
      return after;
    },

    /** An author may delete their review also while its product is hidden. */
    async remove(viewer: Viewer, id: string): Promise<void> {
      const review = await reviewStore.byId(id);
      if (review?.authorId !== viewer.id) {
        if (!maySee(viewer, review)) throw notFound('review');
        if (!isStaff(viewer)) throw forbidden('Only its author or staff may delete a review.');
      }
      await discard(id);
    },

    /** Their reviews go. Their votes stay in the counts, without a name. */
    async erase({ userId }: DeletedUser): Promise<void> {
      for (const id of await reviewStore.idsByAuthor(userId)) await discard(id);
      await reviewStore.forgetVoter(userId);
    },
  };
}

export type ReviewReader = ReturnType<typeof createReviewReader>;

/** One request's way to reviews. Those of a hidden product are hidden with it. */
export function createReviewReader(
  reviewStore: ReviewStore,
  request: Pick<RequestContext, 'viewer'>,
  limits: PageLimits,
) {
  const reviews = loaderById(reviewStore.byIds);
  return {
    async byId(id: string): Promise<StoredReview | null> {
      const review = await reviews.load(id);
      return maySee(request.viewer, review) ? review : null;
    },
    list: (owner: Parameters<ReviewStore['list']>[0], page: PageArguments) =>
      connection(reviewStore.list(owner, { withHidden: isStaff(request.viewer) }), page, limits),
    listAll: (filter: unknown, page: PageArguments) =>
      connection(reviewStore.listAll(parseInput(filterInput, filter ?? {}, ['filter'])), page, limits),
  };
}
