import type { ProductStatus } from '$graphql';
import type { Tone } from '$lib/types';

export const STATUS_TONES: Record<ProductStatus, Tone> = {
  active: 'success',
  unlisted: 'info',
  disabled: 'neutral',
};

export function statusOf({ enabled, listed }: { enabled: boolean; listed: boolean }): ProductStatus {
  if (!enabled) return 'disabled';
  return listed ? 'active' : 'unlisted';
}
