const SAMPLE_BYTES = 8192;

const SIGNATURES: Array<[hex: string, what: string]> = [
  ['504b0304', 'a workbook or a ZIP archive'],
  ['d0cf11e0', 'an Excel workbook'],
  ['255044462d', 'a PDF'],
  ['1f8b', 'a gzip archive'],
  ['89504e47', 'an image'],
  ['ffd8ff', 'an image'],
];

const BYTE_ORDER_MARKS: Array<[hex: string, encoding: string]> = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const byStart = (bytes: Buffer, table: Array<[string, string]>) =>
  table.find(([hex]) => bytes.toString('hex', 0, 8).startsWith(hex))?.[1];

/** The Unicode encoding that a file shows: by its byte order mark, or by the zeros that UTF-16 puts beside ASCII. */
export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 8);
  if (/^([^\0]\0){4}$/.test(start)) return 'utf-16le';
  if (/^(\0[^\0]){4}$/.test(start)) return 'utf-16be';
  return byStart(bytes, BYTE_ORDER_MARKS);
}

/** Why the bytes are no text table, whatever the file's name and declared type say. */
export function textFault(bytes: Buffer): string | undefined {
  if (bytes.length === 0) return 'The file is empty.';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isWide = /16|32/.test(markedEncoding(bytes) ?? '');
  const isBinary = !isWide && sample.filter((byte) => byte < 9).length > sample.length / 100;
  const isMarkup = /^\s*<(!doctype|html|\?xml|svg)/i.test(sample.toString('latin1'));
  const what = byStart(bytes, SIGNATURES) ?? (isBinary ? 'binary' : isMarkup ? 'HTML or XML' : undefined);
  return what && `The file is ${what}, not a table of text. Save it as CSV.`;
}
