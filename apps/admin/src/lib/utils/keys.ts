/** Where an up or down arrow leads in a list that wraps around. Undefined for another key. */
export function arrowTo(event: KeyboardEvent, index: number, length: number): number | undefined {
  if (length === 0 || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return undefined;
  event.preventDefault();
  return event.key === 'ArrowDown' ? (index + 1) % length : (Math.max(index, 0) + length - 1) % length;
}
