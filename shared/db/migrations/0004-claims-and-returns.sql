create table "sales_return" (
  "id" text not null,
  "fingerprint" text not null,
  "number" bigserial,
  "order_id" uuid not null,
  "lines" jsonb not null,
  "reason" text not null,
  "description" text null,
  "note" text null,
  "created_at" timestamptz not null default clock_timestamp(),
  "status" text not null,
  "to_store_credit" boolean not null,
  "send_by" timestamptz null,
  "received_lines" jsonb null,
  "restocked" boolean null,
  "refund" numeric null,
  constraint "sales_return_pkey" primary key ("id")
);
create index "sales_return_order_id_index" on "sales_return" ("order_id");
create index "sales_return_status_number_index" on "sales_return" ("status", "number");

create table "claim" (
  "id" text not null,
  "fingerprint" text not null,
  "number" bigserial,
  "order_id" uuid not null,
  "lines" jsonb not null,
  "reason" text not null,
  "description" text null,
  "note" text null,
  "created_at" timestamptz not null default clock_timestamp(),
  "status" text not null,
  "photos" jsonb not null,
  "credit" numeric null,
  "replacement_id" uuid null,
  "replacement_problem" text null,
  constraint "claim_pkey" primary key ("id")
);
create index "claim_order_id_index" on "claim" ("order_id");
create index "claim_status_number_index" on "claim" ("status", "number");

alter table "sales_return" add constraint "sales_return_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "claim" add constraint "claim_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "channel" add column "return_window_days" int not null default 30;
alter table "channel" alter column "return_window_days" drop default;

alter table "sales_order" add column "claimed_total" numeric not null default 0, add column "replaces_order_id" uuid null;
alter table "sales_order" alter column "claimed_total" drop default;

alter table "order_line" add column "claimed" int not null default 0, add column "requested" int not null default 0;
alter table "order_line" alter column "claimed" drop default, alter column "requested" drop default;
