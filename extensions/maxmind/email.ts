import { createHash } from 'node:crypto';
import { domainToASCII } from 'node:url';

// A hash matches what MaxMind knows of a mailbox only where both sides write its address alike.

const MISTYPED_COM = /\.(com{2,4}|comn|comcom|clam|colm|co[ln]|[dsvx]o[mn]|c[b-np-z]m)$/;
const SAME_DOMAINS: Array<[RegExp, string]> = [
  [/^(\d+gmail|gmai|gamil|gmali|gmial|gmil|gmail[lmo]|gmailyhoo|yahoogmail|googlemail)\.com$/, 'gmail.com'],
  [/^putlook\.com$/, 'outlook.com'],
  [/^(pm|proton)\.me$/, 'protonmail.com'],
  [/^(ya\.ru|yandex\.(by|com|kz|ua))$/, 'yandex.ru'],
];
const YAHOO = /^(yahoo\.(com|(com?\.)?[a-z]{2})|(ymail|myyahoo|y7mail)\.com)$/;
const AT_FASTMAIL = /^([^.]+)\.(fastmail\.(com|net|org|(com?\.)?[a-z]{2}))$/;

function usualDomain(typed: string): string {
  const domain = typed.replace(/(\.com){2,}$/, '.com').replace(MISTYPED_COM, '.com');
  return SAME_DOMAINS.find(([pattern]) => pattern.test(domain))?.[1] ?? domain;
}

function mailbox(name: string, domain: string): string {
  const [, owner, provider] = AT_FASTMAIL.exec(domain) ?? [];
  if (owner) return `${owner}@${provider}`;
  const aliasAt = name.indexOf(YAHOO.test(domain) ? '-' : '+');
  const bare = aliasAt > 0 ? name.slice(0, aliasAt) : name;
  return `${domain === 'gmail.com' ? bare.replaceAll('.', '') : bare}@${domain}`;
}

export const md5 = (text: string): string => createHash('md5').update(text).digest('hex');

export function hashedEmail(email: string): { address: string; domain: string } {
  const address = email.trim().toLowerCase();
  const at = address.lastIndexOf('@');
  const typed = address.slice(at + 1).replace(/\.+$/, '');
  const domain = domainToASCII(typed) || typed;
  return { address: md5(mailbox(address.slice(0, at).normalize('NFC'), usualDomain(domain))), domain };
}
