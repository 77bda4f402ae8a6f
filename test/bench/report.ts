export const printRow = (...cells) =>
  console.log(cells.map((cell) => String(cell ?? '-').padStart(12)).join(''));
