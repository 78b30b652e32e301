import { deletePayload, payload, viewerOf, type PerRequest } from '@souk/kit';
import type { ProductReader } from '../browsing/reader.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { notFound } from '../not-found.ts';
import { averageRating } from '../products/rating.ts';
import type { ReviewReader, Reviews } from './reviews.ts';

export const reviewResolvers = (
  reviews: Reviews,
  reviewReader: PerRequest<ReviewReader>,
  productReader: PerRequest<ProductReader>,
): Resolvers => ({
  Query: {
    reviews: (_, { filter, ...page }, request) => reviewReader(request).listAll(filter, page),
  },
  Mutation: {
    addReview: (_, { productId, input }, request) =>
      payload(async () => ({ review: await reviews.add(viewerOf(request), productId, input) })),
    markReviewHelpful: (_, { id }, request) =>
      payload(async () => ({ review: await reviews.markHelpful(viewerOf(request), id) })),
    deleteReview: (_, { id }, request) => deletePayload(id, () => reviews.remove(viewerOf(request), id)),
    eraseReviewer: (_, { userId }) => reviews.erase({ userId }).then(() => true),
  },
  Review: {
    __resolveReference: ({ id }, request) => reviewReader(request).byId(id),
    id: (review) => review._id,
    author: (review) => ({ id: review.authorId }),
    async product({ productId }, _args, request) {
      const product = await productReader(request).known(productId);
      if (!product) throw notFound('product');
      return product;
    },
  },
  Product: {
    averageRating,
    reviews: (product, page, request) => reviewReader(request).list({ productId: product._id }, page),
  },
  User: {
    reviews: (user, page, request) => reviewReader(request).list({ authorId: user.id }, page),
  },
});
