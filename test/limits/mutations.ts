// Generators of input that is nearly right, which gets further into a parser than noise does.
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';

/** The same cases on every run, unless FUZZ_SEED says otherwise. */
export const runs = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 2026),
  numRuns: count * Number(process.env.FUZZ_TIMES ?? 1),
  endOnFailure: true,
});

const oneOf = (...values) => fc.constantFrom(...values);

const ODD_TEXTS = [
  ...[
    '',
    ' ',
    '\0',
    'a\0b',
    '\ud800',
    '\udc00!',
    '\u202e',
    '😀',
    '?',
    '$1',
    "'",
    '"',
    '\\',
    '%',
    '%zz',
    '*',
    '-',
    '!!!',
  ],
  ...[
    'constructor',
    '__proto__',
    'toString',
    '__proto__:x|constructor:y',
    ':',
    '|',
    'a|a',
    'a:1|a:2',
    '5:1.00|5:2.00',
  ],
  ...[
    '0',
    '-0',
    '-1',
    '1e99',
    '9e-99',
    'NaN',
    '1,234',
    '0.000000001',
    '2147483648',
    '9'.repeat(40),
    '1.005',
    '100%',
  ],
  ...[
    '0000-01-01',
    '0000-01-01T00:00:00Z',
    '9999-12-31',
    '9999-12-31T23:59:59-10:00',
    '2030-02-30',
    '1/2/3',
    '31.12.0000',
  ],
  ...['="A-1 "', '=" "', 'A-1', 'a', '90*', '00000...99999', 'variable', 'variation', 'parent'],
];

const long = (lengths) =>
  fc
    .tuple(
      oneOf(
        'a',
        '9',
        ' ',
        '\\',
        '|',
        'a|',
        ',',
        'a,',
        '"',
        "'",
        '\n',
        '1 ',
        '0.',
        '90*;',
        '€',
        '😀',
        '\u0301',
      ),
      oneOf(...lengths),
    )
    .map(([part, length]) => `1${part.repeat(length / part.length)}x`);

const oddText = (lengths) =>
  fc.oneof(
    { weight: 8, arbitrary: oneOf(...ODD_TEXTS) },
    { weight: 2, arbitrary: fc.string({ unit: 'binary' }) },
    { weight: 1, arbitrary: long(lengths) },
  );

const splice = fc.tuple(
  fc.nat(),
  fc.nat(4),
  fc.oneof(fc.uint8Array({ maxLength: 3 }), oneOf('"', ',', '\n', '\r').map(Buffer.from)),
);

/** Leaves most bodies whole. */
const damaged = (bytes) =>
  fc
    .tuple(bytes, fc.oneof({ weight: 3, arbitrary: fc.constant([]) }, fc.array(splice, { maxLength: 3 })))
    .map(([whole, splices]) =>
      splices.reduce((rest, [place, cut, added]) => {
        const at = place % (rest.length + 1);
        return Buffer.concat([rest.subarray(0, at), added, rest.subarray(at + cut)]);
      }, whole),
    );

/** One of the tables, with cells changed, rows repeated, and in some delimiter and encoding. */
export const mutatedCsv = (tables) =>
  damaged(
    fc
      .record({
        table: oneOf(...tables),
        copies: fc.array(fc.nat(), { maxLength: 2 }),
        edits: fc.array(fc.tuple(fc.nat(), fc.nat(), oddText([198, 3000, 90_000, 900_000, 3_000_000])), {
          minLength: 1,
          maxLength: 4,
        }),
        delimiter: oneOf(',', ';', '\t'),
        record_delimiter: oneOf('\n', '\r\n', '\r'),
        encoding: oneOf('utf-8', 'utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'windows-1252', 'shift_jis'),
        addBOM: fc.boolean(),
      })
      .map(({ table: [header, ...lines], copies, edits, encoding, addBOM, ...dialect }) => {
        const rows = [...lines, ...copies.map((line) => lines[line % lines.length])].map((line) =>
          line.split(','),
        );
        for (const [row, column, text] of edits) rows[row % rows.length][column % rows[0].length] = text;
        return iconv.encode(stringify([header.split(','), ...rows], dialect), encoding, { addBOM });
      }),
  );

const pathsIn = (value, path = []) => [
  path,
  ...Object.entries(typeof value === 'object' && value ? value : {}).flatMap(([key, part]) =>
    pathsIn(part, [...path, key]),
  ),
];

/** `value` with the part at `path` replaced, where that is still there. */
function replaced(value, [key, ...rest], part) {
  if (key === undefined) return part;
  if (typeof value !== 'object' || !value) return value;
  return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: replaced(value[key], rest, part) });
}

/** These stand for JSON that `JSON.stringify` cannot write. */
const RAW = { '<deep>': `${'['.repeat(20_000)}${']'.repeat(20_000)}`, '<infinite>': '1e999' };

/** `sampleOf(n)` differs with `n`, so that a case is not dropped as a repeat of the one before. */
export function mutatedJson(sampleOf) {
  const text = oddText([600, 300_000]);
  const part = fc.oneof(
    { weight: 3, arbitrary: text },
    oneOf(undefined, null, true, -1, 1e308, [], {}, [null], ...Object.keys(RAW)),
    text.map((key) => ({ [key]: key })),
    fc.jsonValue({ maxDepth: 2 }),
  );
  return damaged(
    fc
      .tuple(
        fc.noBias(fc.nat(1e6)),
        fc.array(fc.tuple(oneOf(...pathsIn(sampleOf(0))), part), { minLength: 1, maxLength: 2 }),
      )
      .map(([n, edits]) => jsonOf(edits.reduce((value, edit) => replaced(value, ...edit), sampleOf(n)))),
  );
}

export const jsonOf = (value) =>
  Buffer.from((JSON.stringify(value) ?? '').replace(/"(<deep>|<infinite>)"/g, (_all, name) => RAW[name]));
