import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { allowedAddressesOf, PrivateAddressError } from '../../shared/webhooks/addresses.js';
import type { WebhookChange } from '../../shared/webhooks/input.js';

const DNS_TIMEOUT_MS = 3000;

/** Refuses a private address, and encrypts the secret. A name that does not resolve yet is left to each delivery. */
export async function prepareWebhook({ config, keys }: Engine, change: WebhookChange): Promise<void> {
  if (change.url) {
    const signal = AbortSignal.timeout(DNS_TIMEOUT_MS);
    await allowedAddressesOf(change.url, config.PAWL_WEBHOOK_ALLOWED_NETWORKS, signal).catch(
      (error: unknown) => {
        if (error instanceof PrivateAddressError) refuse('NOT_ALLOWED', error.message, 'url');
      },
    );
  }
  change.secret &&= keys.sealText(change.secret);
}
