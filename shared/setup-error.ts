/** A fault that the operator can mend. The CLI prints its one-line message and no stack. */
export class SetupError extends Error {
  override name = 'SetupError';
}
