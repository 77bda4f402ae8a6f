export interface Goods {
  quantity: number;
  weightGrams: number;
  lengthMm?: number;
  widthMm?: number;
  heightMm?: number;
}

export interface Parcel {
  pounds: number;
  /** Missing where none of the goods has all three of its dimensions. */
  inches?: { length: number; width: number; height: number };
}

const GRAMS_PER_POUND = 453.59237;
const MM_PER_INCH = 25.4;
/** Carriers refuse a parcel that weighs nothing. */
const LIGHTEST_POUNDS = 0.01;

export const toPounds = (grams: number): number => grams / GRAMS_PER_POUND;

/** Up, as carriers do, but not for the error of a division. */
export const roundUp = (measure: number, decimals = 0): number =>
  Math.ceil(Number((measure * 10 ** decimals).toFixed(6))) / 10 ** decimals;

/** One unit's length, width and height in inches, where it has all three. */
export const inchesOf = ({ lengthMm, widthMm, heightMm }: Goods): [number, number, number] | undefined =>
  lengthMm && widthMm && heightMm
    ? [lengthMm / MM_PER_INCH, widthMm / MM_PER_INCH, heightMm / MM_PER_INCH]
    : undefined;

/** The goods as one box that holds the largest of them, and grows on its shortest sides to hold their volume. */
export function parcelOf(goods: Goods[]): Parcel {
  let [grams, volume, length, width, height] = [0, 0, 0, 0, 0];
  for (const item of goods) {
    grams += item.weightGrams * item.quantity;
    const [long = 0, middle = 0, short = 0] = inchesOf(item)?.sort((a, b) => b - a) ?? [];
    volume += long * middle * short * item.quantity;
    [length, width, height] = [Math.max(length, long), Math.max(width, middle), Math.max(height, short)];
  }
  const pounds = Math.max(roundUp(toPounds(grams), 2), LIGHTEST_POUNDS);
  if (volume === 0) return { pounds };
  length = Math.max(length, Math.cbrt(volume));
  width = Math.max(width, Math.sqrt(volume / length));
  height = Math.max(height, volume / length / width);
  return { pounds, inches: { length: roundUp(length), width: roundUp(width), height: roundUp(height) } };
}
