alter table "account" add column "updated_at" timestamptz not null default clock_timestamp();
