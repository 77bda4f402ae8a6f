export const TABLES = `
  create table shipstation_order (
    provider text not null,
    order_id uuid not null,
    channel text not null,
    shipstation_id bigint,
    status text,
    digest text,
    busy_until timestamptz,
    created_at timestamptz not null default now(),
    synced_at timestamptz,
    primary key (provider, order_id)
  );
  create index on shipstation_order (order_id);
  create index on shipstation_order (provider, shipstation_id);
  create table shipstation_poll (
    provider text not null,
    channel text not null,
    polled_at timestamptz not null,
    primary key (provider, channel)
  )`;
