create extension if not exists pg_trgm;
create index "sales_order_state_number_index" on "sales_order" ("state", "number");
create index "sales_order_email_search" on "sales_order" using gin ("email" gin_trgm_ops) with (gin_pending_list_limit = 512);
create index "sales_order_po_number_search" on "sales_order" using gin ("po_number" gin_trgm_ops) with (gin_pending_list_limit = 512);
