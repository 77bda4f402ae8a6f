import type { NewCard } from '../../shared/cards/messages.js';
import type { Command } from '../../shared/commands/messages.js';
import type { Outcome } from '../../shared/problems.js';
import { problemsOf } from '../refusals.js';
import { local } from '../steps.js';
import { discardCard } from './discard.js';
import { keepCard } from './keep.js';

export async function saveCardWorkflow(card: NewCard): Promise<Outcome<unknown>> {
  try {
    await keepCard((steps) => steps.keepNewCard(card), 'token');
  } catch (error) {
    const problems = problemsOf(error);
    if (!problems) throw error;
    await discardCard(card.id);
    return { problems };
  }
  return local.saveNewCard(card);
}

/** An order that may still need the card keeps it at the gateway, and discards it when it is done. */
export async function deleteCardWorkflow(command: Command<'unsaveCard'>): Promise<Outcome<unknown>> {
  const outcome = await local.runCommand(command);
  if (!outcome.problems) await discardCard(command.input.id);
  return outcome;
}
