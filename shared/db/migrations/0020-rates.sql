create table "rate_event" (
  "counter" text not null,
  "id" text not null,
  "expires_at" timestamptz not null,
  constraint "rate_event_pkey" primary key ("counter", "id")
);
