import type { Db } from '../../shared/db/database.js';
import { Price, type Variant } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { exactAmount } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import type { VariantChange } from '../../shared/store/catalog-input.js';

type PriceChange = Pick<VariantChange, 'price' | 'prices' | 'salePrice' | 'salePrices' | 'tiers'>;

/** Gathers changes to variants' own prices, and writes them together. */
export class PriceBatch {
  readonly #stored = new Map<string, Price[]>();
  readonly #saved: Price[] = [];
  readonly #dropped: Array<Pick<Price, 'variantId' | 'currency'>> = [];

  private constructor(
    stored: Price[],
    private readonly defaultCurrency: string,
  ) {
    for (const price of stored)
      this.#stored.set(price.variantId, [...(this.#stored.get(price.variantId) ?? []), price]);
  }

  static async load(tx: Db, variants: Variant[], defaultCurrency: string): Promise<PriceBatch> {
    const stored =
      variants.length > 0 ? await tx.find(Price, { variantId: variants.map(({ id }) => id) }) : [];
    return new PriceBatch(stored, defaultCurrency);
  }

  change(variantId: string, change: PriceChange): void {
    if (Object.values(change).every((value) => value === undefined)) return;
    const rows = new Map(this.#stored.get(variantId)?.map((price) => [price.currency, { ...price }]));
    const rowIn = (currency: string, field: string) =>
      rows.get(currency) ?? refuse('INVALID_INPUT', `The variant needs a price in ${currency} first.`, field);

    for (const { currency, amount } of this.#given('price', change.price, change.prices)) {
      const row = rows.get(currency) ?? { variantId, currency, saleAmount: undefined, tiers: [] };
      if (amount !== null) rows.set(currency, { ...row, amount });
      else if (rows.delete(currency)) this.#dropped.push({ variantId, currency });
    }
    for (const { currency, amount, field } of this.#given('salePrice', change.salePrice, change.salePrices)) {
      if (amount !== null || rows.has(currency)) rowIn(currency, field).saleAmount = amount ?? undefined;
    }
    if (change.tiers) for (const row of rows.values()) row.tiers = [];
    change.tiers?.forEach(({ minQuantity, price, currency = this.defaultCurrency }, index) => {
      const field = `tiers.${index}`;
      const { tiers } = rowIn(currency, field);
      if (tiers.some((tier) => tier.minQuantity === minQuantity))
        refuse('INVALID_INPUT', 'Is listed twice.', `${field}.minQuantity`);
      tiers.push({ minQuantity, amount: exactAmount(price, currency, `${field}.price`) });
    });
    this.#saved.push(...rows.values());
  }

  async save(tx: Db): Promise<void> {
    await saveRows(tx, Price, this.#saved);
    if (this.#dropped.length > 0) await tx.nativeDelete(Price, { $or: this.#dropped });
  }

  /** One key is for the default currency, and its plural for any. */
  #given(key: string, single: string | null | undefined, byCurrency: Record<string, string | null> = {}) {
    const given = Object.entries(byCurrency).map(([currency, amount]) => ({
      currency,
      amount,
      field: `${key}s.${currency}`,
    }));
    if (single !== undefined) {
      if (this.defaultCurrency in byCurrency)
        refuse('INVALID_INPUT', `The ${this.defaultCurrency} price is given twice.`, key);
      given.push({ currency: this.defaultCurrency, amount: single, field: key });
    }
    return given.map(({ currency, amount, field }) => ({
      currency,
      field,
      amount: amount && exactAmount(amount, currency, field),
    }));
  }
}
