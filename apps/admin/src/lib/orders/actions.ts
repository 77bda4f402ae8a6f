import Ban from '@lucide/svelte/icons/ban';
import Banknote from '@lucide/svelte/icons/banknote';
import Check from '@lucide/svelte/icons/check';
import CreditCard from '@lucide/svelte/icons/credit-card';
import Flag from '@lucide/svelte/icons/flag';
import HandCoins from '@lucide/svelte/icons/hand-coins';
import PackageOpen from '@lucide/svelte/icons/package-open';
import PackageX from '@lucide/svelte/icons/package-x';
import Pencil from '@lucide/svelte/icons/pencil';
import ShieldCheck from '@lucide/svelte/icons/shield-check';
import Truck from '@lucide/svelte/icons/truck';
import Undo2 from '@lucide/svelte/icons/undo-2';
import X from '@lucide/svelte/icons/x';
import { invalidateAll } from '$app/navigation';
import type { Problem } from '$lib/api';
import { createForm } from '$lib/forms';
import { keyedSender } from '$lib/idempotency';
import { orderPath } from '$lib/paths';

/** Those in an order's `actions`, and the last three, which the API does not list there. */
export const ACTIONS = {
  releaseFraudHold: { label: 'Release fraud hold', icon: ShieldCheck },
  approve: { label: 'Approve', icon: Check },
  deny: { label: 'Deny', icon: X },
  modify: { label: 'Edit', icon: Pencil },
  capture: { label: 'Capture', icon: CreditCard },
  fulfill: { label: 'Fulfil', icon: Truck },
  refund: { label: 'Refund', icon: Undo2 },
  recordPayment: { label: 'Record payment', icon: Banknote },
  recordRefund: { label: 'Record refund', icon: HandCoins },
  cancel: { label: 'Cancel order', icon: Ban },
  claim: { label: 'Enter a claim', icon: PackageX },
  return: { label: 'Enter a return', icon: PackageOpen },
  mark: { label: 'Mark for fraud', icon: Flag },
};
export type Action = keyof typeof ACTIONS;

/** The order's page with the action's form open. */
export const actionPath = (orderId: string, action: Action) => `${orderPath(orderId)}?do=${action}`;

/** The form of a dialog that is rendered anew for each opening, and so starts open. */
export function actionForm<Values extends object>(options: {
  values: () => Values;
  submit(values: Values, idempotencyKey: string): Promise<{ problems: Problem[] }> | { problems: Problem[] };
  success: string;
}) {
  const send = keyedSender();
  const form = createForm<Values, { problems: Problem[] }>({
    ...options,
    async submit(values) {
      const result = await send(async (key) => options.submit(values, key));
      // A refusal can change the order too: a release that the bank declines cancels it.
      if (result.problems.length > 0) await invalidateAll();
      return result;
    },
  });
  form.open();
  return form;
}
