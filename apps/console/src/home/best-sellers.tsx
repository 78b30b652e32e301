import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { Report } from '../generated/home.ts';
import { formatCount } from '../parts/format.ts';
import { Link } from '../parts/link.tsx';
import { Panel } from '../parts/screen.tsx';

export function BestSellers({ report: { bestSellers } }: { report: Report }) {
  return (
    <Panel title="Best sellers">
      {bestSellers.length === 0 ? (
        <Text size="sm" c="dimmed">
          The products that sell most in the period will show here.
        </Text>
      ) : (
        <Stack component="ol" gap="xs" m={0} p={0}>
          {bestSellers.map(({ product, units }, rank) => (
            <Group component="li" key={rank} gap="sm" wrap="nowrap">
              <span className="best-seller-picture">
                {product?.images[0] && <img src={product.images[0].resized} alt="" />}
              </span>
              {product ? (
                <Anchor component={Link} href={`/products/${product.id}`} size="sm" flex={1} miw={0}>
                  <bdi>{product.name}</bdi>
                </Anchor>
              ) : (
                <Text size="sm" c="dimmed" flex={1}>
                  A deleted product
                </Text>
              )}
              <Text size="sm" c="dimmed">
                {formatCount(units)} sold
              </Text>
            </Group>
          ))}
        </Stack>
      )}
    </Panel>
  );
}
