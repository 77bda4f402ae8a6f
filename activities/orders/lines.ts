import type { QuotedLine } from '../../shared/checkout/types.js';
import type { Db } from '../../shared/db/database.js';
import { OrderLine } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';

export const writeLines = (tx: Db, orderId: string, lines: QuotedLine[]): Promise<void> =>
  saveRows(
    tx,
    OrderLine,
    lines.map(({ variantId, sku, name, quantity, unitPrice, discount, taxLines }, position) => ({
      orderId,
      position,
      variantId,
      sku,
      name,
      quantity,
      unitPrice,
      discount,
      taxLines,
    })),
  );
