import { upload } from '../../import/helpers.js';
import { ofType } from './steps.js';

const warning = (category) => ({
  code: category,
  conditions: [{ type: 'product_category', category }],
  enforce: ['warn_only'],
});

/** Starts a workflow itself, where a schedule or a timer otherwise would. */
const started =
  (type, id, ...args) =>
  async ({ temporal, taskQueue }) => {
    await temporal.workflow.execute(type, { taskQueue, workflowId: id, args });
    return { id };
  };

export const UPKEEP_PATHS = {
  'search-upkeep': started('searchUpkeepWorkflow', 'search-upkeep'),
  'search-indexing': started('searchIndexingWorkflow', 'search-indexing'),
  'upload-expired': async (store) =>
    started('expireUploadWorkflow', 'upload-expired', await upload(store.owner, 'SKU,Price\n'))(store),
  'command-with-rule': ofType('commandWorkflow', ({ owner }) =>
    owner.apply({ complianceRules: [warning('wine')] }),
  ),
  'compliance-rebuild': ofType('complianceRebuildWorkflow', ({ owner }) =>
    owner.apply({ complianceRules: [warning('beer')] }),
  ),
  'nightly-rebuild': started('nightlyRebuildWorkflow', 'nightly-rebuild'),
  'rate-counted': started('countRateWorkflow', 'rate', {
    id: 'one',
    counters: [{ key: 'one', what: 'calls', most: 1, minutes: 1 }],
  }),
  housekeeping: started('housekeepingWorkflow', 'housekeeping'),
};
