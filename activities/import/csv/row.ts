import { splitList, unguardFormula } from '../../../shared/import/cell-text.js';
import type { ReadOptions } from '../../../shared/import/messages.js';
import { Decimal, exactAmount, type Amount } from '../../../shared/money/money.js';
import { refuse } from '../../../shared/problems.js';
import type { Columns, Title } from './columns.js';
import { instantsOf } from './dates.js';
import { readingsOf } from './numbers.js';

/** What the rows of one file share. */
export interface Layout extends ReadOptions {
  columns: Columns;
  /** The most cells that a row may have. */
  width: number;
}

const YES = /^(true|yes|y|1|1\.0|wahr|vrai|verdadero)$/i;
const NO = /^(false|no|n|0|0\.0|falsch|faux|falso)$/i;

const symbolOf = (currency: string) =>
  new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
    .formatToParts(0)
    .find(({ type }) => type === 'currency')!.value;
const symbols = new Map<string, string>();

function withoutCurrency(text: string, currency: string): string {
  if (!symbols.has(currency)) symbols.set(currency, symbolOf(currency));
  return text.replace(currency, '').replace(symbols.get(currency)!, '').trim();
}

/**
 * One record. As in a store file, a reader gives undefined for what the file leaves out and null for an empty cell.
 * It refuses what it cannot read, naming the column.
 */
export class Row {
  constructor(
    /** As a spreadsheet shows it. */
    readonly number: number,
    readonly cells: string[],
    private readonly layout: Layout,
  ) {}

  get columns(): Columns {
    return this.layout.columns;
  }

  /** A stray separator moves every later value into the wrong column. */
  assertShape(): void {
    const { length } = this.columns.titles;
    if (this.cells.length <= this.layout.width && !this.cells.slice(length).some(Boolean)) return;
    refuse(
      'INVALID_INPUT',
      `It has ${this.cells.length} cells, and the header ${length}. Put quotes around a value that holds the separator.`,
    );
  }

  text(title: Title): string | null | undefined {
    const index = this.columns.use(title);
    const cell = index < 0 ? undefined : this.cells[index];
    if (!cell) return cell === undefined ? undefined : null;
    // ="02903" is how some programs keep a leading zero.
    return (/^="(.*)"$/.exec(cell)?.[1] ?? unguardFormula(cell)).trim() || null;
  }

  refuse(title: Title, message: string): never {
    return refuse(
      'INVALID_INPUT',
      message,
      this.columns.titles[this.columns.use(title)] ?? [title].flat()[0],
    );
  }

  missing(title: Title): never {
    return this.refuse(title, 'Must not be empty.');
  }

  list(title: Title, separator?: '|' | ','): string[] | undefined {
    const text = this.text(title);
    return text === undefined ? undefined : splitList(text ?? '', separator);
  }

  flag(title: Title): boolean | undefined {
    const text = this.text(title);
    if (!text) return undefined;
    return (
      YES.test(text) || (NO.test(text) ? false : this.refuse(title, `"${text}" is neither true nor false.`))
    );
  }

  /** `text` stands in for the cell, where that holds more than the number. */
  decimal(title: Title, text = this.text(title)): Amount | null | undefined {
    if (typeof text !== 'string') return text;
    const [reading, other] = readingsOf(text, this.layout.decimalMark);
    if (other)
      this.refuse(
        title,
        `"${text}" can mean ${reading} or ${other}. Say which with --decimal-mark point or comma.`,
      );
    return reading ?? this.refuse(title, `"${this.text(title)}" is not a number of zero or more.`);
  }

  money(title: Title, currency: string, text = this.text(title)): Amount | null | undefined {
    const amount = this.decimal(title, text && withoutCurrency(text, currency));
    return amount && exactAmount(amount, currency, this.columns.titles[this.columns.use(title)]!);
  }

  integer(title: Title): number | null | undefined {
    const text = this.text(title);
    if (typeof text !== 'string') return text;
    const size = Number(this.decimal(title, text.replace(/^[-−]/, '')));
    if (!Number.isInteger(size)) this.refuse(title, `"${text}" is not a whole number.`);
    return /^[-−]/.test(text) ? -size : size;
  }

  /** A weight or a length, as a whole number of the unit that `factor` converts to. */
  measure(title: Title, factor = '1'): number | null | undefined {
    const size = this.decimal(title);
    return typeof size === 'string' ? new Decimal(size).times(factor).round().toNumber() : size;
  }

  instant(title: Title): string | null | undefined {
    const text = this.text(title);
    if (!text) return text;
    const [instant, other] = instantsOf(text, this.layout.dateOrder);
    if (other) this.refuse(title, `"${text}" can be two dates. Say which with --date-order dmy or mdy.`);
    return instant ?? this.refuse(title, `"${text}" is not a date such as 2030-01-31.`);
  }
}
