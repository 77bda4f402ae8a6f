import { cancellationSignal } from '@temporalio/activity';
import { sqlOn } from '../../shared/db/database.js';
import { qualified, type ExtensionRun, type Origin } from '../../shared/extension-runs.js';
import { extensionContext } from '../../shared/extensions/call-context.js';
import { secretKeys } from '../../shared/extensions/config.js';
import type { Extension } from '../../shared/extensions/definition.js';
import { textsIn } from '../../shared/extensions/hide-secrets.js';
import type { Activity, ActivityContext } from '../../shared/extensions/work.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';

/** A failure is kept in the history, and a vendor's SDK may have put its credentials in the message. */
function hideSecrets(thrown: unknown, secrets: string[]): void {
  const hidden = (text: string) =>
    secrets.reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text);
  const seen = new Set<Error>();
  for (let error = thrown; error instanceof Error && !seen.has(error); error = error.cause) {
    seen.add(error);
    for (const key of ['stack', 'message'] as const)
      Reflect.defineProperty(error, key, { value: hidden(error[key] ?? ''), writable: true });
  }
}

/** Read anew for each try, so settings travel in no history, and a mended key takes effect at once. */
async function activityContext(engine: Engine, extension: string, origin: Origin): Promise<ActivityContext> {
  return {
    ...extensionContext(await openScope(engine, origin.channel), extension),
    transaction: (work) => engine.db.transactional((tx) => work(sqlOn(tx))),
    signal: cancellationSignal(),
  };
}

const withContext =
  (engine: Engine, { manifest }: Extension, activity: Activity) =>
  async ({ origin, input }: ExtensionRun): Promise<unknown> => {
    const context = await activityContext(engine, manifest.name, origin);
    try {
      return await activity(input as never, context);
    } catch (error) {
      const keys = manifest.config_schema ? secretKeys(manifest.config_schema) : [];
      hideSecrets(error, textsIn(keys.map((key) => context.config[key])).filter(Boolean));
      throw error;
    }
  };

/** The activities that extensions bring, under their Temporal types. */
export const activitiesOfExtensions = (engine: Engine) =>
  Object.fromEntries(
    engine.extensions.flatMap((extension) =>
      Object.entries(extension.activities ?? {}).map(
        ([name, activity]) =>
          [qualified(extension.manifest.name, name), withContext(engine, extension, activity)] as const,
      ),
    ),
  );
