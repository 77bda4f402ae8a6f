/** Each kind of needs-attention item, with what staff should do about it. */
export const REMEDIES = {
  outcome_unknown:
    "Check that the gateway is reachable and the method's credentials are right. Pawl keeps asking, and closes this item once it has an answer.",
  reversal_delayed:
    'Check that the gateway is reachable, and how the payment stands there. Pawl keeps trying, and closes this item once the money is back.',
  reversal_failed:
    "Mend what the gateway reports and refund the order or the charge again, or return the money in the gateway's own portal. Then resolve this item if it is still open.",
  authorization_expiring:
    'Capture the order before the authorization lapses, or cancel it. After that it cannot be funded any more.',
  order_unfunded:
    'Do not ship yet. While the payment is authorized, capture again. Otherwise cancel the order and place it anew; or, where goods have left, charge a saved card and resolve this item.',
  review_overdue:
    "Read the order's fraud filters, and release the hold or cancel the order. The gateway may let the payment lapse otherwise.",
  replacement_not_placed:
    'Tell the buyer. Once the goods can be sold, create an order for them that their store credit pays. Then resolve this item.',
  refund_owed: 'Return the money by hand, and record that refund on the order, which closes this item.',
  commission_failed:
    "Mend the extension that calculates commission; the worker's log has its error. Pawl keeps trying, and closes this item once it has an answer.",
  extension_stuck:
    'An extension could not finish its work on this order. Do what its message says, and then resolve this item.',
  fraud_after_shipment:
    "Read the order's fraud verdicts. Ship nothing more, and have the carrier stop the parcel if you agree with them. Then resolve this item.",
  fraud_report_failed:
    "Mend the fraud extension's settings and give the order the same mark again, or report it in the vendor's own portal and resolve this item.",
  card_not_deleted:
    'Check that the gateway is reachable. Pawl keeps trying, and closes this item once the card is gone.',
  gateway_difference:
    "Compare the transaction in the gateway's own portal with the order, put right whichever is wrong, and then resolve this item.",
  not_reconciled:
    "Run the payment method's connection test, and mend what it reports. The next run takes this item off the list.",
} as const;

export type AttentionKind = keyof typeof REMEDIES;
