import type { ReadOptions } from '../../../shared/import/messages.js';
import { Decimal } from '../../../shared/money/money.js';

type DecimalMark = ReadOptions['decimalMark'];

const WRITTEN = {
  point: /^(\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d+)?$/,
  comma: /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/,
};

const withoutGroupSpaces = (text: string) => text.replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');

/** The number in plain form, where the text is one with that decimal mark. */
function readWith(mark: NonNullable<DecimalMark>, text: string): string | undefined {
  if (!text || !WRITTEN[mark].test(text)) return undefined;
  const plain = mark === 'point' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.');
  return plain.startsWith('.') ? `0${plain}` : plain;
}

/** What the text can mean: nothing, one number or, as with 1,234 where no mark is known, two. */
export function readingsOf(cell: string, mark: DecimalMark): string[] {
  if (/^\d+$/.test(cell)) return [cell];
  if (/^\d(\.\d+)?e[+-]?\d\d?$/i.test(cell)) return [new Decimal(cell).toString()];
  const text = withoutGroupSpaces(cell);
  const [point, comma] = [readWith('point', text), readWith('comma', text)];
  if (point && comma && mark) return [mark === 'point' ? point : comma];
  return [...new Set([point, comma])].filter((reading) => reading !== undefined);
}

/** Finds a file's decimal mark from those of its numbers that can be read only one way. */
export class MarkFinder {
  readonly #seen = new Set<DecimalMark>();
  #hasComma = false;

  see(cell: string | undefined): void {
    if (!cell || !/[.,]/.test(cell)) return;
    const text = cell.replace(/[^\d.,]/g, '');
    const [point, comma] = [WRITTEN.point.test(text), WRITTEN.comma.test(text)];
    if (point !== comma) this.#seen.add(point ? 'point' : 'comma');
    if (text.includes(',')) this.#hasComma = true;
  }

  mark(delimiter: string): DecimalMark {
    // Commas between cells go with points in numbers, unless a number has a comma too.
    if (this.#seen.size === 0) return delimiter === ',' && !this.#hasComma ? 'point' : undefined;
    return this.#seen.size === 1 ? [...this.#seen][0] : undefined;
  }
}
