create table "receivable" (
  "order_id" uuid not null,
  "account" text not null,
  "currency" text not null,
  "balance" numeric not null,
  constraint "receivable_pkey" primary key ("order_id")
);
create index "receivable_account_index" on "receivable" ("account");

create table "offline_payment" (
  "id" bigserial primary key,
  "order_id" uuid not null,
  "is_refund" boolean not null,
  "amount" numeric not null,
  "kind" text not null,
  "reference" text null,
  "created_at" timestamptz not null default clock_timestamp()
);
create index "offline_payment_order_id_index" on "offline_payment" ("order_id");

create table "invoice" (
  "number" bigserial primary key,
  "order_id" uuid not null,
  "status" text not null,
  "issued_at" timestamptz not null,
  "due_at" timestamptz not null
);
alter table "invoice" add constraint "invoice_order_id_unique" unique ("order_id");
create index "invoice_status_number_index" on "invoice" ("status", "number");

alter table "receivable" add constraint "receivable_account_foreign" foreign key ("account") references "account" ("code") on update cascade on delete no action;

alter table "offline_payment" add constraint "offline_payment_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "invoice" add constraint "invoice_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "account" add column "terms" jsonb null, add column "requires_po_number" boolean null, add column "spending_limits" jsonb null, add column "approval_reminder_hours" int null, add column "approval_timeout_hours" int null;

alter table "sales_order" add column "offline" jsonb null, add column "approval" jsonb null, add column "po_number" text null;
create index "sales_order_po_number_index" on "sales_order" ("po_number");
