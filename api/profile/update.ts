import type { CommandInput } from '../../shared/commands/messages.js';
import type { Context } from '../context.js';
import { dropFile } from '../files/uploads.js';
import { runCommand } from '../workflows.js';

export async function updateProfile(context: Context, change: CommandInput<'updateProfile'>): Promise<void> {
  const { droppedFile } = await runCommand(context, 'updateProfile', change);
  if (droppedFile) await dropFile(context.engine, droppedFile);
}
