create table "attention_item" (
  "id" text not null,
  "kind" text not null,
  "message" text not null,
  "order_id" uuid null,
  "workflow_id" text null,
  "created_at" timestamptz not null default clock_timestamp(),
  "resolved_at" timestamptz null,
  "resolved_by" jsonb null,
  "note" text null,
  constraint "attention_item_pkey" primary key ("id")
);
create index "attention_item_order_id_index" on "attention_item" ("order_id");
create index "attention_item_resolved_at_index" on "attention_item" ("resolved_at");

create table "audit_entry" (
  "id" bigserial primary key,
  "action" text not null,
  "actor" jsonb not null,
  "details" jsonb not null,
  "created_at" timestamptz not null default clock_timestamp()
);

create table "cart" (
  "id" uuid not null,
  "channel" text not null,
  "customer_id" uuid null,
  "status" text not null,
  "checkout_id" text null,
  "contents" jsonb not null,
  "expires_at" timestamptz not null,
  constraint "cart_pkey" primary key ("id")
);
create index "cart_customer_id_index" on "cart" ("customer_id");

create table "channel" (
  "code" text not null,
  "name" text not null,
  "currency" text not null,
  "prices_include_tax" boolean not null,
  "is_default" boolean not null,
  "is_starter" boolean not null,
  "cart_lifetime_seconds" int not null,
  "action_timeout_seconds" int not null,
  "when_fraud_scorer_down" text not null,
  constraint "channel_pkey" primary key ("code")
);

create table "channel_extension" (
  "channel" text not null,
  "extension" text not null,
  "enabled" boolean not null,
  "config" jsonb not null,
  constraint "channel_extension_pkey" primary key ("channel", "extension")
);

create table "checkout" (
  "id" text not null,
  "fingerprint" text not null,
  "channel" text not null,
  "status" text not null,
  "order_id" uuid not null,
  "cart_id" uuid null,
  "customer_id" uuid null,
  "quote" jsonb null,
  "plan" jsonb null,
  "card_id" uuid null,
  "verdicts" jsonb null,
  "action" jsonb null,
  "problems" jsonb not null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "checkout_pkey" primary key ("id")
);
alter table "checkout" add constraint "checkout_order_id_unique" unique ("order_id");
create index "checkout_card_id_index" on "checkout" ("card_id");

create table "compliance_rule" (
  "code" text not null,
  "name" text not null,
  "enabled" boolean not null,
  "priority" int not null,
  "conditions" jsonb not null,
  "enforce" jsonb not null,
  "messages" jsonb not null,
  constraint "compliance_rule_pkey" primary key ("code")
);

create table "compliance_state" (
  "id" text not null,
  "rules_version" int not null,
  "full_version" int not null,
  "published" jsonb not null,
  "building" jsonb null,
  "published_at" timestamptz null,
  constraint "compliance_state_pkey" primary key ("id")
);

create table "credit_entry" (
  "id" text not null,
  "holder" text not null,
  "currency" text not null,
  "amount" numeric not null,
  "reason" text not null,
  "order_id" uuid null,
  "note" text null,
  "actor" jsonb not null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "credit_entry_pkey" primary key ("id")
);
create index "credit_entry_holder_currency_index" on "credit_entry" ("holder", "currency");

create table "customer_group" (
  "code" text not null,
  "name" text not null,
  constraint "customer_group_pkey" primary key ("code")
);

create table "account" (
  "code" text not null,
  "name" text not null,
  "customer_group" text null,
  "tax_exempt" boolean not null,
  "catalog" jsonb null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "account_pkey" primary key ("code")
);

create table "fee" (
  "code" text not null,
  "enabled" boolean not null,
  "channels" jsonb not null,
  "rule" jsonb not null,
  constraint "fee_pkey" primary key ("code")
);

create table "import_job" (
  "id" uuid not null,
  "kind" text not null,
  "dry_run" boolean not null,
  "status" text not null,
  "format" text null,
  "rows" int null,
  "rows_done" int not null,
  "products" int not null,
  "variants" int not null,
  "tax_rates" int not null,
  "created" int not null,
  "problems" jsonb not null,
  "created_at" timestamptz not null default clock_timestamp(),
  "ended_at" timestamptz null,
  constraint "import_job_pkey" primary key ("id")
);

create table "import_note" (
  "id" bigserial primary key,
  "job_id" uuid not null,
  "refused" boolean not null,
  "row" int null,
  "message" text not null
);
create index "import_note_job_id_refused_row_index" on "import_note" ("job_id", "refused", "row");

