import { EventEmitter } from 'node:events';
import type { Client } from '@temporalio/client';

/**
 * Shortcuts between the parts of one process, each of which saves a trip through Temporal. Nothing depends on them:
 * whoever waits here also reads the rows, which is how they hear of what another process did.
 */
export class Nearby {
  /** The client of this process's worker, if it has one. A workflow that it starts can run here at once. */
  worker?: Client;
  readonly #news = new EventEmitter().setMaxListeners(0);

  /** Says that the rows of this workflow have something new. */
  tell(workflowId: string): void {
    this.#news.emit(workflowId);
  }

  /** Resolves at the next news of the workflow, or after `ms`. */
  wait(workflowId: string, ms: number): Promise<void> {
    return new Promise((resolve) => {
      const end = () => {
        clearTimeout(timer);
        this.#news.off(workflowId, end);
        resolve();
      };
      const timer = setTimeout(end, ms);
      this.#news.on(workflowId, end);
    });
  }
}
