do $freshet$ begin perform pg_catalog.pg_advisory_xact_lock(28836227025560948); end $freshet$;
create schema if not exists "freshet";
grant usage on schema "freshet" to public;

create or replace function "freshet"."notify_write"() returns trigger language plpgsql as $freshet$
begin
  perform pg_catalog.pg_notify('freshet', pg_catalog.concat('1:', tg_relid));
  return null;
end $freshet$;

create or replace function "freshet"."unwatched"() returns setof regclass language sql stable
set search_path = pg_catalog, pg_temp as '
  select c.oid::regclass from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where c.relkind in (''r'', ''p'') and c.relpersistence <> ''t'' and c.oid >= 16384
    and n.nspname not in (''information_schema'', ''pg_catalog'') and true
    and not exists (select from pg_trigger t where t.tgrelid = c.oid and t.tgname = ''freshet_notify'' and t.tgenabled = ''A'')
';

create or replace function "freshet"."watch"(target regclass) returns void language plpgsql
set search_path = pg_catalog, pg_temp as $freshet$
begin
  if not exists (select from pg_trigger where tgrelid = target and tgname = 'freshet_notify') then
    execute format('create trigger "freshet_notify" after insert or update or delete or truncate on %s
      for each statement execute function "freshet"."notify_write"()', target);
  end if;
  execute format('alter table only %s enable always trigger "freshet_notify"', target);
exception when insufficient_privilege then
  raise warning 'freshet cannot watch %: %', target, sqlerrm;
end $freshet$;

create or replace function "freshet"."notify_ddl"() returns event_trigger language plpgsql
set search_path = pg_catalog, pg_temp as $freshet$
declare
  command record;
begin
  if tg_event = 'sql_drop' then
    perform pg_notify('freshet', '1:schema') from pg_event_trigger_dropped_objects() where original and not is_temporary limit 1;
    return;
  end if;
  for command in select objid, command_tag, object_type from pg_event_trigger_ddl_commands()
    where schema_name is distinct from 'pg_temp' loop
    perform pg_notify('freshet', concat('1:', case command.command_tag
      when 'REFRESH MATERIALIZED VIEW' then command.objid::text else 'schema' end));
    if command.object_type = 'table' and command.command_tag in ('CREATE TABLE', 'CREATE TABLE AS', 'SELECT INTO') then
      perform "freshet"."watch"(target) from "freshet"."unwatched"() target where target = command.objid;
    end if;
  end loop;
end $freshet$;

grant execute on function "freshet"."notify_write"(), "freshet"."unwatched"(), "freshet"."watch"(regclass) to public;

do $freshet$
begin
  -- Event triggers run during everyone's DDL, so no lesser role may be able to replace their code.
  if (select rolsuper from pg_catalog.pg_roles where rolname = current_user) then
    alter schema "freshet" owner to current_user;
    alter function "freshet"."notify_write"() owner to current_user;
    alter function "freshet"."unwatched"() owner to current_user;
    alter function "freshet"."watch"(regclass) owner to current_user;
    alter function "freshet"."notify_ddl"() owner to current_user;
  end if;
  perform "freshet"."watch"(target) from "freshet"."unwatched"() target;
  perform pg_catalog.pg_notify('freshet', '1:schema');
  if not ((select count(*) from pg_catalog.pg_event_trigger
  where evtname in ('freshet_ddl', 'freshet_drop') and evtenabled in ('A', 'O')) = 2) then
    begin
      drop event trigger if exists "freshet_ddl";
      drop event trigger if exists "freshet_drop";
      create event trigger "freshet_ddl" on ddl_command_end execute function "freshet"."notify_ddl"();
      create event trigger "freshet_drop" on sql_drop execute function "freshet"."notify_ddl"();
      alter event trigger "freshet_ddl" enable always;
      alter event trigger "freshet_drop" enable always;
    exception when insufficient_privilege then
      raise warning 'freshet cannot follow DDL: %', sqlerrm;
    end;
  end if;
end $freshet$;
