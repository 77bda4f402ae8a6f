create table "staff_profile" (
  "user_id" uuid not null,
  "language" text not null,
  "default_landing_page" text not null,
  "column_preferences" jsonb not null,
  "avatar" jsonb null,
  constraint "staff_profile_pkey" primary key ("user_id")
);

alter table "staff_profile" add constraint "staff_profile_user_id_foreign" foreign key ("user_id") references "app_user" ("id") on update cascade on delete cascade;
