import { setTimeout as sleep } from 'node:timers/promises';
import { Gauge } from 'prom-client';
import { readiness } from '../../../api/operations/health-routes.js';
import { REMEDIES } from '../../../shared/attention/kinds.js';
import { sqlOn, type Db } from '../../../shared/db/database.js';
import type { Engine } from '../../../shared/runtime/engine.js';

const READ_TIMEOUT_MS = 2000;

interface Backlog {
  items: Record<string, number> | null;
  events: number;
  oldest: string | null;
}

interface Pool {
  numUsed(): number;
  numFree(): number;
  numPendingAcquires(): number;
}

const BACKLOG = `select
  (select json_object_agg(kind, open) from
    (select kind, count(*) as open from attention_item where resolved_at is null group by kind) kinds) as items,
  (select count(*)::int from outbox_entry) as events,
  (select event ->> 'occurredAt' from outbox_entry order by position limit 1) as oldest`;

const readBacklog = (db: Db): Promise<Backlog | undefined> =>
  Promise.race([
    sqlOn(db)<Backlog>(BACKLOG).then(
      ([backlog]) => backlog,
      () => undefined,
    ),
    sleep(READ_TIMEOUT_MS, undefined, { ref: false }),
  ]);

const gauge = <Label extends string = never>(name: string, help: string, ...labelNames: Label[]) =>
  new Gauge({ name, help, labelNames });

/** Gives the function that reads, at each scrape, how things stand. `engines` are by their pools' names. */
export function createGauges(engines: Map<string, Engine>): () => Promise<void> {
  const up = gauge('pawl_dependency_up', 'Whether this process reaches the service', 'service');
  const connections = gauge('pawl_database_connections', "This process's connections", 'pool', 'state');
  const waiting = gauge('pawl_database_waiting', 'Statements that wait for a connection', 'pool');
  const items = gauge('pawl_attention_items', "The store's open needs-attention items", 'kind');
  const events = gauge('pawl_outbox_events', "The store's events that wait to be handed on");
  const age = gauge('pawl_outbox_age_seconds', 'How long the oldest of those has waited');

  return async () => {
    for (const [name, { db }] of engines) {
      const { pool } = db.getKnex().client as { pool?: Pool };
      connections.set({ pool: name, state: 'used' }, pool?.numUsed() ?? 0);
      connections.set({ pool: name, state: 'idle' }, pool?.numFree() ?? 0);
      waiting.set({ pool: name }, pool?.numPendingAcquires() ?? 0);
    }
    const [engine] = engines.values();
    const [states, backlog] = engine ? await Promise.all([readiness(engine), readBacklog(engine.db)]) : [];
    for (const [service, state] of Object.entries(states ?? {})) up.set({ service }, state === 'up' ? 1 : 0);
    // A figure that could not be read is left out, since zero would say that all is well.
    if (!backlog) {
      items.reset();
      for (const figure of [events, age]) figure.remove();
      return;
    }
    for (const kind of Object.keys(REMEDIES)) items.set({ kind }, backlog.items?.[kind] ?? 0);
    events.set(backlog.events);
    age.set(backlog.oldest ? Math.max(0, Date.now() - Date.parse(backlog.oldest)) / 1000 : 0);
  };
}
