import { openAttention } from '../support/orders.js';

/** The test gateway declines each later authorization on the order's kept card. */
export const declineFromNowOn = (store, { id }) =>
  store.sql(
    `update card set handle = '{"token": "decline"}' where id = (select card_id from sales_order where id = $1)`,
    [id],
  );

export const attentionFor = async (store, { id }) =>
  (await openAttention(store.owner)).filter(({ order }) => order?.id === id);
