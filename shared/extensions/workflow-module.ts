import { qualified } from '../extension-runs.js';
import type { Extension } from './definition.js';
import { faultyExtension } from './faulty.js';

/** The Temporal type of one of the extension's workflows. One that no worker has would wait for ever, so it throws. */
export async function workflowTypeOf({ manifest, workflows }: Extension, name: string): Promise<string> {
  const exported = (workflows ? await import(workflows.href) : {}) as Record<string, unknown>;
  if (!Object.hasOwn(exported, name) || typeof exported[name] !== 'function')
    throw new Error(`${manifest.name} has no workflow ${name}.`);
  return qualified(manifest.name, name);
}

export async function assertWorkflowsExist(extensions: Extension[]): Promise<void> {
  for (const extension of extensions) {
    const { manifest, schedules = {}, subscriptions = {} } = extension;
    for (const { workflow } of [...Object.values(schedules), ...Object.values(subscriptions)]) {
      await workflowTypeOf(extension, workflow).catch((error: unknown) => {
        throw faultyExtension(`load the workflows of the extension ${manifest.name}`, error);
      });
    }
  }
}
