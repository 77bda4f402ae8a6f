export interface DraftLine {
  sku: string;
  name: string;
  quantity: number | null;
}

export const toLineInputs = (lines: DraftLine[]) =>
  lines.flatMap(({ sku, quantity }) => (quantity ? [{ sku, quantity }] : []));

/** A problem counts only the lines that were sent, which are those with a quantity. */
export const fieldOfLine = (lines: DraftLine[], index: number): string =>
  lines[index]?.quantity ? `lines.${toLineInputs(lines.slice(0, index)).length}` : `unsent.${index}`;
