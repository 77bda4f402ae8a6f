import { refuse, type Line, type ProviderAccess, type Sql } from 'pawl/extension';
import { carrier } from './carrier.js';
import type { Config } from './config.js';

export const TABLE = `
  create table goshippo_label (
    id uuid primary key default gen_random_uuid(),
    order_id uuid not null,
    key text not null,
    fingerprint text not null,
    channel text not null,
    provider text not null,
    requested_by text,
    lines jsonb not null,
    rate_id text not null,
    carrier text not null,
    service text not null,
    amount text not null,
    currency text not null,
    status text not null default 'pending',
    is_sent boolean not null default false,
    message text,
    transaction_id text,
    label_url text,
    tracking_number text,
    tracking_url text,
    shipment_id uuid,
    is_followed boolean not null default false,
    created_at timestamptz not null default now(),
    unique (order_id, key)
  );
  create unique index on goshippo_label (order_id) where status = 'pending';
  create index on goshippo_label (tracking_number);
  create index on goshippo_label (channel, id) where is_followed`;

export interface Label {
  id: string;
  order_id: string;
  fingerprint: string;
  provider: string;
  lines: Line[];
  rate_id: string;
  carrier: string;
  status: 'pending' | 'purchased' | 'failed' | 'unknown';
  is_sent: boolean;
  transaction_id: string | null;
  tracking_number: string | null;
  tracking_url: string | null;
  shipment_id: string | null;
}

export const readLabel = async (sql: Sql, id: string): Promise<Label> =>
  (await sql<Label>('select * from goshippo_label where id = ?', [id]))[0]!;

/** Also those of a provider that was disabled since, whose labels must still be seen through. */
export const settingsOf = ({ provider }: Pick<Label, 'provider'>, { providersOf }: ProviderAccess): Config =>
  providersOf(carrier, { disabledToo: true }).find(({ code }) => code === provider)?.config ??
  refuse('INVALID_STATE', `The provider ${provider} no longer serves this channel.`);
