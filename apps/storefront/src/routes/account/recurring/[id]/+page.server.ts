import type { RequestEvent } from '@sveltejs/kit';
import {
  CancelRecurringDocument,
  PauseRecurringDocument,
  ResumeRecurringDocument,
  SkipRecurringDocument,
} from '$graphql';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';
import { recurringPath } from '../recurring';
import { loadChoices, loadRecurring } from '../recurring.server';

export async function load(event) {
  const recurring = await loadRecurring(event);
  return { recurring, choices: await loadChoices(event, recurring.purchase) };
}

const send =
  (operation: typeof SkipRecurringDocument, done: 'paused' | 'resumed' | 'skipped' | 'cancelled') =>
  async (event: RequestEvent) => {
    const [form, id] = [await readForm(event), event.params.id!];
    // With the date that the buyer saw, a repeat skips no second one.
    const { result } = await ask(event, operation, { id, date: form.optional('date') });
    return finish(form, result, recurringPath(id), done);
  };

export const actions = {
  pause: send(PauseRecurringDocument, 'paused'),
  resume: send(ResumeRecurringDocument, 'resumed'),
  skip: send(SkipRecurringDocument, 'skipped'),
  cancel: send(CancelRecurringDocument, 'cancelled'),
};
