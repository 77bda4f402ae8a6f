create table "sales_rep" (
  "code" text not null,
  "name" text not null,
  "user_id" uuid null,
  constraint "sales_rep_pkey" primary key ("code")
);
alter table "sales_rep" add constraint "sales_rep_user_id_unique" unique ("user_id");

create table "commission_rate" (
  "id" text not null,
  "rep" text null,
  "category" text null,
  "percent" numeric not null,
  constraint "commission_rate_pkey" primary key ("id")
);

create table "recurring_order" (
  "id" text not null,
  "fingerprint" text not null,
  "channel" text not null,
  "customer_id" uuid not null,
  "account" text null,
  "name" text null,
  "purchase" jsonb not null,
  "cadence" jsonb not null,
  "status" text not null,
  "next_date" text not null,
  "last_date" text null,
  "failures_in_arow" int not null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "recurring_order_pkey" primary key ("id")
);
create index "recurring_order_customer_id_index" on "recurring_order" ("customer_id");
create index "recurring_order_account_index" on "recurring_order" ("account");

create table "recurring_run" (
  "id" text not null,
  "recurring_order_id" text not null,
  "date" text null,
  "status" text not null,
  "order_id" uuid null,
  "problems" jsonb not null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "recurring_run_pkey" primary key ("id")
);
create index "recurring_run_recurring_order_id_created_at_index" on "recurring_run" ("recurring_order_id", "created_at");

create table "commission_entry" (
  "id" bigserial primary key,
  "rep" text not null,
  "order_id" uuid not null,
  "currency" text not null,
  "amount" numeric not null,
  "created_at" timestamptz not null default clock_timestamp()
);
create index "commission_entry_order_id_index" on "commission_entry" ("order_id");
create index "commission_entry_rep_created_at_index" on "commission_entry" ("rep", "created_at");

alter table "commission_rate" add constraint "commission_rate_rep_foreign" foreign key ("rep") references "sales_rep" ("code") on update cascade on delete no action;

alter table "recurring_order" add constraint "recurring_order_customer_id_foreign" foreign key ("customer_id") references "app_user" ("id") on update cascade on delete no action;
alter table "recurring_order" add constraint "recurring_order_account_foreign" foreign key ("account") references "account" ("code") on update cascade on delete no action;

alter table "recurring_run" add constraint "recurring_run_recurring_order_id_foreign" foreign key ("recurring_order_id") references "recurring_order" ("id") on update cascade on delete no action;
alter table "recurring_run" add constraint "recurring_run_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "commission_entry" add constraint "commission_entry_rep_foreign" foreign key ("rep") references "sales_rep" ("code") on update cascade on delete no action;
alter table "commission_entry" add constraint "commission_entry_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "account" add column "sales_rep" text null;
alter table "account" add constraint "account_sales_rep_foreign" foreign key ("sales_rep") references "sales_rep" ("code") on update cascade on delete no action;

alter table "sales_order" add column "commission" jsonb null;

create trigger append_only before update or delete or truncate on commission_entry execute function refuse_change();

-- Orders that are paid already earn nothing for a rep who comes later.
update sales_order set commission = '{"lines": []}'
where account is not null and payment_status in ('captured', 'partially_refunded', 'refunded');
