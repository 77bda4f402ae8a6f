import { ordinary } from '../steps.js';

/** Started with a delay, as the file is uploaded. */
export async function expireUploadWorkflow(key: string): Promise<void> {
  await ordinary.deleteFile(key);
}
