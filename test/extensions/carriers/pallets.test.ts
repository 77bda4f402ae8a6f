import assert from 'node:assert/strict';
import { config } from '../../../extensions/priority1/config.js';
import { palletsFor } from '../../../extensions/priority1/pallets.js';

describe('pallets', () => {
  const goods = (quantity, pounds, [length, width, height] = [], traits = {}) => ({
    quantity,
    traits,
    weightGrams: pounds * 453.59237,
    lengthMm: length * 25.4,
    widthMm: width * 25.4,
    heightMm: height * 25.4,
  });
  const packed = (items, settings) =>
    palletsFor(items, config.parse({ api_key: 'key', origin_postal_code: '72201', ...settings }))?.map(
      ({ pieces, freightClass, totalWeight, length, width, height }) =>
        `${pieces} of ${freightClass}, ${totalWeight} lb, ${length}x${width}x${height}`,
    );

  it('split by height, and take the highest valid class on them', () => {
    const items = [
      goods(20, 10, [24, 20, 20], { ltl_freight_class: '71' }),
      goods(1, 10, [24, 20, 20], { 'LTL Freight Class': '125.0' }),
    ];
    assert.deepEqual(packed(items), ['17 of 125, 215 lb, 48x40x90', '4 of 70, 85 lb, 48x40x25']);
  });

  it('give an overhanging unit its own only by product dimensions', () => {
    const items = [goods(2, 100, [30, 96, 10]), goods(1, 50, [40, 48, 10])];
    assert.deepEqual(packed(items), ['3 of 70, 295 lb, 48x40x45']);
    assert.deepEqual(packed(items, { pallet_mode: 'per_product_dims' }), [
      '1 of 70, 145 lb, 96x40x15',
      '1 of 70, 145 lb, 96x40x15',
      '1 of 70, 95 lb, 48x40x15',
    ]);
  });

  it('keep to the least weight and height, carry a unit that is too heavy, and end at a trailer', () => {
    assert.deepEqual(packed([goods(1, 10)], { pallet_min_weight: 200, pallet_min_height: 30 }), [
      '1 of 70, 200 lb, 48x40x30',
    ]);
    assert.deepEqual(packed([goods(1, 3000)]), ['1 of 70, 3045 lb, 48x40x48']);
    assert.equal(packed([goods(1_000_000, 100)]), undefined);
  });
});
