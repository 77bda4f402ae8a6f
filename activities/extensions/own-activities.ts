import { cancellationSignal } from '@temporalio/activity';
import { sqlOn } from '../../shared/db/database.js';
import { qualified, type ExtensionRun } from '../../shared/extension-runs.js';
import { extensionContext } from '../../shared/extensions/call-context.js';
import type { Extension } from '../../shared/extensions/definition.js';
import { hideInError, secretsIn } from '../../shared/extensions/hide-secrets.js';
import type { Activity, ActivityContext } from '../../shared/extensions/work.js';
import { giveFraudVerdict } from '../../shared/fraud/give-verdict.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope, type Scope } from '../../shared/runtime/scope.js';
import { ordersFor } from './orders.js';

const providerSecrets = ({ engine, settings }: Scope): string[] =>
  settings.shippingProviders.flatMap(({ carrierCode: name, config }) => {
    const carrier = engine.strategies.resolve('shippingCarrier', { name });
    return secretsIn(carrier?.config, config);
  });

/** Read anew for each try, so settings travel in no history, and a mended key takes effect at once. */
function activityContext(scope: Scope, extension: string): ActivityContext {
  return {
    ...extensionContext(scope, extension),
    orders: ordersFor(scope, extension),
    transaction: (work) => scope.db.transactional((tx) => work(sqlOn(tx))),
    giveFraudVerdict: (orderId, verdict) => giveFraudVerdict(scope.engine, extension, orderId, verdict),
    signal: cancellationSignal(),
  };
}

const withContext =
  (engine: Engine, { manifest }: Extension, activity: Activity) =>
  async ({ origin, input }: ExtensionRun): Promise<unknown> => {
    const scope = await openScope(engine, origin.channel);
    const context = activityContext(scope, manifest.name);
    try {
      return await activity(input as never, context);
    } catch (error) {
      throw hideInError(error, [
        ...secretsIn(manifest.config_schema, context.config),
        ...providerSecrets(scope),
      ]);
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
