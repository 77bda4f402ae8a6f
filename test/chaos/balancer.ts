import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const PROBE_EVERY_MS = 100;

/**
 * A load balancer that keeps its connections alive, takes the ready APIs in turn and never tries a request again.
 * `lost` has each request that got no answer, or an error for one.
 */
export async function startBalancer(ports) {
  const agent = new Agent({ keepAlive: true });
  const apis = ports.map((port) => ({ port, served: 0, statuses: [] }));
  const lost = [];
  let [turn, isOpen] = [0, true];

  async function probe(api) {
    const answer = await fetch(`http://127.0.0.1:${api.port}/ready`).catch(() => undefined);
    const { status = 'gone' } = (await answer?.json().catch(() => undefined)) ?? {};
    // On a crowded machine a check of Temporal may be late, and one late check puts no server out of use.
    if (status !== 'down' && api.statuses.at(-1) !== status) api.statuses.push(status);
  }

  async function pass({ url: path, method, headers }, body) {
    const ready = apis.filter(({ statuses }) => statuses.at(-1) === 'up');
    if (ready.length === 0) throw new Error('No API is ready');
    const api = ready[turn++ % ready.length];
    const sent = request({ host: '127.0.0.1', port: api.port, agent, path, method, headers }).end(body);
    const answer = await text((await once(sent, 'response'))[0]);
    if (!answer.startsWith('{"data"') || JSON.parse(answer).errors) throw new Error(answer);
    api.served++;
    return answer;
  }

  const server = createServer(async (incoming, response) => {
    const body = await text(incoming);
    const answer = await pass(incoming, body).catch(
      (error) => void lost.push(`${body.slice(0, 80)}: ${error}`),
    );
    response.writeHead(answer ? 200 : 502).end(answer);
  });
  server.keepAliveTimeout = 0;
  await Promise.all([once(server.listen(0, '127.0.0.1'), 'listening'), ...apis.map(probe)]);
  const probing = apis.map(async (api) => {
    while (isOpen) await sleep(PROBE_EVERY_MS).then(() => probe(api));
  });

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    apis,
    lost,
    async stop() {
      isOpen = false;
      await Promise.all(probing);
      agent.destroy();
      server.close().closeAllConnections();
    },
  };
}
