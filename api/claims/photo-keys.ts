import type { ClaimPhoto } from '../../shared/after-sale/messages.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';

// The key that a buyer gets is signed for one order, so a claim cannot name another's file.

/** Well within the day after which a photo that no claim has is deleted. */
const LIFETIME_MS = 12 * 3_600_000;

export function signPhotoKey({ keys }: Engine, orderId: string, photo: ClaimPhoto): string {
  const body = Buffer.from(JSON.stringify([photo, Date.now() + LIFETIME_MS])).toString('base64url');
  return `${body}.${keys.hash('claim photo', orderId, body)}`;
}

export function openPhotoKey({ keys }: Engine, orderId: string, key: string, field: string): ClaimPhoto {
  const [body = '', signature] = key.split('.');
  if (keys.hash(signature) !== keys.hash(keys.hash('claim photo', orderId, body)))
    refuse('NOT_FOUND', 'No such photo was uploaded for this order.', field);
  const [photo, expiresAt] = JSON.parse(Buffer.from(body, 'base64url').toString()) as [ClaimPhoto, number];
  return expiresAt > Date.now()
    ? photo
    : refuse('NOT_FOUND', 'This upload has expired. Send the photo again.', field);
}
