import { EVENT_TRIGGERS_ARE_ON, IS_OUR_TRIGGER } from '../outside/triggers.ts'

/*
 * Each query takes a schema or null ($1), a name ($2), and whether a name without a schema may mean any schema's ($3),
 * as it must when the session's search_path is not known.
 */
const named = (alias: string, prefix: string, isVisible: string) => `${alias}.${prefix}name = $2::name and case
  when $1::name is not null then ${alias}.${prefix}namespace in (select oid from pg_catalog.pg_namespace where nspname = $1)
  else $3 or ${isVisible} end`

const inPath = (column: string) =>
  `${column} in (select oid from pg_catalog.pg_namespace where nspname = any (pg_catalog.current_schemas(true)))`

/** Objects that initdb makes have lower numbers. */
const FIRST_USER_OID = 16384
const IS_NATIVE = `p.prolang in (select oid from pg_catalog.pg_language where lanname in ('c', 'internal'))`

/** The volatile functions of Postgres itself, and of two extensions that make ids, write no tables. */
const MAY_WRITE = `(p.provolatile = 'v' and p.oid >= ${FIRST_USER_OID} and not exists (
  select from pg_catalog.pg_depend d join pg_catalog.pg_extension e on e.oid = d.refobjid
  where d.classid = 'pg_catalog.pg_proc'::regclass and d.objid = p.oid and e.extname in ('uuid-ossp', 'pgcrypto')))`

export const RELATION_IDS = `select c.oid from pg_catalog.pg_class c
where ${named('c', 'rel', 'pg_catalog.pg_table_is_visible(c.oid)')} and c.relkind not in ('i', 'I', 'c')`

export interface Relation {
  readonly id: number
  /** With its schema, and quoted where needed. */
  readonly name: string
  readonly kind: string
  readonly isTemporary: boolean
  readonly isSystem: boolean
  readonly hasRowSecurity: boolean
  /** A view's query. */
  readonly definition: string | null
  readonly parents: readonly number[]
  readonly children: readonly number[]
  /** Whether each column is of a date or time type. */
  readonly columns: Readonly<Record<string, boolean>> | null
  /** The tables whose foreign keys refer to it, with their actions. */
  readonly referrers: ReadonlyArray<{ readonly id: number; readonly onUpdate: string; readonly onDelete: string }>
  /** A write to it runs code that may write elsewhere: a trigger, a rule, or a function in a default, check or policy. */
  readonly runsCode: boolean
  /** Our triggers report its changes. */
  readonly isWatched: boolean
}

export const RELATIONS = `select pg_catalog.json_build_object(
  'id', c.oid::int8,
  'name', pg_catalog.format('%I.%I', n.nspname, c.relname),
  'kind', c.relkind,
  'isTemporary', c.relpersistence = 't',
  'isSystem', c.oid < ${FIRST_USER_OID} or n.nspname in ('information_schema', 'pg_catalog', 'pg_toast'),
  'hasRowSecurity', c.relrowsecurity,
  'definition', case when c.relkind = 'v' then pg_catalog.pg_get_viewdef(c.oid) end,
  'parents', array(select inhparent::int8 from pg_catalog.pg_inherits where inhrelid = c.oid),
  'children', array(select inhrelid::int8 from pg_catalog.pg_inherits where inhparent = c.oid),
  'columns', (select pg_catalog.json_object_agg(attname, typcategory = 'D')
    from pg_catalog.pg_attribute join pg_catalog.pg_type t on t.oid = atttypid where attrelid = c.oid and attnum > 0),
  'referrers', array(select pg_catalog.json_build_object('id', conrelid::int8, 'onUpdate', confupdtype, 'onDelete', confdeltype)
    from pg_catalog.pg_constraint where contype = 'f' and confrelid = c.oid),
  'runsCode', exists (select from pg_catalog.pg_trigger t where tgrelid = c.oid and not tgisinternal and not ${IS_OUR_TRIGGER})
    or exists (select from pg_catalog.pg_rewrite where ev_class = c.oid and ev_type <> '1')
    or exists (select from (
        select tableoid, oid from pg_catalog.pg_attrdef where adrelid = c.oid
        union all select tableoid, oid from pg_catalog.pg_policy where polrelid = c.oid
        union all select tableoid, oid from pg_catalog.pg_constraint where conrelid = c.oid
        union all select k.tableoid, k.oid from pg_catalog.pg_constraint k join pg_catalog.pg_attribute on contypid = atttypid
          where attrelid = c.oid and contypid <> 0
        union all select t.tableoid, t.oid from pg_catalog.pg_type t join pg_catalog.pg_attribute on t.oid = atttypid
          where attrelid = c.oid and t.typtype = 'd') part (class, id)
      join pg_catalog.pg_depend uses on (uses.classid, uses.objid) = (part.class, part.id)
      join pg_catalog.pg_proc p on (uses.refclassid, uses.refobjid) = (p.tableoid, p.oid) where ${MAY_WRITE}),
  'isWatched', case when c.relkind = 'm' then ${EVENT_TRIGGERS_ARE_ON}
    else exists (select from pg_catalog.pg_trigger t where tgrelid = c.oid and tgenabled = 'A' and ${IS_OUR_TRIGGER}) end
)::text from pg_catalog.pg_class c join pg_catalog.pg_namespace n on n.oid = c.relnamespace where c.oid = any ($1::oid[])`

