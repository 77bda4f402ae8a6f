-- PostgreSQL's image runs this once, on a new volume. Neither role can open the other's databases.
\getenv pawl_password PAWL_DB_PASSWORD
\getenv temporal_password TEMPORAL_DB_PASSWORD

create role pawl login password :'pawl_password';
create role temporal login password :'temporal_password';

create database pawl owner pawl;
create database temporal owner temporal;
create database temporal_visibility owner temporal;
revoke connect on database pawl, temporal, temporal_visibility from public;
