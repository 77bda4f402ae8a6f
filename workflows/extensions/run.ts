import { qualified, type ExtensionRun, type Origin } from '../../shared/extension-runs.js';
import type { Outcome } from '../../shared/problems.js';
import { problemsOf } from '../refusals.js';

// Each workflow has its own copy of this module, so this belongs to one run.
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

type Workflows = Record<string, unknown>;

/** The bundle's workflows by type. An extension's module is run only for a workflow of its own. */
export const withExtensions = (core: Workflows, loaders: Record<string, () => Workflows>): Workflows =>
  new Proxy<Workflows>(
    {},
    {
      get(_target, type) {
        if (typeof type !== 'string') return undefined;
        const extension = Object.keys(loaders).find((name) => type.startsWith(qualified(name, '')));
        if (!extension) return core[type];
        const workflow = loaders[extension]!()[type.slice(qualified(extension, '').length)];
        return typeof workflow === 'function'
          ? asWorkflow(extension, workflow as (input: unknown) => unknown)
          : undefined;
      },
    },
  );
