/** An error's message as one line that ends like a sentence. */
export function messageOf(error: unknown): string {
  const line = (error instanceof Error ? error.message : String(error)).replace(/\s*\n\s*/g, ' ').trim();
  return /[.!?]$/.test(line) ? line : `${line}.`;
}
