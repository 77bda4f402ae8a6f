import { ordinary } from './steps.js';

export async function housekeepingWorkflow(): Promise<void> {
  await ordinary.deleteExpiredRows();
}
