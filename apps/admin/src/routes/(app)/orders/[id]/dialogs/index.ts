import type { Component } from 'svelte';
import type { Action } from '$lib/orders/actions';
import DecideDialog from '$lib/orders/DecideDialog.svelte';
import type { Order } from '../order';
import Cancel from './Cancel.svelte';
import Capture from './Capture.svelte';
import Claim from './Claim.svelte';
import Edit from './Edit.svelte';
import Fulfill from './Fulfill.svelte';
import Mark from './Mark.svelte';
import Offline from './Offline.svelte';
import Refund from './Refund.svelte';
import Release from './Release.svelte';
import Return from './Return.svelte';

export const DIALOGS: Record<Action, Component<{ order: Order; action: Action }>> = {
  releaseFraudHold: Release,
  approve: DecideDialog,
  deny: DecideDialog,
  modify: Edit,
  capture: Capture,
  fulfill: Fulfill,
  refund: Refund,
  recordPayment: Offline,
  recordRefund: Offline,
  cancel: Cancel,
  claim: Claim,
  return: Return,
  mark: Mark,
};
