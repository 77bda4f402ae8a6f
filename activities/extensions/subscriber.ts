import { byCode, type ActiveChannel } from '../../shared/db/store-settings.js';
import type { EventType } from '../../shared/events/types.js';
import { extensionWorkflowId, qualified, type ExtensionRun } from '../../shared/extension-runs.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { Subscriber } from '../events/subscriber.js';
import { startOnce } from '../start-once.js';

/** The workflow types that such an event starts in the channel. */
const workflowsFor = ({ extensions, logger }: Engine, channel: ActiveChannel, type: EventType): string[] =>
  extensions.flatMap(({ manifest: { name }, subscriptions }) => {
    const subscription = subscriptions?.[type];
    const config = channel.extensions.get(name);
    if (!subscription || !config) return [];
    try {
      return !subscription.when || subscription.when(config) ? [qualified(name, subscription.workflow)] : [];
    } catch (err) {
      // It must not fail the order that caused the event.
      logger.error({ err, extension: name, type }, "A subscription's filter failed");
      return [];
    }
  });

export const extensionSubscriber: Subscriber = {
  wants: ({ engine, channel }, type) => workflowsFor(engine, channel, type).length > 0,

  async take(engine, events) {
    const { channels } = await engine.settings.current(engine.db);
    for (const event of events) {
      const run: ExtensionRun = { origin: { channel: event.channel }, input: event };
      for (const type of workflowsFor(engine, byCode(channels, event.channel)!, event.type)) {
        await startOnce(engine, type, {
          workflowId: extensionWorkflowId(type, run.origin, event.id),
          args: [run],
        });
      }
    }
  },
};
