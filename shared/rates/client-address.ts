import ipaddr from 'ipaddr.js';
import type { Config } from '../runtime/config.js';

const INTERNAL = ['unspecified', 'loopback', 'private', 'linkLocal', 'uniqueLocal', 'carrierGradeNat'];

/**
 * The address that a rate may be counted by. There is none where it could be a proxy's or a storefront server's,
 * since one stranger would then lock out every buyer.
 */
export function clientAddress({ PAWL_TRUSTED_PROXIES }: Config, ip = ''): string | undefined {
  if (PAWL_TRUSTED_PROXIES === 0) return undefined;
  // Some proxies add the port, which changes with each connection.
  const host = /^\[(.+)\]|^([\d.]+):\d+$/.exec(ip)?.slice(1).find(Boolean) ?? ip;
  if (!ipaddr.isValid(host)) return undefined;
  const address = ipaddr.process(host);
  if (INTERNAL.includes(address.range())) return undefined;
  // One subscriber has a whole /64.
  return address instanceof ipaddr.IPv6
    ? `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0]).toString()}/64`
    : address.toString();
}
