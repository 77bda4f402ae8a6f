// The built worker, which asks its parent before and after each activity whether it may go on.
import { setUpFromEnvironment } from '../../dist/apps/cli/process-setup.js';
import { startWorker } from '../../dist/apps/cli/worker/worker-service.js';

const waiting = new Map();
let asked = 0;

process.on('message', ({ die, id }) => (die ? process.kill(process.pid, 'SIGKILL') : waiting.get(id)()));
process.on('disconnect', () => process.exit(1));

const ask = (question) =>
  new Promise((resolve) => {
    waiting.set(++asked, resolve);
    process.send({ ...question, id: asked });
  });

const stopper = ({ info }) => ({
  inbound: {
    async execute(input, next) {
      const { workflowId } = info.workflowExecution;
      const [first] = input.args;
      const name = first?.input?.email ?? first?.submission?.description;
      const step = { workflowId, activity: info.activityType, name };
      await ask({ ...step, when: 'before' });
      try {
        return await next(input);
      } finally {
        await ask({ ...step, when: 'after' });
      }
    },
  },
});

const { running } = await startWorker(await setUpFromEnvironment(), {
  interceptors: { activity: [stopper] },
});
await running;
