import { refuse } from '../../../shared/problems.js';

const keyOf = (title: string) => title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** A column's title, or the titles that it goes by. */
export type Title = string | string[];

/** A header, matched without case, spaces or punctuation. It remembers which columns were read. */
export class Columns {
  readonly #keys: string[];
  readonly #found = new Map<string, number>();
  readonly #read = new Set<number>();

  constructor(readonly titles: string[]) {
    this.#keys = titles.map(keyOf);
  }

  has(...titles: Title[]): boolean {
    return titles.every((title) => this.#find(title) >= 0);
  }

  /** The column's place, or -1. */
  use(title: Title): number {
    const index = this.#find(title);
    if (index >= 0) this.#read.add(index);
    return index;
  }

  /** What the pattern captures, in each column whose key it matches. */
  matching(pattern: RegExp): string[] {
    return this.#keys.flatMap((key) => pattern.exec(key)?.[1] ?? []);
  }

  placesOf(pattern: RegExp): number[] {
    return this.#keys.flatMap((key, index) => (pattern.test(key) ? [index] : []));
  }

  isRepeatedBy(cells: string[]): boolean {
    return cells[0] === this.titles[0] && this.titles.every((title, index) => cells[index] === title);
  }

  /** The columns that hold something and were never read. One that doubles a read one is refused. */
  unread(records: string[][]): string[] {
    return this.titles.flatMap((title, index) => {
      if (this.#read.has(index) || !records.some((cells) => cells[index])) return [];
      if (this.#read.has(this.#keys.indexOf(this.#keys[index]!)))
        refuse('INVALID_INPUT', `Two columns are called "${title}". Remove or rename one.`);
      return [title || `column ${index + 1}`];
    });
  }

  #find(title: Title): number {
    if (typeof title !== 'string')
      return title.map((one) => this.#find(one)).find((index) => index >= 0) ?? -1;
    if (!this.#found.has(title)) this.#found.set(title, this.#keys.indexOf(keyOf(title)));
    return this.#found.get(title)!;
  }
}
