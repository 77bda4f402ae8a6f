import assert from 'node:assert/strict';
import { parcelOf } from '../../shared/shipping/parcel.js';

describe('a parcel', () => {
  const tube = { weightGrams: 500, lengthMm: 50.8, widthMm: 508, heightMm: 50.8 };

  it('holds the longest unit and the volume of all, and never weighs nothing', () => {
    assert.deepEqual(parcelOf([{ ...tube, quantity: 1 }]), {
      pounds: 1.11,
      inches: { length: 20, width: 2, height: 2 },
    });
    assert.deepEqual(parcelOf([{ ...tube, quantity: 9 }]).inches, { length: 20, width: 6, height: 6 });
    assert.deepEqual(parcelOf([{ weightGrams: 0, quantity: 3 }]), { pounds: 0.01 });
  });
});
