import { lineInput, optionalLineInput } from '@souk/kit';
import { z } from 'zod';

/** For `parseInput`. The `CountryCode` scalar has already checked the country. */
export const postalAddressInput = z.object({
  name: lineInput(200),
  company: optionalLineInput(200),
  line1: lineInput(200),
  line2: optionalLineInput(200),
  city: lineInput(100),
  region: optionalLineInput(100),
  postalCode: optionalLineInput(20),
  country: z.string(),
  phone: optionalLineInput(40),
});

export type PostalAddress = z.output<typeof postalAddressInput>;
