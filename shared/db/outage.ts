export function isDatabaseOutage(error: Error & { code?: unknown }): boolean {
  // SQLSTATE classes 08, 53 and 57P are lost connections, exhausted resources and shutdowns.
  return (
    /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|08|53|57P)/.test(String(error.code)) ||
    /Connection terminated|Timeout acquiring a connection|not queryable/.test(error.message)
  );
}
