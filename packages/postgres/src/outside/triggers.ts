import { badOption, checkOptionNames } from '@freshet/core/adapter'
import pg from 'pg'
import { type Queryable, queryJson } from '../sql/raw.ts'

/** The channel and its payloads are a stored format: `1:<table's oid>`, or `1:schema`. */
export const CHANNEL = 'freshet'

/** For a row `t` of pg_trigger. */
export const IS_OUR_TRIGGER = `(t.tgname = 'freshet_notify' and t.tgfoid in (select p.oid from pg_catalog.pg_proc p
  join pg_catalog.pg_namespace n on n.oid = p.pronamespace where n.nspname = 'freshet' and p.proname = 'notify_write'))`

export const EVENT_TRIGGERS_ARE_ON = `((select count(*) from pg_catalog.pg_event_trigger
  where evtname in ('freshet_ddl', 'freshet_drop') and evtenabled in ('A', 'O')) = 2)`

/** The options of `installTriggers`. */
export interface TriggerOptions {
  /** The schemas whose tables get a trigger, now and when they are created. Default: all. */
  schemas?: readonly string[] | undefined
}

/** What `installTriggers` could do. */
export interface TriggerReport {
  /** DDL and new tables are followed. That takes a superuser. */
  followsDdl: boolean
  /** Tables without a trigger, since the role does not own them. A listening pool does not cache their reads. */
  unwatched: string[]
}

/** Two installs at one time would both try to create the same objects. The number spells "freshet". */
const TAKE_TURNS = 'do $freshet$ begin perform pg_catalog.pg_advisory_xact_lock(28836227025560948); end $freshet$;'

function schemaFilter(options: TriggerOptions): string {
  checkOptionNames(options, ['schemas'])
  const { schemas } = options
  if (schemas === undefined) return 'true'
  if (!Array.isArray(schemas) || schemas.some((schema) => typeof schema !== 'string')) {
    throw badOption('schemas', schemas, 'an array of schema names')
  }
  return `n.nspname = any (array[${schemas.map(pg.escapeLiteral).join(', ')}]::name[])`
}

/** The SQL of `installTriggers`, for a migration tool. It can be run again at any time. */
export function installTriggersSql(options: TriggerOptions = {}): string {
  const unwatched = `
  select c.oid::regclass from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where c.relkind in ('r', 'p') and c.relpersistence <> 't' and c.oid >= 16384
    and n.nspname not in ('information_schema', 'pg_catalog') and ${schemaFilter(options)}
    and not exists (select from pg_trigger t where t.tgrelid = c.oid and t.tgname = 'freshet_notify' and t.tgenabled = 'A')
`
  return `${TAKE_TURNS}
create schema if not exists "freshet";
grant usage on schema "freshet" to public;

create or replace function "freshet"."notify_write"() returns trigger language plpgsql as $freshet$
begin
  perform pg_catalog.pg_notify('${CHANNEL}', pg_catalog.concat('1:', tg_relid));
  return null;
end $freshet$;

create or replace function "freshet"."unwatched"() returns setof regclass language sql stable
set search_path = pg_catalog, pg_temp as ${pg.escapeLiteral(unwatched).trim()};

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
    perform pg_notify('${CHANNEL}', '1:schema') from pg_event_trigger_dropped_objects() where original and not is_temporary limit 1;
    return;
  end if;
  for command in select objid, command_tag, object_type from pg_event_trigger_ddl_commands()
    where schema_name is distinct from 'pg_temp' loop
    perform pg_notify('${CHANNEL}', concat('1:', case command.command_tag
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
  perform pg_catalog.pg_notify('${CHANNEL}', '1:schema');
  if not ${EVENT_TRIGGERS_ARE_ON} then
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
`
}

/** The SQL of `uninstallTriggers`. It removes the schema `freshet`, and fails if that holds anything of yours. */
export const uninstallTriggersSql = (): string => `${TAKE_TURNS}
drop function if exists "freshet"."notify_ddl"() cascade;
drop function if exists "freshet"."notify_write"(), "freshet"."watch"(regclass), "freshet"."unwatched"() cascade;
drop schema if exists "freshet";
notify "${CHANNEL}", '1:schema';
`

/** Adds a statement-level trigger to each table, so that a pool with `listen` hears of everyone's writes. */
export async function installTriggers(pool: Queryable, options: TriggerOptions = {}): Promise<TriggerReport> {
  await pool.query(installTriggersSql(options))
  const [report] = await queryJson<TriggerReport>(
    pool,
    `select pg_catalog.json_build_object('followsDdl', ${EVENT_TRIGGERS_ARE_ON},
      'unwatched', array(select "freshet"."unwatched"()::text order by 1))::text`,
  )
  return report as TriggerReport
}

/** Removes all that `installTriggers` added. Listening pools then stop caching. */
export async function uninstallTriggers(pool: Queryable): Promise<void> {
  await pool.query(uninstallTriggersSql())
}
