import { deletePayload, payload, viewerOf } from '@souk/kit';
import type { Resolvers } from '../generated/resolvers.ts';
import { notFound } from '../not-found.ts';
import { averageRating } from './rating.ts';

export const reviewResolvers: Resolvers = {
  Mutation: {
    addReview: (_, { productId, input }, context) =>
      payload(async () => ({ review: await context.reviews.add(viewerOf(context), productId, input) })),
    markReviewHelpful: (_, { id }, context) =>
      payload(async () => ({ review: await context.reviews.markHelpful(viewerOf(context), id) })),
    deleteReview: (_, { id }, context) =>
      deletePayload(id, () => context.reviews.remove(viewerOf(context), id)),
    eraseReviewer: (_, { userId }, { reviews }) => reviews.eraseReviewer(userId),
  },
  Review: {
    __resolveReference: ({ id }, { reviewReader }) => reviewReader.byId(id),
    id: (review) => review._id,
    author: (review) => ({ id: review.authorId }),
    async product({ productId }, _args, { reader }) {
      const product = await reader.known(productId);
      if (!product) throw notFound('product');
      return product;
    },
  },
  Product: {
    averageRating,
    reviews: (product, page, { reviewReader }) => reviewReader.list({ productId: product._id }, page),
  },
  User: {
    reviews: (user, page, { reviewReader }) => reviewReader.list({ authorId: user.id }, page),
  },
};
