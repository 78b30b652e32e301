import { Text } from '@mantine/core';
import type { OrderAddress } from '../generated/orders.ts';
import { countryName } from '../parts/format.ts';

export function Address({
  name,
  company,
  line1,
  line2,
  city,
  region,
  postalCode,
  country,
  phone,
}: OrderAddress) {
  const town = [city, region, postalCode].filter(Boolean).join(' ');
  const lines = [name, company, line1, line2, town, countryName(country), phone].filter(Boolean);
  return (
    <Text component="address" size="sm" fs="normal">
      {lines.map((line, index) => (
        <div key={index}>
          <bdi>{line}</bdi>
        </div>
      ))}
    </Text>
  );
}
