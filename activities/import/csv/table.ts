import { Readable } from 'node:stream';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { CsvError, parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import type { ReadOptions } from '../../../shared/import/messages.js';
import { refuse } from '../../../shared/problems.js';
import { forEachInBatches } from '../batches.js';
import type { Notes } from '../notes.js';
import { Columns } from './columns.js';
import { decode } from './decode.js';
import { MarkFinder } from './numbers.js';
import { Row, type Layout } from './row.js';

export interface Format {
  name: string;
  recognises(columns: Columns): boolean;
}

export interface Table<FileFormat extends Format> {
  format: FileFormat;
  columns: Columns;
  rows: Row[];
}

interface Known<FileFormat> {
  formats: FileFormat[];
  expected: string;
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN_LINES = 30;
const CHUNK_BYTES = 65_536;
const MAX_CELL_LENGTH = 1_000_000;
const NUMBER_COLUMNS = /price|rate|percent|weight|grams|length|width|height/;
const LENIENT = { record_delimiter: '\n', relax_quotes: true, relax_column_count: true, trim: true };

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parseAll(line, { ...LENIENT, delimiter })[0] ?? [];
  } catch {
    return [];
  }
}

/** The header is the first line that some format knows, with some delimiter. Whatever stands above it is a title. */
function findHeader<FileFormat extends Format>(text: string, { formats, expected }: Known<FileFormat>) {
  const lines = text.slice(0, CHUNK_BYTES).split('\n', HEADER_WITHIN_LINES);
  let end = 0;
  for (const [index, line] of lines.entries()) {
    end += line.length + 1;
    for (const delimiter of DELIMITERS) {
      const columns = new Columns(cellsOf(line, delimiter).map((title) => title.trim()));
      const format = formats.find((candidate) => candidate.recognises(columns));
      if (format) return { format, columns, delimiter, number: index + 1, end };
    }
  }
  const first = lines.find((line) => line.trim()) ?? '';
  return refuse(
    'INVALID_INPUT',
    `No header was recognised. ${expected} The file starts with "${first.slice(0, 100)}".`,
  );
}

async function* chunksOf(bytes: Buffer) {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield bytes.subarray(start, start + CHUNK_BYTES);
    await letOthersRun();
  }
}

async function readRows(
  body: string,
  delimiter: string,
  headerNumber: number,
  layout: Layout,
): Promise<Row[]> {
  const rows: Row[] = [];
  const parser = Readable.from(chunksOf(Buffer.from(body))).pipe(parse({ ...LENIENT, delimiter }));
  let number = headerNumber;
  try {
    for await (const record of parser as AsyncIterable<string[]>) {
      const cells = record.map((cell) => cell.trim());
      number++;
      if (cells.some(({ length }) => length > MAX_CELL_LENGTH))
        refuse(
          'INVALID_INPUT',
          `Row ${number} has a cell of more than ${MAX_CELL_LENGTH} characters. Look for a stray quote.`,
        );
      if (cells.some(Boolean) && !layout.columns.isRepeatedBy(cells))
        rows.push(new Row(number, cells, layout));
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = headerNumber + parser.info.records + 1;
    refuse(
      'INVALID_INPUT',
      `Row ${row} has a quote that is not closed, or text after a closing one, so the rows cannot be told apart.`,
    );
  }
  return rows;
}

export async function readTable<FileFormat extends Format>(
  bytes: Buffer,
  known: Known<FileFormat>,
  { encoding, decimalMark, dateOrder }: ReadOptions,
  notes: Notes,
): Promise<Table<FileFormat>> {
  const text = decode(bytes, encoding, notes);
  const { format, columns, delimiter, number, end } = findHeader(text, known);
  const layout: Layout = { columns, dateOrder, width: Infinity };
  const rows = await readRows(text.slice(end), delimiter, number, layout);

  const finder = new MarkFinder();
  const numeric = columns.placesOf(NUMBER_COLUMNS);
  await forEachInBatches(rows, ({ cells }) => {
    // Some programs end every row but the header with a separator.
    layout.width = Math.max(columns.titles.length, Math.min(layout.width, cells.length));
    for (const index of numeric) finder.see(cells[index]);
  });
  layout.decimalMark = decimalMark ?? finder.mark(delimiter);
  return { format, columns, rows };
}