create table "import_page" (
  "job_id" uuid not null,
  "number" int not null,
  "lines" text not null,
  constraint "import_page_pkey" primary key ("job_id", "number")
);

create table "installed_extension" (
  "name" text not null,
  "version" text not null,
  constraint "installed_extension_pkey" primary key ("name")
);

create table "location" (
  "account" text not null,
  "code" text not null,
  "name" text not null,
  "address" jsonb null,
  "tax_exempt" boolean not null,
  constraint "location_pkey" primary key ("account", "code")
);

create table "payment_method" (
  "code" text not null,
  "name" text not null,
  "enabled" boolean not null,
  "channels" jsonb not null,
  "config" jsonb not null,
  "gateway" text not null,
  "eligibility" jsonb not null,
  constraint "payment_method_pkey" primary key ("code")
);

create table "card" (
  "id" uuid not null,
  "method" text not null,
  "channel" text not null,
  "status" text not null,
  "handle" jsonb null,
  "details" jsonb not null,
  "refusal" jsonb null,
  "saved" boolean not null,
  "is_default" boolean not null,
  "account" text null,
  "location" text null,
  "customer_id" uuid null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "card_pkey" primary key ("id")
);
create index "card_account_index" on "card" ("account");
create index "card_customer_id_index" on "card" ("customer_id");

create table "card_charge" (
  "id" uuid not null,
  "card_id" uuid not null,
  "description" text null,
  "actor" jsonb not null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "card_charge_pkey" primary key ("id")
);
create index "card_charge_card_id_index" on "card_charge" ("card_id");

create table "payment_transaction" (
  "id" text not null,
  "owner_id" uuid not null,
  "parent_id" text null,
  "type" text not null,
  "status" text not null,
  "amount" numeric not null,
  "currency" text not null,
  "channel" text not null,
  "method" text not null,
  "card_id" uuid null,
  "initiator" text null,
  "gateway_id" text null,
  "details" jsonb not null,
  "expires_at" timestamptz null,
  "sends" int not null,
  "first_sent_at" timestamptz null,
  "not_before" timestamptz not null,
  "failures" int not null,
  "announce_as" jsonb null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "payment_transaction_pkey" primary key ("id")
);
create index "payment_transaction_owner_id_index" on "payment_transaction" ("owner_id");
create index "payment_transaction_card_id_index" on "payment_transaction" ("card_id");
create index "payment_transaction_gateway_id_index" on "payment_transaction" ("gateway_id");
create index "payment_transaction_created_at_index" on "payment_transaction" ("created_at");

create table "price_list" (
  "code" text not null,
  "name" text not null,
  "enabled" boolean not null,
  "currency" text not null,
  "customer_group" text null,
  "account" text null,
  "starts_at" timestamptz null,
  "ends_at" timestamptz null,
  "percent_off" numeric null,
  constraint "price_list_pkey" primary key ("code")
);
create index "price_list_customer_group_index" on "price_list" ("customer_group");
create index "price_list_account_index" on "price_list" ("account");

create table "product" (
  "id" uuid not null,
  "position" bigserial,
  "slug" text not null,
  "name" text not null,
  "description" text null,
  "enabled" boolean not null,
  "listed" boolean not null,
  "images" jsonb not null,
  "channels" jsonb not null,
  "brand" text null,
  "categories" jsonb not null,
  "collections" jsonb not null,
  "traits" jsonb not null,
  "tax_category" text null,
  constraint "product_pkey" primary key ("id")
);
alter table "product" add constraint "product_position_unique" unique ("position");
alter table "product" add constraint "product_slug_unique" unique ("slug");

create table "promotion" (
  "code" text not null,
  "coupon" text null,
  "enabled" boolean not null,
  "channels" jsonb not null,
  "groups" jsonb not null,
  "starts_at" timestamptz null,
  "ends_at" timestamptz null,
  "usage_limit" int null,
  "per_customer_limit" int null,
  "terms" jsonb not null,
  constraint "promotion_pkey" primary key ("code")
);
alter table "promotion" add constraint "promotion_coupon_unique" unique ("coupon");

create table "promotion_use" (
  "promotion" text not null,
  "order_id" uuid not null,
  "email" text not null,
  "customer_id" uuid null,
  constraint "promotion_use_pkey" primary key ("promotion", "order_id")
);
create index "promotion_use_order_id_index" on "promotion_use" ("order_id");
create index "promotion_use_promotion_email_index" on "promotion_use" ("promotion", "email");
create index "promotion_use_promotion_customer_id_index" on "promotion_use" ("promotion", "customer_id");

