import { callContext } from '../../shared/extensions/call-context.js';
import { openConfig } from '../../shared/extensions/config.js';
import { parseInput } from '../../shared/input/parse.js';
import { refuse } from '../../shared/problems.js';
import { openScope } from '../../shared/runtime/scope.js';
import type { Handler } from '../commands/context.js';

export const runExtensionCommand: Handler<'runExtensionCommand'> = async (
  { engine, tx, caller },
  { extension, command: name, channel, values, secrets },
) => {
  // It may have been switched off since the API looked, and this worker may have another version of it.
  const context = callContext(await openScope(engine, channel, tx), caller, extension);
  const command =
    engine.extensions.find(({ manifest }) => manifest.name === extension)?.commands?.[name] ??
    refuse('EXTENSION_FAILED', `The worker's version of ${extension} has no command ${name}.`);
  const input = parseInput(command.input, { ...values, ...openConfig(secrets, engine.keys) });
  return command.run(input, context);
};
