import { randomUUID } from 'node:crypto';
import type { Db } from '../../shared/db/database.js';
import { StockLevel, Variant, Warehouse, type Product } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { byCode, defaultOf } from '../../shared/db/store-settings.js';
import { refuse } from '../../shared/problems.js';
import type { ProductChange, VariantChange } from '../../shared/store/catalog-input.js';
import { assertPeriod, dateOf, mergedTexts, patched } from '../store/patch.js';
import { PriceBatch } from './price-batch.js';

const NEW_VARIANT = {
  name: undefined,
  enabled: true,
  trackStock: false,
  requiresShipping: true,
  weightGrams: 0,
  lengthMm: undefined,
  widthMm: undefined,
  heightMm: undefined,
  traits: {},
  saleStartsAt: undefined,
  saleEndsAt: undefined,
};

/** Gathers changes to variants, with their prices and stock, and writes them together. */
export class VariantBatch {
  readonly #stored: Map<string, Variant>;
  readonly #nextPosition = new Map<string, number>();
  readonly #variants: Variant[] = [];
  readonly #levels: StockLevel[] = [];

  private constructor(
    stored: Variant[],
    private readonly warehouses: Warehouse[],
    private readonly prices: PriceBatch,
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
    return new VariantBatch(
      stored,
      await tx.findAll(Warehouse),
      await PriceBatch.load(tx, stored, defaultCurrency),
    );
  }

  add(productId: string, given: VariantChange): void {
    const { price, prices, salePrice, salePrices, tiers, stock, ...change } = given;
    const stored = this.#stored.get(change.sku) ?? this.#draft(productId, change.sku);
    if (stored.productId !== productId)
      refuse('INVALID_INPUT', `Another product has the SKU "${change.sku}".`, 'sku');
    const variant = patched(stored, {
      ...change,
      trackStock: change.trackStock ?? (stock === undefined ? undefined : stock !== null),
      traits: mergedTexts(stored.traits, change.traits),
      saleStartsAt: dateOf(change.saleStartsAt),
      saleEndsAt: dateOf(change.saleEndsAt),
    });
    assertPeriod(variant.saleStartsAt, variant.saleEndsAt, 'saleEndsAt');
    this.#variants.push(variant);

    this.prices.change(stored.id, { price, prices, salePrice, salePrices, tiers });
    if (stock !== undefined && stock !== null) this.#setStock(stored.id, stock);
  }

  async save(tx: Db): Promise<void> {
    // Leaving the SKU out keeps the row lock light, so that checkouts are not held up.
    const update = Object.keys(NEW_VARIANT) as Array<keyof Variant>;
    await saveRows(tx, Variant, this.#variants, { update });
    await this.prices.save(tx);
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

  #setStock(variantId: string, stock: number | Record<string, number>): void {
    const main = defaultOf(this.warehouses).code;
    for (const [warehouse, onHand] of Object.entries(typeof stock === 'number' ? { [main]: stock } : stock)) {
      if (!byCode(this.warehouses, warehouse))
        refuse('NOT_FOUND', `There is no warehouse "${warehouse}".`, `stock.${warehouse}`);
      this.#levels.push({ variantId, warehouse, onHand, reserved: 0 });
    }
  }
}
