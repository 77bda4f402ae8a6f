import {
  allHandlersFinished,
  CancellationScope,
  condition,
  continueAsNew,
  isCancellation,
  proxyActivities,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import {
  importOpened,
  importProgress,
  type ImportProgress,
  type ImportRequest,
} from '../../shared/import/messages.js';
import { problem, unwrap, type Problem } from '../../shared/problems.js';
import { problemsOf } from '../refusals.js';
import { publishToIndex } from '../search/publish.js';
import { ORDINARY, ordinary } from '../steps.js';

const PAGES_PER_RUN = 50;

const slow = proxyActivities<Activities>({ ...ORDINARY, startToCloseTimeout: '30m' });

const stoppedBy = (error: unknown): Problem[] =>
  problemsOf(error) ?? [
    problem(
      'INTERRUPTED',
      `The import ${isCancellation(error) ? 'was cancelled' : 'met a fault, which has been logged'}. What was saved stays, and the file can be imported again.`,
    ),
  ];

/** Reads a file into pages, and saves them one after another. */
export async function importWorkflow(
  request: ImportRequest,
  progress: ImportProgress = { pagesDone: 0 },
): Promise<void> {
  let isOpen = progress.pages !== undefined;
  setHandler(importProgress, () => progress);
  setHandler(importOpened, (_nothing) => condition(() => isOpen).then(() => ({ value: null })));

  let problems: Problem[] = [];
  try {
    if (!isOpen) await CancellationScope.nonCancellable(() => ordinary.openImport(request));
    isOpen = true;
    progress.pages ??= unwrap(await slow.planImport(request));
    const pauseAt = Math.min(progress.pages, progress.pagesDone + PAGES_PER_RUN);
    while (progress.pagesDone < pauseAt && !workflowInfo().continueAsNewSuggested) {
      unwrap(await slow.saveImportPage(request, progress.pagesDone));
      progress.pagesDone++;
    }
  } catch (error) {
    problems = stoppedBy(error);
  }

  await CancellationScope.nonCancellable(() => condition(allHandlersFinished));
  if (problems.length === 0 && progress.pagesDone !== progress.pages)
    return continueAsNew<typeof importWorkflow>(request, progress);
  await CancellationScope.nonCancellable(publishToIndex);
  await CancellationScope.nonCancellable(() => ordinary.closeImport(request, problems));
}
