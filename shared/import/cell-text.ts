// How text and lists are written in a cell, and read back.

const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

/** An apostrophe keeps a spreadsheet from running the text. One that was already there gets a second. */
export const guardFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unguardFormula = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;

const unescaped = (text: string) => text.replace(/\\([\\|:,])/g, '$1').trim();
const ITEMS = { '|': /(?:\\.|[^|])+/gs, ',': /(?:\\.|[^,])+/gs };

export const joinList = (items: string[]): string =>
  items.map((item) => item.replace(/[\\|]/g, '\\$&')).join('|');

export const splitList = (cell: string, separator: keyof typeof ITEMS = '|'): string[] =>
  (cell.match(ITEMS[separator]) ?? []).map(unescaped).filter(Boolean);

export const joinPairs = (pairs: Array<[key: string, value: string]>): string =>
  joinList(pairs.map(([key, value]) => `${key.replace(/[%:]/g, encodeURIComponent)}:${value}`));

/** Reads `key:value|key:value`. A pair with no colon has an empty value. */
export const splitPairs = (cell: string): Array<[key: string, value: string]> =>
  splitList(cell).map((pair) => {
    const [key = '', ...value] = pair.split(':');
    return [key.replace(/%(25|3A)/g, decodeURIComponent).trim(), value.join(':').trim()];
  });
