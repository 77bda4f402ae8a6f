import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { markedEncoding } from '../../../shared/files/text-content.js';
import { refuse } from '../../../shared/problems.js';
import type { Notes } from '../notes.js';

const lineAt = (text: string, index: number) => text.slice(0, index).split('\n').length;

/** Western text has few accents in a row. Other scripts, and UTF-8 with a stray byte, give themselves away. */
const NOT_WESTERN =
  /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[\xc2\xc3][\x80-\x9f\xa1-\xbf]|\xe2\x80[\x80-\xbf]/;

function guessCodePage(bytes: Buffer, notes: Notes): string {
  const raw = bytes.toString('latin1');
  const odd = raw.search(NOT_WESTERN);
  if (odd >= 0) {
    refuse(
      'INVALID_INPUT',
      `Line ${lineAt(raw, odd)} is neither UTF-8 nor Western European text. Save the file as UTF-8, or name its encoding, as in --encoding windows-1251.`,
    );
  }
  const first = raw.search(/[\x80-\xff]/);
  const example = iconv.decode(bytes.subarray(Math.max(0, first - 15), first + 15), 'windows-1252');
  notes.warnOfFile(
    `The file is not UTF-8, so it was read as Windows-1252. If "${example}" in line ${lineAt(raw, first)} looks wrong, name its encoding with --encoding.`,
  );
  return 'windows-1252';
}

/** The file's text, with no byte order mark and with one kind of line end. */
export function decode(bytes: Buffer, named: string | undefined, notes: Notes): string {
  const encoding = markedEncoding(bytes) ?? named ?? (isUtf8(bytes) ? 'utf-8' : guessCodePage(bytes, notes));
  const text = iconv.decode(bytes, encoding);
  // Valid UTF-8 may hold the replacement character as a character like any other.
  const damaged = text.search(isUtf8(bytes) ? /\p{Surrogate}/u : /[\ufffd\p{Surrogate}]/u);
  if (damaged >= 0)
    refuse(
      'INVALID_INPUT',
      `Line ${lineAt(text, damaged)} is not valid ${encoding}. Save the file as UTF-8.`,
    );
  // DOS programs end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r+\n?/g, (ends) =>
    ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length),
  );
}
