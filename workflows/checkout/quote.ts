import type { QuoteRequest, QuoteWithOptions } from '../../shared/checkout/messages.js';
import type { Outcome } from '../../shared/problems.js';
import { local } from '../steps.js';

/** A workflow although it writes nothing, because carriers and tax services may be asked. */
export async function quoteWorkflow(request: QuoteRequest): Promise<Outcome<QuoteWithOptions>> {
  return local.previewQuote(request);
}
