import CirclePlus from '@lucide/svelte/icons/circle-plus';
import CreditCard from '@lucide/svelte/icons/credit-card';
import PlugZap from '@lucide/svelte/icons/plug-zap';
import Puzzle from '@lucide/svelte/icons/puzzle';
import RefreshCw from '@lucide/svelte/icons/refresh-cw';
import ShieldAlert from '@lucide/svelte/icons/shield-alert';
import { ReconcileNowDocument, type AttentionFragment } from '$graphql';
import { mutate } from '$lib/api';
import type { MenuItem } from '$lib/components';
import { act, toast } from '$lib/feedback.svelte';
import { plural } from '$lib/format';
import { accountPath, newOrderPath, orderPath } from '$lib/paths';
import { can } from '$lib/session';
import { actionPath, ACTIONS, type Action } from './actions';

const TEST_GATEWAY: MenuItem = {
  label: 'Test the gateway',
  icon: PlugZap,
  href: '/settings/payment-methods',
  permission: 'settings.view',
};
const EXTENSIONS: MenuItem = {
  label: 'Extension settings',
  icon: Puzzle,
  href: '/settings/extensions',
  permission: 'settings.view',
};
const RECONCILE: MenuItem = {
  label: 'Reconcile now',
  icon: RefreshCw,
  async onclick() {
    const result = await act(() => mutate(ReconcileNowDocument));
    if (result)
      toast.success(
        `Compared ${plural(result.checked ?? 0, 'transaction')}, and found ${plural(result.differences ?? 0, 'difference')}`,
      );
  },
};

/** By kind: what is done elsewhere than on the item's order. */
const IN_SETTINGS: Record<string, MenuItem[]> = {
  outcome_unknown: [TEST_GATEWAY],
  reversal_delayed: [TEST_GATEWAY, RECONCILE],
  reversal_failed: [TEST_GATEWAY],
  card_not_deleted: [TEST_GATEWAY],
  not_reconciled: [TEST_GATEWAY, RECONCILE],
  gateway_difference: [RECONCILE],
  commission_failed: [EXTENSIONS],
  extension_stuck: [EXTENSIONS],
  fraud_report_failed: [EXTENSIONS],
};

function onOrder({ id, email, account, actions }: NonNullable<AttentionFragment['order']>) {
  const open = (action: Action): MenuItem => ({
    ...ACTIONS[action],
    href: actionPath(id, action),
    hidden: !actions.includes(action),
  });
  const chargeCard: MenuItem = {
    label: 'Charge a saved card',
    icon: CreditCard,
    href: `${accountPath(account ?? '')}?tab=cards`,
    permission: 'payments.capture',
    hidden: !account || !can('customers.view'),
  };
  const remedies: Record<string, MenuItem[]> = {
    reversal_failed: [open('refund')],
    authorization_expiring: [open('capture'), open('cancel')],
    order_unfunded: [open('capture'), chargeCard, open('cancel')],
    review_overdue: [open('releaseFraudHold'), open('cancel')],
    refund_owed: [open('recordRefund')],
    fraud_report_failed: [{ ...open('mark'), label: 'Mark again', hidden: !can('orders.mark_fraud') }],
    fraud_after_shipment: [{ label: 'Read the verdicts', icon: ShieldAlert, href: `${orderPath(id)}#fraud` }],
    replacement_not_placed: [
      {
        label: 'Create the order',
        icon: CirclePlus,
        href: newOrderPath({ email, account: account ?? '', useStoreCredit: 'true' }),
        permission: 'orders.create',
      },
    ],
  };
  return remedies;
}

/** What this user can do about the item. */
export const remediesFor = ({ kind, order }: AttentionFragment): MenuItem[] =>
  [...((order && onOrder(order)[kind]) ?? []), ...(IN_SETTINGS[kind] ?? [])].filter(
    ({ hidden, permission }) => !hidden && can(permission),
  );
