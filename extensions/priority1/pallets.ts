import { inchesOf, roundUp, toPounds, type Goods } from 'pawl/extension';
import { DECK_INCHES, type Config } from './config.js';
import { freightClassOf } from './freight-class.js';

/** A trailer's floor holds no more. */
const MOST_PALLETS = 30;
const UNMEASURED_INCHES = 48;

/** In pounds and inches. */
export interface Pallet {
  freightClass: string;
  totalWeight: number;
  length: number;
  width: number;
  height: number;
  pieces: number;
}

type Item = Goods & { traits: Record<string, string> };
type Unit = ReturnType<typeof unitOf>;

interface Load {
  /** The first unit on it, which has the highest class. */
  first: Unit;
  pieces: number;
  pounds: number;
  volume: number;
  tallest: number;
  hasUnmeasured: boolean;
}

function unitOf(item: Item, settings: Config) {
  const [a = 0, b = 0, height = 0] = inchesOf(item) ?? [];
  const [long, short] = [roundUp(Math.max(a, b), 1), roundUp(Math.min(a, b), 1)];
  const [palletLong, palletShort] = [
    Math.max(settings.pallet_length, settings.pallet_width),
    Math.min(settings.pallet_length, settings.pallet_width),
  ];
  const isAlone = settings.pallet_mode === 'per_product_dims' && (long > palletLong || short > palletShort);
  return {
    quantity: item.quantity,
    freightClass: freightClassOf(item.traits) ?? settings.default_freight_class,
    pounds: toPounds(item.weightGrams),
    volume: a * b * height,
    height,
    isAlone,
    length: isAlone ? Math.max(long, palletLong) : settings.pallet_length,
    width: isAlone ? Math.max(short, palletShort) : settings.pallet_width,
  };
}

/** How many more such units the load takes. */
function roomFor(unit: Unit, load: Load, settings: Config): number {
  if (unit.isAlone || load.first.isAlone) return 0;
  const pounds = settings.max_pallet_weight - settings.pallet_tare_weight - load.pounds;
  const volume = unit.length * unit.width * (settings.max_pallet_height - DECK_INCHES) - load.volume;
  const fits = (room: number, need: number) => (need > 0 ? Math.floor(room / need + 1e-9) : Infinity);
  return Math.max(0, Math.min(fits(pounds, unit.pounds), fits(volume, unit.volume)));
}

function palletOf({ first, pieces, pounds, volume, tallest, hasUnmeasured }: Load, settings: Config): Pallet {
  const { freightClass, length, width } = first;
  const stacked = DECK_INCHES + Math.max(tallest, volume / (length * width));
  const assumed = hasUnmeasured ? Math.min(UNMEASURED_INCHES, settings.max_pallet_height) : 0;
  return {
    freightClass,
    totalWeight: roundUp(Math.max(pounds + settings.pallet_tare_weight, settings.pallet_min_weight, 1)),
    length: roundUp(length),
    width: roundUp(width),
    height: roundUp(Math.max(stacked, settings.pallet_min_height || assumed)),
    pieces,
  };
}

/** The goods on pallets, highest class first. Undefined where they need more than one trailer. */
export function palletsFor(items: Item[], settings: Config): Pallet[] | undefined {
  const units = items
    .map((item) => unitOf(item, settings))
    .sort((a, b) => Number(b.freightClass) - Number(a.freightClass));
  const loads: Load[] = [];
  for (const unit of units) {
    for (let left = unit.quantity; left > 0;) {
      let load = loads.find((candidate) => roomFor(unit, candidate, settings) > 0);
      if (!load) {
        load = { first: unit, pieces: 0, pounds: 0, volume: 0, tallest: 0, hasUnmeasured: false };
        if (loads.push(load) > MOST_PALLETS) return undefined;
      }
      // A unit that is beyond the limits by itself still needs a pallet.
      const count = Math.min(left, Math.max(1, roomFor(unit, load, settings)));
      load.pieces += count;
      load.pounds += unit.pounds * count;
      load.volume += unit.volume * count;
      load.tallest = Math.max(load.tallest, unit.height);
      load.hasUnmeasured ||= unit.volume === 0;
      left -= count;
    }
  }
  return loads.map((load) => palletOf(load, settings));
}
