import type { ClaimPhoto } from '../../shared/after-sale/messages.js';
import { HOUR_MS } from '../../shared/durations.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';

// The key that a buyer gets is sealed for one order, so a claim cannot name another's file.

/** Well within the day after which a photo that no claim has is deleted. */
const LIFETIME_MS = 12 * HOUR_MS;

const purposeOf = (orderId: string) => `claim photo ${orderId}`;

export const signPhotoKey = ({ keys }: Engine, orderId: string, photo: ClaimPhoto): string =>
  keys.sealToken(purposeOf(orderId), [photo, Date.now() + LIFETIME_MS]);

export function openPhotoKey({ keys }: Engine, orderId: string, key: string, field: string): ClaimPhoto {
  const [photo, expiresAt] =
    keys.openToken<[ClaimPhoto, number]>(purposeOf(orderId), key) ??
    refuse('NOT_FOUND', 'No such photo was uploaded for this order.', field);
  return expiresAt > Date.now()
    ? photo
    : refuse('NOT_FOUND', 'This upload has expired. Send the photo again.', field);
}
