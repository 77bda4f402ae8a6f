import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import ipaddr from 'ipaddr.js';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

export class PrivateAddressError extends Error {
  constructor(host: string) {
    super(`${host} has no public address. An operator can allow it in PAWL_WEBHOOK_ALLOWED_NETWORKS.`);
  }
}

export const isNetwork = (text: string): boolean => ipaddr.isValidCIDR(text);

/** True for a public address, and for one in the networks that the operator allows. */
export function isAllowedAddress(text: string, allowedNetworks: string[]): boolean {
  if (!ipaddr.isValid(text)) return false;
  // This also unwraps an IPv4 address that is written as IPv6.
  const address = ipaddr.process(text);
  if (address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6))) return true;
  return allowedNetworks
    .map((network) => ipaddr.parseCIDR(network))
    .some((network) => network[0].kind() === address.kind() && address.match(network));
}

/** The addresses of the URL's host that may be connected to. There is at least one. */
export async function allowedAddressesOf(
  url: string,
  allowedNetworks: string[],
  signal: AbortSignal,
): Promise<LookupAddress[]> {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
  const found = await new Promise<LookupAddress[]>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason as Error), { once: true });
    lookup(host, { all: true }).then(resolve, reject);
  });
  const allowed = found.filter(({ address }) => isAllowedAddress(address, allowedNetworks));
  if (allowed.length === 0) throw new PrivateAddressError(host);
  return allowed;
}
