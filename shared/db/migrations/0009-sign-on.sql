create table "sign_on_link" (
  "issuer" text not null,
  "subject" text not null,
  "provider" text not null,
  "user_id" uuid not null,
  "roles" jsonb not null,
  constraint "sign_on_link_pkey" primary key ("issuer", "subject")
);
alter table "sign_on_link" add constraint "sign_on_link_user_id_issuer_unique" unique ("user_id", "issuer");

alter table "sign_on_link" add constraint "sign_on_link_user_id_foreign" foreign key ("user_id") references "app_user" ("id") on update cascade on delete cascade;
