create table "attribute" (
  "key" text not null,
  "name" text not null,
  "values" jsonb not null,
  constraint "attribute_pkey" primary key ("key")
);
