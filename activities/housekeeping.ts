import type { Engine } from '../shared/runtime/engine.js';

export const housekeepingActivities = ({ db }: Engine) => ({
  /** Drops rows that nothing will read again. */
  async deleteExpiredRows(): Promise<void> {
    await db.execute('delete from credential where expires_at < now()');
    await db.execute("delete from sign_in_failure where last_failed_at < now() - interval '1 day'");
    await db.execute('delete from rate_event where expires_at < now()');
    await db.execute('delete from password_reset where expires_at < now()');
    await db.execute(
      "delete from notification where status <> 'PENDING' and created_at < now() - interval '90 days'",
    );
    await db.execute("delete from cart where status = 'expired' and expires_at < now() - interval '30 days'");
    // An import that was terminated has no end.
    await db.execute(
      "delete from import_job where coalesce(ended_at, created_at) < now() - interval '30 days'",
    );
    await db.execute("delete from webhook_delivery where ended_at < now() - interval '30 days'");
    await db.execute("delete from carrier_quote where quoted_at < now() - interval '1 day'");
    // A step with a fingerprint stays: it keeps a caller's idempotency key.
    await db.execute(
      "delete from step_result where fingerprint is null and created_at < now() - interval '30 days'",
    );
  },
});
