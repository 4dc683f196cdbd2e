/**
 * Built-in functions that are not immutable only because they depend on settings, such as the time zone, which are part
 * of the key. Every other one that is not immutable may read the clock, the catalog or the session.
 */
export const DEPENDS_ONLY_ON_SETTINGS = new Set(
  `array_to_json array_to_string concat concat_ws convert convert_from convert_to current_database date date_add date_part
  date_subtract date_trunc enum_first enum_last enum_range extract format generate_series json_agg json_agg_strict
  json_build_array json_build_object json_object_agg jsonb_agg jsonb_agg_strict jsonb_build_array jsonb_build_object
  jsonb_object_agg length make_timestamptz money numeric overlaps phraseto_tsquery plainto_tsquery quote_literal
  quote_nullable row_to_json text time timestamp timestamptz timezone to_char to_date to_json to_jsonb to_number
  to_timestamp to_tsquery to_tsvector ts_headline websearch_to_tsquery`.split(/\s+/),
)
