import { useQuery } from '@apollo/client/react';
import { NativeSelect, Text } from '@mantine/core';
import { mutate } from '../api/client.ts';
import { DeleteReview, Reviews } from '../generated/reviews.ts';
import { ConfirmButton, inRow } from '../parts/dialog.tsx';
import { formatDate } from '../parts/format.ts';
import { List } from '../parts/list.tsx';
import { Empty, Screen } from '../parts/screen.tsx';
import { useFilters, usePage } from '../parts/url.ts';

const stars = (rating: number) => '★'.repeat(rating) + '☆'.repeat(5 - rating);

const RATINGS = [
  { value: '', label: 'Any rating' },
  ...[1, 2, 3, 4, 5].map((rating) => ({
    value: String(rating),
    label: rating === 1 ? '1 star' : `${rating} stars`,
  })),
];

const authorOf = ({ author }: { author: { displayName: string } | null }) =>
  author?.displayName ?? 'a deleted customer';

export default function ReviewList() {
  const [{ rating }, change] = useFilters();
  const query = useQuery(Reviews, {
    variables: { ...usePage(), filter: { rating: rating ? [Number(rating) || 0] : null } },
  });
  return (
    <Screen title="Reviews" about="They appear in the shop at once. Delete those that break your rules.">
      <List
        label="Reviews"
        query={query}
        rows={(data) => data.reviews}
        href={({ product }) => `/products/${product.id}`}
        filters={
          <NativeSelect
            aria-label="Rating"
            data={RATINGS}
            value={rating ?? ''}
            onChange={({ currentTarget }) => change({ rating: currentTarget.value })}
          />
        }
        columns={[
          { header: 'Product', cell: (review) => review.product.name },
          {
            header: 'Review',
            cell: (review) => (
              <>
                <Text size="sm" c="dimmed">
                  <span role="img" aria-label={`${review.rating} of 5 stars`}>
                    {stars(review.rating)}
                  </span>{' '}
                  by <bdi>{authorOf(review)}</bdi>
                </Text>
                <Text
                  size="sm"
                  dir="auto"
                  maw={560}
                  style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}
                >
                  {review.comment}
                </Text>
              </>
            ),
          },
          { header: 'Date', isMinor: true, cell: (review) => formatDate(review.createdAt) },
        ]}
        actions={(review) => (
          <ConfirmButton
            label="Delete"
            title={`Delete the review by ${authorOf(review)}?`}
            button={inRow(`Delete the review of ${review.product.name} by ${authorOf(review)}`)}
            done="The review is deleted."
            action={() => mutate(DeleteReview, { id: review.id })}
          >
            It no longer counts towards the product's rating.
          </ConfirmButton>
        )}
        empty={
          <Empty title="No reviews yet">
            Customers who are signed in can review products in your storefront.
          </Empty>
        }
      />
    </Screen>
  );
}
