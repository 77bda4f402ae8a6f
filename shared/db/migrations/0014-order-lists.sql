create index "sales_order_payment_status_number_index" on "sales_order" ("payment_status", "number");
create index "sales_order_channel_number_index" on "sales_order" ("channel", "number");
create index "sales_order_email_index" on "sales_order" ("email");
create index "sales_order_grand_total_index" on "sales_order" ("grand_total");
create index "refund_created_at_index" on "refund" ("created_at");