create table "role" (
  "code" text not null,
  "name" text not null,
  "permissions" jsonb not null,
  constraint "role_pkey" primary key ("code")
);

create table "search_entry" (
  "product_id" uuid not null,
  "position" int not null,
  "revision" int not null,
  "shown" boolean not null,
  "matches" varbit not null,
  "channels" text[] null,
  "facets" text[] not null,
  "prices" jsonb not null,
  "slug" text not null,
  "sort_name" text not null,
  "skus" text[] not null,
  "literal" text not null,
  "words" tsvector not null,
  "reprice_at" timestamptz null,
  constraint "search_entry_pkey" primary key ("product_id")
);
create index "search_entry_position_index" on "search_entry" ("position");
create index "search_entry_reprice_at_index" on "search_entry" ("reprice_at");
create index "search_entry_revision_position_index" on "search_entry" ("revision", "position");
create index "search_entry_facets_index" on "search_entry" using gin ("facets") with (gin_pending_list_limit = 512);
create index "search_entry_words_index" on "search_entry" using gin ("words") with (gin_pending_list_limit = 512);

create table "search_spelling" (
  "deletion" text not null,
  "word" text not null,
  constraint "search_spelling_pkey" primary key ("deletion", "word")
);

create table "search_state" (
  "id" text not null,
  "revision" int not null,
  "requests" int not null,
  "builds" int not null,
  "live" jsonb null,
  "building" jsonb null,
  "failing" boolean not null,
  constraint "search_state_pkey" primary key ("id")
);

create table "settings_version" (
  "id" text not null,
  "version" int not null,
  constraint "settings_version_pkey" primary key ("id")
);

create table "shipping_method" (
  "code" text not null,
  "name" text not null,
  "enabled" boolean not null,
  "channels" jsonb not null,
  "config" jsonb not null,
  "calculator" text not null,
  "tax_category" text null,
  "eligibility" jsonb not null,
  constraint "shipping_method_pkey" primary key ("code")
);

create table "sign_in_failure" (
  "email" text not null,
  "failures" int not null,
  "last_failed_at" timestamptz not null,
  constraint "sign_in_failure_pkey" primary key ("email")
);

create table "step_result" (
  "id" text not null,
  "fingerprint" text null,
  "outcome" jsonb null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "step_result_pkey" primary key ("id")
);

create table "tax_rate" (
  "code" text not null,
  "name" text not null,
  "percent" numeric not null,
  "country" text not null,
  "state" text null,
  "county" text null,
  "city" text null,
  "postal_code" text null,
  "tax_category" text null,
  "standard_only" boolean not null,
  "taxes_shipping" boolean not null,
  "compound" boolean not null,
  "priority" int null,
  "area" text not null,
  constraint "tax_rate_pkey" primary key ("code")
);
create index "tax_rate_country_area_index" on "tax_rate" ("country", "area");

create table "term" (
  "kind" text not null,
  "slug" text not null,
  "name" text not null,
  constraint "term_pkey" primary key ("kind", "slug")
);

create table "app_user" (
  "id" uuid not null,
  "kind" text not null,
  "email" text not null,
  "name" text null,
  "password_hash" text null,
  "active" boolean not null,
  "roles" jsonb not null,
  "account" text null,
  "account_role" text null,
  "location" text null,
  "customer_group" text null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "app_user_pkey" primary key ("id")
);
alter table "app_user" add constraint "app_user_email_unique" unique ("email");
create index "app_user_account_index" on "app_user" ("account");

create table "sales_order" (
  "id" uuid not null,
  "number" bigserial,
  "channel" text not null,
  "state" text not null,
  "payment_status" text not null,
  "payment_method" text null,
  "payment_id" text null,
  "card_id" uuid null,
  "captures_at_once" boolean not null,
  "renewals" int not null,
  "awaits_review" boolean not null,
  "fraud_status" text null,
  "fraud_verdicts" jsonb not null,
  "pending_edit" jsonb null,
  "email" text not null,
  "customer_id" uuid null,
  "account" text null,
  "location" text null,
  "shipping_address" jsonb null,
  "billing_address" jsonb null,
  "shipping" jsonb null,
  "currency" text not null,
  "prices_include_tax" boolean not null,
  "subtotal" numeric not null,
  "discount_total" numeric not null,
  "shipping_total" numeric not null,
  "fee_total" numeric not null,
  "tax_total" numeric not null,
  "grand_total" numeric not null,
  "credit_total" numeric not null,
  "credit_returned" numeric not null,
  "converted_to_credit" numeric not null,
  "fees" jsonb not null,
  "promotions" jsonb not null,
  "terms" jsonb not null,
  "placed_at" timestamptz not null default clock_timestamp(),
  constraint "sales_order_pkey" primary key ("id")
);
alter table "sales_order" add constraint "sales_order_number_unique" unique ("number");
create index "sales_order_card_id_index" on "sales_order" ("card_id");
create index "sales_order_placed_at_index" on "sales_order" ("placed_at");
create index "sales_order_customer_id_number_index" on "sales_order" ("customer_id", "number");
create index "sales_order_account_number_index" on "sales_order" ("account", "number");

