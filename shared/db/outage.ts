/** An error of Node's sockets, or of PostgreSQL with its SQLSTATE. */
type Failure = Error & { code?: unknown; severity?: unknown };

const NETWORK = /^(ECONN\w+|EPIPE|ETIMEDOUT|E(HOST|NET)(UNREACH|DOWN)|ENOTFOUND|EAI_AGAIN)$/;
/** A lost connection, no disk, memory or connection to spare, a shutdown, and a clash with another transaction. */
const PASSING = /^(080\w\w|53[0-3]00|57P0\w|40001|40P01|55P03)$/;
/** The driver and the pool give these no code. */
const DRIVER = /Connection terminated|Timeout acquiring a connection|not queryable/;

/** Whether the same statement may well succeed later, with nothing in it changed. */
export const isDatabaseOutage = ({ code, severity, message }: Failure): boolean =>
  // The server, or a pooler before it, has refused or ended the session. With a lesser severity the same code can be a bug.
  severity === 'FATAL' || NETWORK.test(String(code)) || PASSING.test(String(code)) || DRIVER.test(message);

/** A worker meets this during a failover, until it reaches the new primary. In the API it is a bug. */
export const isReadOnlyRefusal = ({ code }: Failure): boolean => code === '25006';
