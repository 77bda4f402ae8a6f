import { randomUUID } from 'node:crypto';
import type { Db } from '../../shared/db/database.js';
import { Price, StockLevel, Variant, Warehouse, type Product } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { byCode } from '../../shared/db/store-settings.js';
import { exactAmount } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import type { ProductChange, VariantChange } from '../../shared/store/catalog-input.js';
import { patched } from '../store/patch.js';

const NEW_VARIANT = {
  name: undefined,
  enabled: true,
  trackStock: false,
  requiresShipping: true,
  weightGrams: 0,
  lengthMm: undefined,
  widthMm: undefined,
  heightMm: undefined,
};

/** Gathers changes to variants, with their prices and stock, and writes them together. */
export class VariantBatch {
  readonly #stored: Map<string, Variant>;
  readonly #nextPosition = new Map<string, number>();
  readonly #variants: Variant[] = [];
  readonly #prices: Price[] = [];
  readonly #droppedPrices: Array<Omit<Price, 'amount'>> = [];
  readonly #levels: StockLevel[] = [];

  private constructor(
    stored: Variant[],
    private readonly warehouses: Warehouse[],
    private readonly defaultCurrency: string,
  ) {
    this.#stored = new Map(stored.map((variant) => [variant.sku, variant]));
    for (const { productId, position } of stored) {
      this.#nextPosition.set(productId, Math.max(position + 1, this.#nextPosition.get(productId) ?? 0));
    }
  }

  static async load(
    tx: Db,
    changes: ProductChange[],
    products: Product[],
    defaultCurrency: string,
  ): Promise<VariantBatch> {
    const sku = changes.flatMap(({ variants = [] }) => variants.map((variant) => variant.sku));
    const stored = await tx.find(Variant, { $or: [{ sku }, { productId: products.map(({ id }) => id) }] });
    return new VariantBatch(stored, await tx.findAll(Warehouse), defaultCurrency);
  }

  add(productId: string, { price, prices, stock, ...change }: VariantChange): void {
    const stored = this.#stored.get(change.sku) ?? this.#draft(productId, change.sku);
    if (stored.productId !== productId)
      refuse('INVALID_INPUT', `Another product has the SKU "${change.sku}".`, 'sku');
    this.#variants.push(
      patched(stored, { ...change, trackStock: stock === undefined ? undefined : stock !== null }),
    );

    if (price !== undefined && prices?.[this.defaultCurrency] !== undefined) {
      refuse('INVALID_INPUT', `The ${this.defaultCurrency} price is given twice.`, 'price');
    }
    if (price !== undefined) this.#setPrice(stored.id, this.defaultCurrency, price, 'price');
    for (const [currency, amount] of Object.entries(prices ?? {})) {
      this.#setPrice(stored.id, currency, amount, `prices.${currency}`);
    }
    if (stock !== undefined && stock !== null) this.#setStock(stored.id, stock);
  }

  async save(tx: Db): Promise<void> {
    // Leaving the SKU out keeps the row lock light, so that checkouts are not held up.
    const update = Object.keys(NEW_VARIANT) as Array<keyof Variant>;
    await saveRows(tx, Variant, this.#variants, { update });
    await saveRows(tx, Price, this.#prices);
    if (this.#droppedPrices.length > 0) await tx.nativeDelete(Price, { $or: this.#droppedPrices });
    // In the order that checkouts lock them.
    const lockKey = (level: StockLevel) => `${level.variantId} ${level.warehouse}`;
    this.#levels.sort((a, b) => (lockKey(a) < lockKey(b) ? -1 : 1));
    await saveRows(tx, StockLevel, this.#levels, { update: ['onHand'] });
  }

  #draft(productId: string, sku: string): Variant {
    const position = this.#nextPosition.get(productId) ?? 0;
    this.#nextPosition.set(productId, position + 1);
    return { id: randomUUID(), productId, position, sku, ...NEW_VARIANT };
  }

  #setPrice(variantId: string, currency: string, amount: string | null, field: string): void {
    if (amount === null) {
      this.#droppedPrices.push({ variantId, currency });
      return;
    }

    this.#prices.push({ variantId, currency, amount: exactAmount(amount, currency, field) });
  }

  #setStock(variantId: string, stock: number | Record<string, number>): void {
    const main = this.warehouses.find(({ isDefault }) => isDefault)!.code;
    for (const [warehouse, onHand] of Object.entries(typeof stock === 'number' ? { [main]: stock } : stock)) {
      if (!byCode(this.warehouses, warehouse))
        refuse('NOT_FOUND', `There is no warehouse "${warehouse}".`, `stock.${warehouse}`);
      this.#levels.push({ variantId, warehouse, onHand, reserved: 0 });
    }
  }
}
