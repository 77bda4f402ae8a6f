import { sealConfig, secretKeys } from '../../shared/extensions/config.js';
import type { Extension } from '../../shared/extensions/definition.js';
import { isStorable, NOT_STORABLE } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { refuse } from '../../shared/problems.js';
import type { Settings } from '../../shared/strategies/context.js';
import type { Context } from '../context.js';
import { runCommand } from '../workflows.js';

/** The audit log must be able to hold it, whatever the extension's own schema lets through. */
function assertStorable(value: unknown, path: string[] = []): void {
  if (typeof value === 'string' && !isStorable(value))
    refuse('INVALID_INPUT', NOT_STORABLE, path.join('.') || undefined);
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    assertStorable(key, path);
    assertStorable(inner, [...path, key]);
  }
}

export function runExtensionCommand(
  context: Context,
  { manifest: { name: extension }, commands = {} }: Extension,
  command: string,
  given: unknown,
): Promise<object | void> {
  if (!Object.hasOwn(commands, command)) throw new Error(`${extension} has no command ${command}`);
  const schema = commands[command]!.input;
  // The worker gets the input as JSON and parses it itself, because a schema's output need not survive the trip.
  const input = JSON.parse(JSON.stringify(given ?? {})) as Settings;
  parseInput(schema.strict(), input);
  assertStorable(input);

  const hidden = secretKeys(schema);
  const part = (isSecret: boolean) =>
    Object.fromEntries(Object.entries(input).filter(([key]) => hidden.includes(key) === isSecret));
  const message = {
    extension,
    command,
    channel: context.channel.code,
    values: part(false),
    secrets: sealConfig(part(true), context.engine.keys),
  };
  return runCommand(context, 'runExtensionCommand', message, `${extension}.${command}`);
}
