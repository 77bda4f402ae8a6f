create table "outbox_entry" (
  "position" bigserial primary key,
  "event" jsonb not null
);
