import type { CommandInput } from '../../shared/commands/messages.js';
import { requireSignIn } from '../access.js';
import type { Context } from '../context.js';
import { apiError } from '../errors.js';
import { dropFile } from '../files/uploads.js';
import { runCommand } from '../workflows.js';

/** Gives the caller's id. */
export function requireStaff({ caller }: Context): string {
  requireSignIn(caller);
  if (caller.kind !== 'staff') throw apiError('FORBIDDEN', 'This is only for staff.');
  return caller.userId;
}

export async function updateProfile(context: Context, change: CommandInput<'updateProfile'>): Promise<void> {
  const { droppedFile } = await runCommand(context, 'updateProfile', change);
  if (droppedFile) await dropFile(context.engine, droppedFile);
}
