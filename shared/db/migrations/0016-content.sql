create table "cms_page" (
  "slug" text not null,
  "title" text not null,
  "body" text not null,
  "published" boolean not null,
  "channels" jsonb not null,
  "tags" jsonb not null,
  "meta_description" text null,
  "updated_at" timestamptz not null,
  constraint "cms_page_pkey" primary key ("slug")
);

create table "media" (
  "id" uuid not null,
  "file_key" text not null,
  "content_type" text not null,
  "bytes" int not null,
  "name" text not null,
  "alt" text not null,
  "tags" jsonb not null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "media_pkey" primary key ("id")
);

create table "menu" (
  "code" text not null,
  "items" jsonb not null,
  constraint "menu_pkey" primary key ("code")
);

create table "quick_link" (
  "code" text not null,
  "name" text not null,
  "enabled" boolean not null,
  "expires_at" timestamptz null,
  "channels" jsonb not null,
  "products" jsonb not null,
  "lines" jsonb not null,
  "coupon" text null,
  constraint "quick_link_pkey" primary key ("code")
);
