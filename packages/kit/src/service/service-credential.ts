import { timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { Service } from './service.ts';

export const SERVICE_HEADER = 'x-souk-service';

/** The address of the gateway's own caller. It is believed only beside the service credential. */
export const CLIENT_ADDRESS_HEADER = 'x-souk-client-address';

export function hasServiceCredential({ settings }: Service, headers: IncomingHttpHeaders): boolean {
  const given = Buffer.from(String(headers[SERVICE_HEADER] ?? ''));
  const secret = Buffer.from(settings.SOUK_SERVICE_SECRET);
  return given.length === secret.length && timingSafeEqual(given, secret);
}
