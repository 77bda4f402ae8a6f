create table "secret_in_use" (
  "id" text not null,
  "hash_key" text not null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "secret_in_use_pkey" primary key ("id")
);
