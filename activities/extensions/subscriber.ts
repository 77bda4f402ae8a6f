import { byCode } from '../../shared/db/store-settings.js';
import type { EventType } from '../../shared/events/types.js';
import { extensionWorkflowId, qualified, type ExtensionRun } from '../../shared/extension-runs.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { providerAccess } from '../../shared/shipping/providers.js';
import type { Subscriber } from '../events/subscriber.js';
import { startOnce } from '../start-once.js';

/** The workflow types that such an event starts in the channel. */
const workflowsFor = ({ engine, settings, channel }: Omit<Scope, 'db'>, type: EventType): string[] =>
  engine.extensions.flatMap(({ manifest: { name }, subscriptions }) => {
    const subscription = subscriptions?.[type];
    const config = channel.extensions.get(name);
    if (!subscription || !config) return [];
    try {
      const isWanted =
        !subscription.when || subscription.when(config, providerAccess(engine, settings, channel, name));
      return isWanted ? [qualified(name, subscription.workflow)] : [];
    } catch (err) {
      // It must not fail the order that caused the event.
      engine.logger.error({ err, extension: name, type }, "A subscription's filter failed");
      return [];
    }
  });

export const extensionSubscriber: Subscriber = {
  wants: (scope, type) => workflowsFor(scope, type).length > 0,

  async take(engine, events) {
    const settings = await engine.settings.current(engine.db);
    for (const event of events) {
      const run: ExtensionRun = { origin: { channel: event.channel }, input: event };
      const channel = byCode(settings.channels, event.channel)!;
      for (const type of workflowsFor({ engine, settings, channel }, event.type)) {
        await startOnce(engine, type, {
          workflowId: extensionWorkflowId(type, run.origin, event.id),
          args: [run],
        });
      }
    }
  },
};
