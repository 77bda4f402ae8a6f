import { channelCode, continueAsNew, proxyActivities, startWorkflow, type StoreEvent } from 'pawl/workflow';
import type { activities } from './activities.js';

const steps = proxyActivities<typeof activities>({ retry: { initialInterval: '10ms', maximumAttempts: 2 } });

export const ask = (path: string) => steps.askVendor(path);
export const note = (text: string) => steps.note(text);
export const measure = (sealed: string) => steps.measure(sealed);
export const blab = () => steps.blab();
export const poll = () => steps.note('polled');
export const register = ({ order }: StoreEvent<'order.placed'>) => steps.note(`order ${order!.number}`);

/** It has the name of one of the core's. */
export async function commandWorkflow(started: boolean[]) {
  const all = [...started, await startWorkflow('note', 'child', { id: 'child' })];
  return all.length < 2 ? continueAsNew(all) : `${channelCode()} ${all.join()}`;
}
