const shown = (cell) =>
  typeof cell === 'number' ? String(Number(cell.toFixed(cell < 100 ? 1 : 0))) : String(cell ?? '-');

export const printRow = (...cells) =>
  console.log(cells.map((cell, index) => shown(cell).padStart(index === 0 ? 14 : 11)).join(''));
