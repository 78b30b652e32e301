import ipaddr from 'ipaddr.js';
import type { LookupAddress } from 'node:dns';
import type { LookupFunction } from 'node:net';

/** The private ranges that the operator allows. */
export type Ranges = readonly [ipaddr.IPv4 | ipaddr.IPv6, number][];

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

export function isAllowedAddress(text: string, allowed: Ranges): boolean {
  // An IPv4 address written as IPv6 is judged as what it is.
  const address = ipaddr.process(text);
  const isIn = (range: Ranges[number]) => range[0].kind() === address.kind() && address.match(range);
  const isPublic = address.range() === 'unicast' && (address.kind() === 'ipv4' || isIn(GLOBAL_IPV6));
  return isPublic || allowed.some(isIn);
}

const refusal = (host: string) =>
  `${host} is a private or link-local address. The operator can allow it with SOUK_WEBHOOK_ALLOW.`;

/** Why the URL cannot be a webhook's, as far as that shows without resolving a name. */
export function whyNotDestination(url: string, allowed: Ranges): string | undefined {
  const { hostname, username, password } = new URL(url);
  if (username || password)
    return 'The URL must not hold a user name or password. Check the signature instead.';
  const host = /(^|\.)localhost\.?$/.test(hostname) ? '127.0.0.1' : hostname.replace(/^\[|\]$/g, '');
  return ipaddr.isValid(host) && !isAllowedAddress(host, allowed) ? refusal(hostname) : undefined;
}

/** For a socket. It connects to the very addresses that were checked, so a name cannot change in between. */
export function guardedLookup(
  resolve: (hostname: string) => Promise<LookupAddress[]>,
  allowed: Ranges,
): LookupFunction {
  return (hostname, { all }, done) => {
    resolve(hostname).then(
      (found) => {
        const usable = found.filter(({ address }) => isAllowedAddress(address, allowed));
        if (!usable[0]) done(new Error(refusal(hostname)), []);
        else if (all) done(null, usable);
        else done(null, usable[0].address, usable[0].family);
      },
      (error: Error) => done(error, []),
    );
  };
}
