import { globalHandlers } from '@temporalio/worker/lib/workflow/vm-shared.js';

// Or the SDK would take a stack trace for each promise, and unmap those of failed assertions.
globalHandlers.installed = true;

/**
 * Worker options that halve a store's start: workflows run in their usual sandbox, but on the test's own thread.
 * The built command, which other tests run, gives them a thread of their own.
 */
export const SAME_THREAD = { debugMode: true };
