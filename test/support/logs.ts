import { createLogger } from '../../shared/runtime/logger.js';

/** What the stores in this process have logged during the current test. PAWL_LOG_LEVEL=info prints it too. */
export const logLines = [];

export const logger = createLogger('info', {
  write(line) {
    logLines.push(line);
    if (process.env.PAWL_LOG_LEVEL) process.stdout.write(line);
  },
});
