import { messageOf } from '../errors.js';
import { SetupError } from '../setup-error.js';

/** What keeps a process from starting with an extension. `doing` names the step and the extension. */
export const faultyExtension = (doing: string, cause: unknown): SetupError =>
  new SetupError(`Cannot ${doing}: ${messageOf(cause)} Mend or remove it.`);
