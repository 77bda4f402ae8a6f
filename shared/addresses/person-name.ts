/** For a vendor that wants a name in two parts. A single word is the last name. */
export function splitName(name: string): { first?: string; last: string } {
  const words = name.trim().split(/\s+/);
  return { last: words.pop()!, first: words.join(' ') || undefined };
}
