import type { Db } from '../../shared/db/database.js';
import { ImportNote } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { Refusal } from '../../shared/problems.js';
import { inBatches } from './batches.js';

const MAX_LENGTH = 2000;

/** What the merchant is told about a file and its rows. */
export class Notes {
  readonly #refusals = new Map<number, string>();
  readonly #warnings: Array<{ row: number; message: string }> = [];
  readonly #aboutFile = new Set<string>();

  warn(row: number, message: string): void {
    this.#warnings.push({ row, message });
  }

  /** Said once, however often it is called. */
  warnOfFile(message: string): void {
    this.#aboutFile.add(message);
  }

  refuse(row: number, message: string): void {
    this.#refusals.set(row, message);
  }

  refuseWithProduct(row: number, productRow: number): void {
    this.refuse(row, `Its product, in row ${productRow}, was refused.`);
  }

  isRefused(row: number): boolean {
    return this.#refusals.has(row);
  }

  /** Gives what `read` gives, or notes why it refused the row. */
  attempt<T>(row: number, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refuse(row, causeOf(error));
      return undefined;
    }
  }

  async save(tx: Db, jobId: string): Promise<void> {
    const notes = [
      ...[...this.#refusals].map(([row, message]) => ({ row, message, refused: true })),
      ...[...this.#aboutFile].map((message) => ({ message, refused: false })),
      ...this.#warnings
        .filter(({ row }) => !this.isRefused(row))
        .map((note) => ({ ...note, refused: false })),
    ];
    for await (const batch of inBatches(notes)) {
      await saveRows(
        tx,
        ImportNote,
        batch.map((note) => ({ ...note, jobId, message: printable(note.message) })),
      );
    }
  }
}

/** A message quotes cells, which may hold what a terminal would obey or the database refuse. */
export const printable = (message: string): string =>
  message.slice(0, MAX_LENGTH).replace(/[\p{Cc}\p{Surrogate}]/gu, ' ');

/** Without the places in lists, which mean nothing to someone who is looking at one row. */
export const causeOf = ({ problems }: Refusal): string =>
  problems
    .map(({ field = '', message }) =>
      [field.replace(/^(\d+\.?)?(variants\.\d+\.)?/, ''), message].filter(Boolean).join(': '),
    )
    .join(' ');