create table "tax_refund" (
  "id" bigserial primary key,
  "order_id" uuid not null,
  "strategy" text not null,
  "jurisdiction" text not null,
  "description" text not null,
  "amount" numeric not null,
  "created_at" timestamptz not null default clock_timestamp()
);
create index "tax_refund_order_id_index" on "tax_refund" ("order_id");
create index "tax_refund_created_at_index" on "tax_refund" ("created_at");

create table "refund" (
  "id" uuid not null,
  "order_id" uuid not null,
  "amount" numeric not null,
  "credit_amount" numeric not null,
  "lines" jsonb not null,
  "reason" text null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "refund_pkey" primary key ("id")
);
create index "refund_order_id_index" on "refund" ("order_id");

create table "order_event" (
  "id" bigserial primary key,
  "order_id" uuid not null,
  "type" text not null,
  "message" text not null,
  "actor" jsonb not null,
  "data" jsonb not null,
  "created_at" timestamptz not null default clock_timestamp()
);
create index "order_event_order_id_index" on "order_event" ("order_id");

create table "fulfillment" (
  "id" uuid not null,
  "order_id" uuid not null,
  "lines" jsonb not null,
  "carrier" text null,
  "tracking_number" text null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "fulfillment_pkey" primary key ("id")
);
create index "fulfillment_order_id_index" on "fulfillment" ("order_id");

create table "credential" (
  "id" uuid not null,
  "user_id" uuid not null,
  "kind" text not null,
  "token_hash" text not null,
  "name" text null,
  "permissions" jsonb null,
  "expires_at" timestamptz null,
  "created_at" timestamptz not null default clock_timestamp(),
  constraint "credential_pkey" primary key ("id")
);
create index "credential_user_id_index" on "credential" ("user_id");
alter table "credential" add constraint "credential_token_hash_unique" unique ("token_hash");

create table "variant" (
  "id" uuid not null,
  "product_id" uuid not null,
  "position" int not null,
  "sku" text not null,
  "name" text null,
  "enabled" boolean not null,
  "track_stock" boolean not null,
  "requires_shipping" boolean not null,
  "weight_grams" int not null,
  "length_mm" int null,
  "width_mm" int null,
  "height_mm" int null,
  "traits" jsonb not null,
  "sale_starts_at" timestamptz null,
  "sale_ends_at" timestamptz null,
  constraint "variant_pkey" primary key ("id")
);
create index "variant_product_id_index" on "variant" ("product_id");
alter table "variant" add constraint "variant_sku_unique" unique ("sku");

create table "price_list_entry" (
  "list" text not null,
  "variant_id" uuid not null,
  "min_quantity" int not null,
  "amount" numeric not null,
  constraint "price_list_entry_pkey" primary key ("list", "variant_id", "min_quantity")
);

create table "price" (
  "variant_id" uuid not null,
  "currency" text not null,
  "amount" numeric not null,
  "sale_amount" numeric null,
  "tiers" jsonb not null,
  constraint "price_pkey" primary key ("variant_id", "currency")
);

create table "order_line" (
  "order_id" uuid not null,
  "position" int not null,
  "variant_id" uuid not null,
  "sku" text not null,
  "name" text not null,
  "quantity" int not null,
  "unit_price" numeric not null,
  "offers" jsonb not null,
  "discount" numeric not null,
  "tax_lines" jsonb not null,
  "fulfilled" int not null,
  "refunded" int not null,
  "cancelled" int not null,
  constraint "order_line_pkey" primary key ("order_id", "position")
);

create table "warehouse" (
  "code" text not null,
  "name" text not null,
  "is_default" boolean not null,
  "priority" int not null,
  constraint "warehouse_pkey" primary key ("code")
);

create table "stock_reservation" (
  "order_id" uuid not null,
  "variant_id" uuid not null,
  "warehouse" text not null,
  "reserved" int not null,
  "shipped" int not null,
  constraint "stock_reservation_pkey" primary key ("order_id", "variant_id", "warehouse")
);