export interface Routine {
  readonly fewestArguments: number
  readonly mostArguments: number | null
  readonly volatility: 'i' | 's' | 'v'
  readonly isBuiltIn: boolean
  /** Written in C, as those of extensions are. */
  readonly isNative: boolean
  readonly mayWrite: boolean
  /** It can be called as `row.name`. */
  readonly takesRow: boolean
  /** The text of an SQL function that runs with the caller's role and settings. */
  readonly body: string | null
  /** The default values of its arguments, with commas between. */
  readonly defaults: string | null
}

/** An aggregate always claims to be immutable, so its transition and final functions speak for it. */
export const ROUTINES = `select pg_catalog.json_build_object(
  'fewestArguments', f.pronargs - f.pronargdefaults,
  'mostArguments', case when f.provariadic = 0 then f.pronargs end,
  'defaults', pg_catalog.pg_get_expr(f.proargdefaults, 0),
  'volatility', p.provolatile,
  'isBuiltIn', p.oid < ${FIRST_USER_OID},
  'isNative', ${IS_NATIVE},
  'mayWrite', ${MAY_WRITE},
  'takesRow', f.pronargs > 0 and exists (select from pg_catalog.pg_type where oid = f.proargtypes[0] and typtype in ('c', 'p')),
  'body', case when p.prolang = (select oid from pg_catalog.pg_language where lanname = 'sql')
    and p.proconfig is null and not p.prosecdef then nullif(p.prosrc, '') end
)::text from pg_catalog.pg_proc f
left join pg_catalog.pg_aggregate a on a.aggfnoid = f.oid and f.oid >= ${FIRST_USER_OID}
join pg_catalog.pg_proc p on p.oid = any (array[coalesce(a.aggtransfn::oid, f.oid), a.aggfinalfn::oid])
where ${named('f', 'pro', inPath('f.pronamespace'))}`

/** A function of the user's that an operator or a cast runs. */
export interface HiddenCall {
  readonly mayWrite: boolean
}

const HIDDEN_CALL = `select pg_catalog.json_build_object('mayWrite', ${MAY_WRITE})::text from pg_catalog.pg_proc p
where p.oid >= ${FIRST_USER_OID} and not (${IS_NATIVE} and p.provolatile <> 'v')`

export const OPERATOR_CALLS = `${HIDDEN_CALL} and p.oid in (select o.oprcode from pg_catalog.pg_operator o
where ${named('o', 'opr', inPath('o.oprnamespace'))})`

const TYPES = `select t.oid from pg_catalog.pg_type t where ${named('t', 'typ', 'pg_catalog.pg_type_is_visible(t.oid)')}`

export const CAST_CALLS = `${HIDDEN_CALL} and p.oid in (
  select castfunc from pg_catalog.pg_cast where casttarget in (${TYPES})
  union all select refobjid from pg_catalog.pg_depend join pg_catalog.pg_constraint k on (classid, objid) = (k.tableoid, k.oid)
    where refclassid = 'pg_catalog.pg_proc'::regclass and contypid in (${TYPES}))`

/** What reading text as the type may depend on, down through domains and arrays. */
export type TypeInput = 'clock' | 'catalog' | 'nothing'

export const TYPE_INPUTS = `with recursive part (id) as (${TYPES}
  union select case when t.typtype = 'd' then t.typbasetype else t.typelem end
  from part join pg_catalog.pg_type t on t.oid = part.id where t.typtype = 'd' or t.typcategory = 'A')
select case when t.oid < ${FIRST_USER_OID} and t.typname like 'reg%' and t.typname <> 'regconfig' then '"catalog"'
  when t.typcategory in ('D', 'R', 'C', 'P') then '"clock"' else '"nothing"' end
from part join pg_catalog.pg_type t on t.oid = part.id`
