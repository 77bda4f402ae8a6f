function passesLuhn(digits: string): boolean {
  const total = [...digits].reverse().reduce((sum, digit, index) => {
    const value = Number(digit) * (index % 2 === 1 ? 2 : 1);
    return sum + (value > 9 ? value - 9 : value);
  }, 0);
  return total % 10 === 0;
}

// One pattern for each length, and matches that may overlap, so that digits beside a number cannot hide it.
const CANDIDATES = [13, 14, 15, 16, 17, 18, 19].map(
  (length) => new RegExp(String.raw`(?<![\w+-])(?=([2-6](?:[ -]?\d){${length - 1}})(?![\w+-]))`, 'g'),
);

/** True where the text holds a card number as a word of its own, with or without spaces and dashes in it. */
export function holdsCardNumber(text: string): boolean {
  const candidates = CANDIDATES.flatMap((pattern) => [...text.matchAll(pattern)]);
  return candidates.some(([, candidate]) => passesLuhn(candidate!.replace(/\D/g, '')));
}
