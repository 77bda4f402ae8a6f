create table "account_request" (
  "id" text not null,
  "fingerprint" text not null,
  "number" bigserial,
  "kind" text not null,
  "status" text not null,
  "channel" text not null,
  "user_id" uuid not null,
  "account" text null,
  "company_name" text not null,
  "application" jsonb null,
  "change" jsonb null,
  "before" jsonb null,
  "message" text null,
  "note" text null,
  "decided_by" jsonb null,
  "decided_at" timestamptz null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "account_request_pkey" primary key ("id")
);
create index "account_request_user_id_index" on "account_request" ("user_id");
create index "account_request_account_index" on "account_request" ("account");
create index "account_request_kind_status_number_index" on "account_request" ("kind", "status", "number");

alter table "account_request" add constraint "account_request_user_id_foreign" foreign key ("user_id") references "app_user" ("id") on update cascade on delete no action;
alter table "account_request" add constraint "account_request_account_foreign" foreign key ("account") references "account" ("code") on update cascade on delete no action;

alter table "account" add column "tax_id" text null;
