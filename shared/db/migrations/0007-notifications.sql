create table "notification" (
  "id" text not null,
  "batch" uuid not null,
  "channel" text not null,
  "template" text not null,
  "medium" text not null,
  "recipient" text not null,
  "order_id" uuid null,
  "subject" text null,
  "body" text not null,
  "html" text null,
  "status" text not null,
  "attempts" int not null,
  "due_at" timestamptz not null,
  "error" text null,
  "delivery" text null,
  "provider_id" text null,
  "created_at" timestamptz not null,
  "sent_at" timestamptz null,
  constraint "notification_pkey" primary key ("id")
);
create index "notification_batch_index" on "notification" ("batch");
create index "notification_recipient_index" on "notification" ("recipient");
create index "notification_order_id_index" on "notification" ("order_id");
create index "notification_created_at_index" on "notification" ("created_at");

create table "notification_template" (
  "code" text not null,
  "enabled" boolean null,
  "subject_template" text null,
  "body_template" text null,
  "html_template" text null,
  "sms_template" text null,
  constraint "notification_template_pkey" primary key ("code")
);

create table "password_reset" (
  "token_hash" text not null,
  "request_id" uuid not null,
  "user_id" uuid not null,
  "expires_at" timestamptz not null,
  constraint "password_reset_pkey" primary key ("token_hash")
);
create index "password_reset_user_id_index" on "password_reset" ("user_id");

create table "notification_preference" (
  "user_id" uuid not null,
  "template" text not null,
  "email" boolean not null,
  "sms" boolean not null,
  constraint "notification_preference_pkey" primary key ("user_id", "template")
);

alter table "password_reset" add constraint "password_reset_user_id_foreign" foreign key ("user_id") references "app_user" ("id") on update cascade on delete cascade;

alter table "notification_preference" add constraint "notification_preference_user_id_foreign" foreign key ("user_id") references "app_user" ("id") on update cascade on delete cascade;

alter table "app_user" add column "phone" text null;
