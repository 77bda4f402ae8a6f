import { qualified, type ExtensionRun, type Origin } from '../../shared/extension-runs.js';
import type { Outcome } from '../../shared/problems.js';
import { problemsOf } from '../refusals.js';

// Each workflow has its own copy of every module, so this belongs to one run.
let current: { extension: string; origin: Origin } | undefined;

export function currentRun() {
  if (!current) throw new Error("This can be called only within an extension's workflow");
  return current;
}

const asWorkflow =
  (extension: string, workflow: (input: unknown) => unknown) =>
  async ({ origin, input }: ExtensionRun): Promise<Outcome<unknown>> => {
    current = { extension, origin };
    try {
      return { value: await workflow(input) };
    } catch (error) {
      const problems = problemsOf(error);
      if (!problems) throw error;
      return { problems };
    }
  };

/** Each function that the module exports, under its Temporal type. The bundle's entry calls this. */
export const workflowsOf = (extension: string, exported: Record<string, unknown>) =>
  Object.fromEntries(
    Object.entries(exported)
      .filter((entry): entry is [string, (input: unknown) => unknown] => typeof entry[1] === 'function')
      .map(([name, workflow]) => [qualified(extension, name), asWorkflow(extension, workflow)]),
  );
