create table "carrier_quote" (
  "id" text not null,
  "settings" text not null,
  "rates" jsonb not null,
  "is_fallback" boolean not null,
  "quoted_at" timestamptz not null,
  constraint "carrier_quote_pkey" primary key ("id")
);

create table "shipping_provider" (
  "code" text not null,
  "name" text not null,
  "enabled" boolean not null,
  "channels" jsonb not null,
  "config" jsonb not null,
  "carrier_code" text not null,
  constraint "shipping_provider_pkey" primary key ("code")
);

alter table "shipping_method" add column "provider" text null;
alter table "shipping_method" add constraint "shipping_method_provider_foreign" foreign key ("provider") references "shipping_provider" ("code") on update cascade on delete no action;

alter table "fulfillment" add column "tracking_url" text null, add column "tracking" jsonb null;
