create table "fraud_feedback" (
  "id" uuid not null,
  "order_id" uuid not null,
  "mark" text not null,
  "note" text null,
  "chargeback_code" text null,
  "actor" jsonb not null,
  "is_current" boolean not null,
  "status" text not null,
  "scorer" text null,
  "error" text null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "fraud_feedback_pkey" primary key ("id")
);
create index "fraud_feedback_order_id_index" on "fraud_feedback" ("order_id");

alter table "fraud_feedback" add constraint "fraud_feedback_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "sales_order" add column "fraud_decision" text null;