create table "stock_level" (
  "variant_id" uuid not null,
  "warehouse" text not null,
  "on_hand" int not null,
  "reserved" int not null,
  constraint "stock_level_pkey" primary key ("variant_id", "warehouse"),
  constraint stock_level_not_negative check (on_hand >= 0 and reserved >= 0)
);

alter table "channel_extension" add constraint "channel_extension_channel_foreign" foreign key ("channel") references "channel" ("code") on update cascade on delete cascade;

alter table "account" add constraint "account_customer_group_foreign" foreign key ("customer_group") references "customer_group" ("code") on update cascade on delete no action;

alter table "import_note" add constraint "import_note_job_id_foreign" foreign key ("job_id") references "import_job" ("id") on update cascade on delete cascade;

alter table "import_page" add constraint "import_page_job_id_foreign" foreign key ("job_id") references "import_job" ("id") on update cascade on delete cascade;

alter table "location" add constraint "location_account_foreign" foreign key ("account") references "account" ("code") on update cascade on delete no action;

alter table "card" add constraint "card_method_foreign" foreign key ("method") references "payment_method" ("code") on update cascade on delete no action;

alter table "card_charge" add constraint "card_charge_card_id_foreign" foreign key ("card_id") references "card" ("id") on update cascade on delete no action;

alter table "payment_transaction" add constraint "payment_transaction_method_foreign" foreign key ("method") references "payment_method" ("code") on update cascade on delete no action;

alter table "price_list" add constraint "price_list_customer_group_foreign" foreign key ("customer_group") references "customer_group" ("code") on update cascade on delete no action;
alter table "price_list" add constraint "price_list_account_foreign" foreign key ("account") references "account" ("code") on update cascade on delete no action;

alter table "promotion_use" add constraint "promotion_use_promotion_foreign" foreign key ("promotion") references "promotion" ("code") on update cascade on delete no action;

alter table "search_entry" add constraint "search_entry_product_id_foreign" foreign key ("product_id") references "product" ("id") on update cascade on delete cascade;

alter table "app_user" add constraint "app_user_account_foreign" foreign key ("account") references "account" ("code") on update cascade on delete no action;
alter table "app_user" add constraint "app_user_customer_group_foreign" foreign key ("customer_group") references "customer_group" ("code") on update cascade on delete no action;

alter table "sales_order" add constraint "sales_order_channel_foreign" foreign key ("channel") references "channel" ("code") on update cascade on delete no action;
alter table "sales_order" add constraint "sales_order_customer_id_foreign" foreign key ("customer_id") references "app_user" ("id") on update cascade on delete no action;
alter table "sales_order" add constraint "sales_order_account_foreign" foreign key ("account") references "account" ("code") on update cascade on delete no action;

alter table "tax_refund" add constraint "tax_refund_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "refund" add constraint "refund_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "order_event" add constraint "order_event_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "fulfillment" add constraint "fulfillment_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;

alter table "credential" add constraint "credential_user_id_foreign" foreign key ("user_id") references "app_user" ("id") on update cascade on delete cascade;

alter table "variant" add constraint "variant_product_id_foreign" foreign key ("product_id") references "product" ("id") on update cascade on delete no action;

alter table "price_list_entry" add constraint "price_list_entry_list_foreign" foreign key ("list") references "price_list" ("code") on update cascade on delete cascade;
alter table "price_list_entry" add constraint "price_list_entry_variant_id_foreign" foreign key ("variant_id") references "variant" ("id") on update cascade on delete cascade;

alter table "price" add constraint "price_variant_id_foreign" foreign key ("variant_id") references "variant" ("id") on update cascade on delete cascade;

alter table "order_line" add constraint "order_line_order_id_foreign" foreign key ("order_id") references "sales_order" ("id") on update cascade on delete no action;
alter table "order_line" add constraint "order_line_variant_id_foreign" foreign key ("variant_id") references "variant" ("id") on update cascade on delete no action;

alter table "stock_reservation" add constraint "stock_reservation_variant_id_foreign" foreign key ("variant_id") references "variant" ("id") on update cascade on delete no action;
alter table "stock_reservation" add constraint "stock_reservation_warehouse_foreign" foreign key ("warehouse") references "warehouse" ("code") on update cascade on delete no action;

alter table "stock_level" add constraint "stock_level_variant_id_foreign" foreign key ("variant_id") references "variant" ("id") on update cascade on delete cascade;
alter table "stock_level" add constraint "stock_level_warehouse_foreign" foreign key ("warehouse") references "warehouse" ("code") on update cascade on delete no action;
