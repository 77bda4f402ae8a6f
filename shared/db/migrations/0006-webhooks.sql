create table "webhook_endpoint" (
  "code" text not null,
  "url" text not null,
  "events" jsonb not null,
  "channels" jsonb not null,
  "enabled" boolean not null,
  "disabled_reason" text null,
  "secret" text not null,
  "previous_secret" text null,
  "previous_secret_expires_at" timestamptz null,
  constraint "webhook_endpoint_pkey" primary key ("code")
);

create table "webhook_delivery" (
  "id" text not null,
  "endpoint" text not null,
  "event_type" text not null,
  "order_id" uuid null,
  "body" text not null,
  "status" text not null,
  "round" int not null,
  "next_attempt_at" timestamptz null,
  "ended_at" timestamptz null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "webhook_delivery_pkey" primary key ("id")
);
create index "webhook_delivery_order_id_index" on "webhook_delivery" ("order_id");
create index "webhook_delivery_created_at_index" on "webhook_delivery" ("created_at");
create index "webhook_delivery_endpoint_created_at_index" on "webhook_delivery" ("endpoint", "created_at");

create table "webhook_attempt" (
  "delivery_id" text not null,
  "round" int not null,
  "number" int not null,
  "status_code" int null,
  "response" text null,
  "error" text null,
  "duration_ms" int not null,
  "wait_ms" int null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "webhook_attempt_pkey" primary key ("delivery_id", "round", "number")
);

alter table "webhook_delivery" add constraint "webhook_delivery_endpoint_foreign" foreign key ("endpoint") references "webhook_endpoint" ("code") on update cascade on delete cascade;

alter table "webhook_attempt" add constraint "webhook_attempt_delivery_id_foreign" foreign key ("delivery_id") references "webhook_delivery" ("id") on update cascade on delete cascade;
