const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
const NUMBER = /^-?\d+(\.\d+)?$/;

/** An apostrophe keeps a spreadsheet from running the text. Some also split at a semicolon or a tab. */
function cell(text: string): string {
  const guarded = FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export function exportCsv(filename: string, headers: string[], rows: string[][]): void {
  const lines = [headers, ...rows].map((cells) => `${cells.map(cell).join(',')}\r\n`);
  // Without the mark, Excel takes UTF-8 for the local code page.
  const href = URL.createObjectURL(new Blob(['\ufeff', ...lines], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
