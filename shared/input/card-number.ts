function passesLuhn(digits: string): boolean {
  const total = [...digits].reverse().reduce((sum, digit, index) => {
    const value = Number(digit) * (index % 2 === 1 ? 2 : 1);
    return sum + (value > 9 ? value - 9 : value);
  }, 0);
  return total % 10 === 0;
}

/** True where the text holds a card number as a word of its own, with or without spaces and dashes in it. */
export function holdsCardNumber(text: string): boolean {
  const candidates = text.match(/(?<![\w+-])[2-6](?:[ -]?\d){12,18}(?![\w+-])/g) ?? [];
  return candidates.some((candidate) => passesLuhn(candidate.replace(/\D/g, '')));
}
