import type { EventType, StoreEvent } from '../../shared/events/types.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { Scope } from '../../shared/runtime/scope.js';

export interface Subscriber {
  /** Asked on the checkout's path, so it looks only at the settings in memory. */
  wants(scope: Scope, type: EventType): boolean;
  /**
   * Stores what it will do about the events, and starts the workflows that do it. It may be given an event again,
   * also among others. It throws only for an outage, since that holds up every later event.
   */
  take(engine: Engine, events: StoreEvent[]): Promise<void>;
}
