import type { Outcome } from '../../shared/problems.js';
import { ordinary } from '../steps.js';

export async function testConnectionWorkflow(route: {
  method: string;
  channel: string;
}): Promise<Outcome<{ ok: boolean; message: string }>> {
  return { value: await ordinary.testConnection(route) };
}
