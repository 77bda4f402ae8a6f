-- What even an empty store has.
insert into settings_version (id, version) values ('settings', 1);
insert into warehouse (code, name, is_default, priority) values ('main', 'Main warehouse', true, 100);
insert into role (code, name, permissions) values ('owner', 'Owner', '["*"]');
insert into compliance_state (id, rules_version, full_version, published)
values ('compliance', 0, 0, '{"version": 0, "rules": []}');
insert into search_state (id, revision, requests, builds, failing) values ('search', 0, 0, 0, false);
insert into channel
select * from jsonb_populate_record(null::channel, '{
  "code": "default", "name": "Default", "currency": "USD", "prices_include_tax": false,
  "is_default": true, "is_starter": true, "cart_lifetime_seconds": 2592000,
  "action_timeout_seconds": 900, "when_fraud_scorer_down": "review"
}');

alter sequence sales_order_number_seq restart with 1001;

create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% is append-only', tg_table_name;
end $$;
create trigger append_only before update or delete or truncate on credit_entry execute function refuse_change();
