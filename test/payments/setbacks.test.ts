import { product } from '../support/fixtures.js';
import { concurrently, useAuthorizeNetStore } from './helpers.js';
import { lostReplyStories } from './lost-reply-stories.js';
import { reversalStories } from './reversal-stories.js';

describe('a gateway that loses replies, or cannot return money at once', () => {
  const store = useAuthorizeNetStore({
    products: [product('KEG', '82.50'), product('VAT', '120.00'), product('TAP', '15.00', { stock: 10 })],
  });

  concurrently({ ...lostReplyStories(store), ...reversalStories(store) });
});
