/**
 * What exfmt knows of some modules without their source. Made by `scripts/known-modules.exs`
 * from Elixir 1.20.4 and:
 *
 * - ecto 3.14.1
 * - ecto_sql 3.14.0
 * - oban 2.23.0
 * - phoenix 1.8.12
 * - phoenix_html 4.3.0
 * - phoenix_live_view 1.2.10
 * - phoenix_template 1.0.4
 * - phoenix_view 2.0.3
 * - plug 1.20.0-dev
 */
import type { KnownModule } from "./known-summaries";

export const KNOWN_MODULES: Readonly<Record<string, KnownModule>> = {
  Access: { callbacks: "fetch/2 get_and_update/3 pop/2" },
  Agent: { use: { requires: ["Agent"], overridable: "child_spec/1", defines: "child_spec/1" } },
  Application: {
    callbacks: "config_change/3 prep_stop/1 start/2 start_phase/3 stop/1",
    use: { behaviours: ["Application"], overridable: "stop/1", defines: "stop/1" },
  },
  Calendar: {
    callbacks:
      "date_to_string/3 datetime_to_string/11 day_of_era/3 day_of_week/4 day_of_year/3 day_rollover_relative_to_midnight_utc/0 days_in_month/2 iso_days_to_beginning_of_day/1 iso_days_to_end_of_day/1 leap_year?/1 months_in_year/1 naive_datetime_from_iso_days/1 naive_datetime_to_iso_days/7 naive_datetime_to_string/7 parse_date/1 parse_naive_datetime/1 parse_time/1 parse_utc_datetime/1 quarter_of_year/3 shift_date/4 shift_naive_datetime/8 shift_time/5 time_from_day_fraction/1 time_to_day_fraction/4 time_to_string/4 valid_date?/3 valid_time?/4 year_of_era/3",
  },
  "Calendar.TimeZoneDatabase": {
    callbacks: "time_zone_period_from_utc_iso_days/2 time_zone_periods_from_wall_datetime/2",
  },
  "Config.Provider": { callbacks: "init/1 load/2" },
  DynamicSupervisor: {
    callbacks: "init/1",
    use: {
      behaviours: ["DynamicSupervisor"],
      requires: ["DynamicSupervisor"],
      overridable: "child_spec/1",
      defines: "child_spec/1",
    },
  },
  Ecto: {
    functions:
      "assoc/2,3 assoc_loaded?/1 build_assoc/2,3 embedded_dump/2 embedded_load/3 get_meta/2 primary_key/1 primary_key!/1 put_meta/2 reset_fields/2",
    library: "ecto",
  },
  "Ecto.Adapter": {
    callbacks: "checked_out?/1 checkout/3 dumpers/2 ensure_all_started/2 init/1 loaders/2",
    library: "ecto",
  },
  "Ecto.Adapter.Migration": {
    callbacks: "execute_ddl/3 lock_for_migrations/3 supports_ddl_transaction?/0",
    library: "ecto_sql",
  },
  "Ecto.Adapter.Queryable": { callbacks: "execute/5 prepare/2 stream/5", library: "ecto" },
  "Ecto.Adapter.Schema": {
    callbacks: "autogenerate/1 delete/5 insert/6 insert_all/8 update/6",
    library: "ecto",
  },
  "Ecto.Adapter.Storage": {
    callbacks: "storage_down/1 storage_status/1 storage_up/1",
    library: "ecto",
  },
  "Ecto.Adapter.Structure": {
    callbacks: "dump_cmd/3 structure_dump/2 structure_load/2",
    library: "ecto_sql",
  },
  "Ecto.Adapter.Transaction": {
    callbacks: "in_transaction?/1 rollback/2 transaction/3",
    library: "ecto",
  },
  "Ecto.Adapters.SQL.Connection": {
    callbacks:
      "all/1 child_spec/1 ddl_logs/1 delete/4 delete_all/1 execute/4 execute_ddl/1 explain_query/4 insert/8 prepare_execute/5 query/4 query_many/4 stream/4 table_exists_query/1 to_constraints/2 update/5 update_all/1",
    library: "ecto_sql",
  },
  "Ecto.Changeset": {
    functions:
      "add_error/3,4 apply_action/2 apply_action!/2 apply_changes/1 assoc_constraint/2,3 cast/3,4 cast_assoc/2,3 cast_embed/2,3 change/1,2 changed?/2,3 check_constraint/2,3 constraints/1 delete_change/2 empty_values/0 exclusion_constraint/2,3 fetch_change/2 fetch_change!/2 fetch_field/2 fetch_field!/2 field_missing?/2 force_change/3 foreign_key_constraint/2,3 get_assoc/2,3 get_change/2,3 get_embed/2,3 get_field/2,3 merge/2 no_assoc_constraint/2,3 optimistic_lock/2,3 prepare_changes/2 put_assoc/3,4 put_change/3 put_embed/3,4 reorder_assoc/2,3 traverse_errors/2 traverse_validations/2 unique_constraint/2,3 unsafe_validate_unique/3,4 update_change/3 validate_acceptance/2,3 validate_change/3,4 validate_confirmation/2,3 validate_exclusion/3,4 validate_format/3,4 validate_inclusion/3,4 validate_length/3 validate_number/3 validate_required/2,3 validate_subset/3,4 validations/1",
    library: "ecto",
  },
  "Ecto.Migration": {
    functions:
      "add/2,3 add_if_not_exists/2,3 constraint/2,3 create/1 create_if_not_exists/1 direction/0 drop/1,2 drop_if_exists/1,2 execute/1,2 execute_file/1,2 fragment/1 index/2,3 modify/2,3 prefix/0 references/1,2 remove/1,2,3 remove_if_exists/1,2 rename/2,3 repo/0 table/1,2 timestamps/0,1 unique_index/2,3",
    callbacks: "after_begin/0 before_commit/0",
    macros: "alter/2 create/2 create_if_not_exists/2 flush/0",
    use: { imports: [{ module: "Ecto.Migration" }] },
    library: "ecto_sql",
  },
  "Ecto.ParameterizedType": {
    callbacks: "autogenerate/1 cast/2 dump/3 embed_as/2 equal?/3 format/1 init/1 load/3 type/1",
    use: {
      behaviours: ["Ecto.ParameterizedType"],
      requires: ["Ecto.ParameterizedType"],
      overridable: "embed_as/2 equal?/3",
      defines: "embed_as/2 equal?/3",
    },
    library: "ecto",
  },
  "Ecto.Query": {
    functions:
      "exclude/2 first/1,2 has_named_binding?/2 last/1,2 put_query_prefix/2 recursive_ctes/2 reverse_order/1 subquery/1,2 with_named_binding/3",
    macros:
      "distinct/2,3 dynamic/1,2 except/2 except_all/2 from/1,2 group_by/2,3 having/2,3 intersect/2 intersect_all/2 is_named_binding/2 join/3,4,5 limit/2,3 lock/2,3 offset/2,3 or_having/2,3 or_where/2,3 order_by/2,3 preload/2,3 prepend_order_by/2,3 select/2,3 select_merge/2,3 union/2 union_all/2 update/2,3 where/2,3 windows/2,3 with_cte/3 with_ties/2,3",
    library: "ecto",
  },
  "Ecto.Query.API": {
    functions:
      "!=/2 */2 +/2 -/2 //2 </2 <=/2 ==/2 >/2 >=/2 ago/2 all/1 and/2 any/1 as/1 avg/1 coalesce/2 constant/1 count/0,1,2 date_add/3 datetime_add/3 exists/1 field/2 filter/2 fragment/1 from_now/2 identifier/1 ilike/2 in/2 is_nil/1 json_extract_path/2 like/2 map/2 max/1 merge/2 min/1 not/1 or/2 parent_as/1 selected_as/1,2 splice/1 struct/2 sum/1 type/2 values/2",
    library: "ecto",
  },
  "Ecto.Query.WindowAPI": {
    functions:
      "avg/1 count/0,1 cume_dist/0 dense_rank/0 filter/2 first_value/1 lag/1,2,3 last_value/1 lead/1,2,3 max/1 min/1 nth_value/2 ntile/1 over/2 percent_rank/0 rank/0 row_number/0 sum/1",
    library: "ecto",
  },
  "Ecto.Repo": {
    callbacks:
      "aggregate/3,4 all/2 all_by/3 checked_out?/0 checkout/2 config/0 default_options/1 delete/2 delete!/2 delete_all/2 exists?/2 get/3 get!/3 get_by/3 get_by!/3 get_dynamic_repo/0 in_transaction?/0 init/2 insert/2 insert!/2 insert_all/3 insert_or_update/2 insert_or_update!/2 load/2 one/2 one!/2 preload/3 prepare_query/3 prepare_transaction/2 put_dynamic_repo/1 reload/2 reload!/2 rollback/1 start_link/1 stop/1 stream/2 transact/2 transaction/2 update/2 update!/2 update_all/3",
    use: {
      behaviours: ["Ecto.Repo"],
      requires: ["Ecto.Repo"],
      overridable: "default_options/1 prepare_query/3 prepare_transaction/2",
      defines:
        "aggregate/2,3,4 all/1,2 all_by/2,3 checked_out?/0 checkout/1,2 child_spec/1 config/0 default_options/1 delete/1,2 delete!/1,2 delete_all/1,2 disconnect_all/1,2 exists?/1,2 explain/2,3 get/2,3 get!/2,3 get_by/2,3 get_by!/2,3 get_dynamic_repo/0 in_transaction?/0 insert/1,2 insert!/1,2 insert_all/2,3 insert_or_update/1,2 insert_or_update!/1,2 load/2 one/1,2 one!/1,2 preload/2,3 prepare_query/3 prepare_transaction/2 put_dynamic_repo/1 query/1,2,3 query!/1,2,3 query_many/1,2,3 query_many!/1,2,3 reload/1,2 reload!/1,2 rollback/1 start_link/0,1 stop/0,1 stream/1,2 to_sql/2,3 transact/1,2 transaction/1,2 update/1,2 update!/1,2 update_all/2,3",
    },
    library: "ecto",
  },
  "Ecto.Schema": {
    functions: "association/5",
    macros:
      "belongs_to/2,3 embedded_schema/1 embeds_many/2,3,4 embeds_one/2,3,4 field/1,2,3 has_many/2,3 has_one/2,3 many_to_many/2,3 schema/2 timestamps/0,1",
    use: { imports: [{ module: "Ecto.Schema", only: "embedded_schema/1 schema/2" }] },
    library: "ecto",
  },
  "Ecto.Type": {
    callbacks: "autogenerate/0 cast/1 dump/1 embed_as/1 equal?/2 load/1 type/0",
    use: {
      behaviours: ["Ecto.Type"],
      requires: ["Ecto.Type"],
      overridable: "embed_as/1 equal?/2",
      defines: "embed_as/1 equal?/2",
    },
    library: "ecto",
  },
  "ExUnit.Case": {
    use: {
      imports: [
        { module: "ExUnit.Assertions" },
        { module: "ExUnit.Callbacks" },
        { module: "ExUnit.Case", only: "describe/2 test/1,2,3" },
        { module: "ExUnit.DocTest" },
      ],
    },
  },
  "ExUnit.CaseTemplate": {
    use: {
      imports: [
        { module: "ExUnit.Assertions" },
        { module: "ExUnit.Callbacks" },
        { module: "ExUnit.CaseTemplate" },
      ],
    },
  },
  Exception: { callbacks: "blame/2 exception/1 message/1" },
  GenEvent: {
    callbacks: "code_change/3 handle_call/2 handle_event/2 handle_info/2 init/1 terminate/2",
  },
  GenServer: {
    callbacks:
      "code_change/3 format_status/1,2 handle_call/3 handle_cast/2 handle_continue/2 handle_info/2 init/1 terminate/2",
    use: {
      behaviours: ["GenServer"],
      requires: ["GenServer"],
      overridable:
        "child_spec/1 code_change/3 handle_call/3 handle_cast/2 handle_info/2 terminate/2",
      defines:
        "child_spec/1 code_change/3 handle_call/3 handle_cast/2 handle_info/2 init/1 terminate/2",
    },
  },
  "Logger.Translator": { callbacks: "translate/4" },
  "Mix.Config": {
    use: { imports: [{ module: "Mix.Config", only: "config/2,3 import_config/1" }] },
  },
  "Mix.Project": { use: { requires: ["Mix.Project"] } },
  "Mix.SCM": {
    callbacks:
      "accepts_options/2 checked_out?/1 checkout/1 equal?/2 fetchable?/0 format/1 format_lock/1 lock_status/1 managers/1 update/1",
  },
  "Mix.Shell": { callbacks: "cmd/1,2 error/1 info/1 print_app/0 prompt/1 yes?/1,2" },
  "Mix.Task": { callbacks: "run/1", use: { behaviours: ["Mix.Task"], requires: ["Mix.Task"] } },
  "Mix.Task.Compiler": {
    callbacks: "clean/0 diagnostics/0 manifests/0 run/1",
    use: { behaviours: ["Mix.Task.Compiler"], requires: ["Mix.Task.Compiler"] },
  },
  "Mix.Tasks.Format": { callbacks: "features/1 format/2" },
  "Oban.Engine": {
    callbacks:
      "cancel_all_jobs/2 cancel_job/2 check_available/1 check_meta/3 complete_job/2 delete_all_jobs/2 delete_job/2 discard_job/2 error_job/3 fetch_jobs/3 init/2 insert_all_jobs/3,5 insert_job/3,5 prune_jobs/3 put_meta/4 refresh/2 rescue_jobs/3 retry_all_jobs/2 retry_job/2 shutdown/2 snooze_job/3 stage_jobs/3 update_job/3",
    library: "oban",
  },
  "Oban.Migration": { callbacks: "down/1 migrated_version/1 up/1", library: "oban" },
  "Oban.Notifier": { callbacks: "listen/2 notify/3 start_link/1 unlisten/2", library: "oban" },
  "Oban.Peer": { callbacks: "get_leader/2 leader?/2 start_link/1", library: "oban" },
  "Oban.Plugin": { callbacks: "format_logger_output/2 start_link/1 validate/1", library: "oban" },
  "Oban.Testing": {
    use: {
      aliases: { Testing: "Oban.Testing" },
      requires: ["Oban.Testing"],
      defines:
        "all_enqueued/0,1 assert_enqueued/1,2 build_job/2,3 perform_job/1,2,3 refute_enqueued/1,2",
    },
    library: "oban",
  },
  "Oban.Worker": {
    callbacks: "backoff/1 new/2 perform/1 timeout/1",
    use: {
      behaviours: ["Oban.Worker"],
      aliases: { Job: "Oban.Job", Worker: "Oban.Worker" },
      requires: ["Oban.Worker"],
      overridable: "backoff/1 new/2 timeout/1",
      defines: "backoff/1 new/1,2 timeout/1",
    },
    library: "oban",
  },
  "Phoenix.Channel": {
    functions:
      "broadcast/3 broadcast!/3 broadcast_from/3 broadcast_from!/3 push/3 reply/2 socket_ref/1",
    callbacks:
      "code_change/3 handle_call/3 handle_cast/2 handle_in/3 handle_info/2 handle_out/3 join/3 terminate/2",
    macros: "intercept/1",
    use: {
      behaviours: ["Phoenix.Channel"],
      imports: [{ module: "Phoenix.Channel" }, { module: "Phoenix.Socket", only: "assign/2,3" }],
      defines: "child_spec/1 start_link/1",
    },
    library: "phoenix",
  },
  "Phoenix.ChannelTest": {
    functions:
      "broadcast_from/3 broadcast_from!/3 close/1,2 join/2,3,4 leave/1 push/2,3 subscribe_and_join/2,3,4 subscribe_and_join!/2,3,4",
    macros:
      "assert_broadcast/2,3 assert_push/2,3 assert_reply/2,3,4 connect/2,3 refute_broadcast/2,3 refute_push/2,3 refute_reply/2,3,4 socket/0,1,2,3,4",
    library: "phoenix",
  },
  "Phoenix.Component": {
    functions:
      "assign/2,3 assign_new/3 assigns_to_attributes/1,2 async_result/1 changed?/2 dynamic_tag/1 focus_wrap/1 form/1 inputs_for/1 intersperse/1 link/1 live_component/1 live_file_input/1 live_flash/2 live_img_preview/1 live_render/2,3 live_title/1 portal/1 to_form/1,2 update/3 upload_errors/1,2 used_input?/1",
    macros: "attr/2,3 embed_templates/1,2 render_slot/1,2 sigil_H/2 slot/1,2,3",
    use: {
      imports: [{ module: "Phoenix.Component" }, { module: "Phoenix.LiveView.Helpers" }],
      requires: ["Phoenix.Component.Declarative", "Phoenix.Template"],
    },
    library: "phoenix_live_view",
  },
  "Phoenix.ConnTest": {
    functions:
      "assert_error_sent/2 build_conn/0,2,3 bypass_through/1,2,3 clear_flash/1 delete_req_cookie/2 dispatch/4,5 ensure_recycled/1 fetch_flash/1 get_flash/1,2 html_response/2 init_test_session/2 json_response/2 path_params/2 put_flash/3 put_req_cookie/3 recycle/1,2 redirected_params/1,2 redirected_to/1,2 response/2 response_content_type/2 text_response/2",
    macros:
      "connect/2,3 delete/2,3 get/2,3 head/2,3 options/2,3 patch/2,3 post/2,3 put/2,3 trace/2,3",
    library: "phoenix",
  },
  "Phoenix.Controller": {
    functions:
      "accepts/2 action_name/1 allow_jsonp/1,2 assign/2 clear_flash/1 controller_module/1 current_path/1,2 current_url/1,2 delete_csrf_token/0 endpoint_module/1 fetch_flash/1,2 get_csrf_token/0 get_flash/1,2 get_format/1 html/2 json/2 layout/1,2 layout_formats/1 merge_flash/2 protect_from_forgery/1,2 put_flash/3 put_format/2 put_layout/2 put_layout_formats/2 put_new_layout/2 put_new_view/2 put_root_layout/2 put_router_url/2 put_secure_browser_headers/1,2 put_static_url/2 put_view/2 redirect/2 render/1,2,3,4 root_layout/1,2 router_module/1 scrub_params/2 send_download/2,3 status_message_from_template/1 text/2 view_module/1,2 view_template/1",
    macros: "action_fallback/1",
    use: {
      behaviours: ["Plug"],
      imports: [
        { module: "Phoenix.Controller" },
        { module: "Phoenix.Controller.Pipeline" },
        { module: "Plug.Conn" },
      ],
      requires: ["Phoenix.Endpoint"],
      overridable: "action/2 call/2 init/1",
      defines: "action/2 call/2 init/1",
    },
    library: "phoenix",
  },
  "Phoenix.Controller.Pipeline": {
    functions: "validate_fallback/3",
    macros: "plug/1,2",
    library: "phoenix",
  },
  "Phoenix.Digester.Compressor": {
    callbacks: "compress_file/2 file_extensions/0",
    library: "phoenix",
  },
  "Phoenix.Endpoint": {
    functions: "server?/2",
    callbacks:
      "broadcast/3 broadcast!/3 broadcast_from/4 broadcast_from!/4 config/2 config_change/2 host/0 local_broadcast/3 local_broadcast_from/4 path/1 script_name/0 server_info/1 start_link/1 static_integrity/1 static_lookup/1 static_path/1 static_url/0 struct_url/0 subscribe/2 unsubscribe/1 url/0",
    macros: "instrument/4 socket/2,3",
    use: {
      behaviours: ["Phoenix.Endpoint", "Plug"],
      imports: [
        { module: "Phoenix.Endpoint" },
        { module: "Plug.Builder", only: "builder_opts/0 plug/1,2" },
        { module: "Plug.Conn" },
      ],
      overridable: "call/2 init/1",
      defines:
        "broadcast/3 broadcast!/3 broadcast_from/4 broadcast_from!/4 call/2 child_spec/1 config/1,2 config_change/2 host/0 init/1 local_broadcast/3 local_broadcast_from/4 path/1 script_name/0 server_info/1 socket_dispatch/2 start_link/0,1 static_integrity/1 static_lookup/1 static_path/1 static_url/0 struct_url/0 subscribe/1,2 unsubscribe/1 url/0",
    },
    library: "phoenix",
  },
  "Phoenix.HTML": {
    functions:
      "attributes_escape/1 css_escape/1 html_escape/1 javascript_escape/1 raw/1 safe_to_string/1",
    library: "phoenix_html",
  },
  "Phoenix.HTML.Form": {
    functions:
      "fetch/2 input_changed?/3 input_id/2,3 input_name/2 input_validations/2 input_value/2 normalize_value/2 options_for_select/2,3",
    library: "phoenix_html",
  },
  "Phoenix.LiveComponent": {
    callbacks: "handle_async/3 handle_event/3 mount/1 render/1 update/2 update_many/1",
    use: {
      behaviours: ["Phoenix.LiveComponent"],
      imports: [
        { module: "Phoenix.Component" },
        { module: "Phoenix.LiveView" },
        { module: "Phoenix.LiveView.Helpers" },
      ],
      requires: ["Phoenix.Component.Declarative", "Phoenix.LiveComponent", "Phoenix.Template"],
    },
    library: "phoenix_live_view",
  },
  "Phoenix.LiveView": {
    functions:
      "allow_upload/3 attach_hook/4 cancel_async/2,3 cancel_upload/3 clear_flash/1,2 connected?/1 consume_uploaded_entries/3 consume_uploaded_entry/3 detach_hook/3 disallow_upload/2 get_connect_info/2 get_connect_params/1 navigation_type/2 push_event/3,4 push_navigate/2 push_patch/2 push_redirect/2 put_flash/3 put_private/3 redirect/1,2 render_with/2 send_update/2,3 send_update_after/3,4 static_changed?/1 stream/3,4 stream_configure/3 stream_delete/3 stream_delete_by_dom_id/3 stream_insert/3,4 transport_pid/1 uploaded_entries/2",
    callbacks:
      "handle_async/3 handle_call/3 handle_cast/2 handle_event/3 handle_info/2 handle_params/3 mount/3 render/1 terminate/2",
    macros: "assign_async/3,4 on_mount/1 start_async/3,4 stream_async/3,4",
    use: {
      behaviours: ["Phoenix.LiveView"],
      imports: [
        { module: "Phoenix.Component" },
        { module: "Phoenix.LiveView" },
        { module: "Phoenix.LiveView.Helpers" },
      ],
      requires: ["Phoenix.Component.Declarative", "Phoenix.Template"],
    },
    library: "phoenix_live_view",
  },
  "Phoenix.LiveView.ColocatedCSS": { callbacks: "transform/4", library: "phoenix_live_view" },
  "Phoenix.LiveView.HTMLFormatter.TagFormatter": {
    callbacks: "render_tag/2",
    library: "phoenix_live_view",
  },
  "Phoenix.LiveView.Helpers": {
    functions: "live_patch/1,2 live_redirect/1,2 live_title_tag/1,2",
    macros: "sigil_L/2",
    library: "phoenix_live_view",
  },
  "Phoenix.LiveView.JS": {
    functions:
      "add_class/1,2,3 concat/2 dispatch/1,2,3 exec/1,2,3 focus/0,1,2 focus_first/0,1,2 hide/0,1,2 ignore_attributes/1,2,3 navigate/1,2,3 patch/1,2,3 pop_focus/0,1 push/1,2,3 push_focus/0,1,2 remove_attribute/1,2,3 remove_class/1,2,3 set_attribute/1,2,3 show/0,1,2 to_encodable/1 toggle/0,1,2 toggle_attribute/1,2,3 toggle_class/1,2,3 transition/1,2,3",
    library: "phoenix_live_view",
  },
  "Phoenix.LiveView.Router": {
    functions: "fetch_live_flash/1,2",
    macros: "live/2,3,4 live_session/2,3",
    library: "phoenix_live_view",
  },
  "Phoenix.LiveView.TagEngine": {
    callbacks:
      "annotate_body/1 annotate_caller/3 annotate_slot/4 classify_type/1 handle_attributes/2 void?/1",
    library: "phoenix_live_view",
  },
  "Phoenix.LiveView.UploadWriter": {
    callbacks: "close/2 init/1 meta/1 write_chunk/2",
    library: "phoenix_live_view",
  },
  "Phoenix.LiveViewTest": {
    functions:
      "assert_patch/1,2,3 assert_patched/2 assert_redirect/1,2,3 assert_redirected/2 configured_test_warning/1 element/2,3 find_live_child/2 form/2,3 has_element?/1,2,3 live_children/1 live_redirect/2 open_browser/1,2 page_title/1 preflight_upload/1 put_connect_params/2 put_submitter/2 refute_patched/1,2 refute_redirected/1,2 render/1 render_async/1,2 render_blur/1,2,3 render_change/1,2,3 render_click/1,2,3 render_focus/1,2,3 render_hook/2,3 render_keydown/1,2,3 render_keyup/1,2,3 render_patch/2 render_submit/1,2,3 render_upload/2,3 rendered_to_string/1 with_target/2",
    macros:
      "assert_push_event/3,4 assert_reply/2,3 file_input/4 follow_redirect/2,3 follow_trigger_action/2 live/1,2,3 live_isolated/2,3 refute_push_event/3,4 render_component/1,2,3 submit_form/2",
    library: "phoenix_live_view",
  },
  "Phoenix.Presence": {
    callbacks: "fetch/2 get_by_key/2 handle_metas/4 init/1 list/1 track/3,4 untrack/2,3 update/3,4",
    use: {
      behaviours: ["Phoenix.Presence"],
      requires: ["Phoenix.Presence"],
      overridable: "fetch/2",
      defines:
        "child_spec/1 fetch/2 fetchers_pids/0 get_by_key/2 list/1 track/3,4 untrack/2,3 update/3,4",
    },
    library: "phoenix",
  },
  "Phoenix.Router": {
    functions: "route_info/4 routes/1 scoped_alias/2 scoped_path/2",
    macros:
      "connect/3,4 delete/3,4 forward/2,3,4 get/3,4 head/3,4 match/4,5 options/3,4 patch/3,4 pipe_through/1 pipeline/2 plug/1,2 post/3,4 put/3,4 resources/2,3,4 scope/2,3,4 trace/3,4",
    use: {
      behaviours: ["Plug", "Phoenix.VerifiedRoutes"],
      imports: [
        { module: "Phoenix.Controller" },
        { module: "Phoenix.Router" },
        { module: "Plug.Conn" },
      ],
      overridable: "call/2 init/1",
      defines: "call/2 formatted_routes/1 init/1 verified_route?/2",
    },
    library: "phoenix",
  },
  "Phoenix.Socket": {
    functions: "assign/2,3",
    callbacks: "connect/2,3 id/1",
    macros: "channel/2,3 transport/2,3",
    use: {
      behaviours: ["Phoenix.Socket", "Phoenix.Socket.Transport"],
      imports: [{ module: "Phoenix.Socket" }],
      defines: "child_spec/1 connect/1 drainer_spec/1 handle_in/2 handle_info/2 init/1 terminate/2",
    },
    library: "phoenix",
  },
  "Phoenix.Socket.Serializer": { callbacks: "decode!/2 encode!/1 fastlane!/1", library: "phoenix" },
  "Phoenix.Socket.Transport": {
    callbacks:
      "child_spec/1 connect/1 drainer_spec/1 handle_control/2 handle_in/2 handle_info/2 init/1 terminate/2",
    library: "phoenix",
  },
  "Phoenix.Template": {
    functions:
      "engines/0 find_all/1,2,3 format_encoder/1 hash/1,2,3 module_to_template_root/3 render/4 render_to_iodata/4 render_to_string/4 template_path_to_name/2",
    macros: "compile_all/2,3,4 embed_templates/1,2",
    library: "phoenix_template",
  },
  "Phoenix.Template.Engine": { callbacks: "compile/2", library: "phoenix_template" },
  "Phoenix.VerifiedRoutes": {
    functions:
      "static_integrity/2 static_path/2 static_url/2 unverified_path/3,4 unverified_url/2,3",
    callbacks: "formatted_routes/1 verified_route?/2",
    macros: "path/2,3 sigil_p/2 url/1,2,3",
    use: { imports: [{ module: "Phoenix.VerifiedRoutes" }] },
    library: "phoenix",
  },
  "Phoenix.View": {
    functions:
      "module_to_template_root/3 render/3 render_existing/2,3 render_layout/4 render_many/3,4 render_one/3,4 render_to_iodata/3 render_to_string/3 template_path_to_name/2",
    use: {
      imports: [{ module: "Phoenix.View" }],
      requires: ["Phoenix.Template"],
      overridable: "template_not_found/2",
      defines: "render/1,2 template_not_found/2",
    },
    library: "phoenix_view",
  },
  Plug: { callbacks: "call/2 init/1", library: "plug" },
  "Plug.BasicAuth": {
    functions: "basic_auth/1,2 encode_basic_auth/2 parse_basic_auth/1 request_basic_auth/1,2",
    library: "plug",
  },
  "Plug.Builder": {
    functions: "compile/3",
    macros: "builder_opts/0 plug/1,2",
    use: {
      behaviours: ["Plug"],
      imports: [
        { module: "Plug.Builder", only: "builder_opts/0 plug/1,2" },
        { module: "Plug.Conn" },
      ],
      overridable: "call/2 init/1",
      defines: "call/2 init/1",
    },
    library: "plug",
  },
  "Plug.Conn": {
    functions:
      "assign/3 async_assign/3 await_assign/2,3 chunk/2 clear_session/1 configure_session/2 delete_req_header/2 delete_resp_cookie/2,3 delete_resp_header/2 delete_session/2 fetch_cookies/1,2 fetch_query_params/1,2 fetch_session/1,2 get_cookies/1 get_http_protocol/1 get_peer_data/1 get_req_header/2 get_resp_cookies/1 get_resp_header/2 get_session/1,2,3 get_sock_data/1 get_ssl_data/1 halt/1 inform/2,3 inform!/2,3 merge_assigns/2 merge_private/2 merge_req_headers/2 merge_resp_headers/2 prepend_req_headers/2 prepend_resp_headers/2 push/2,3 push!/2,3 put_private/3 put_req_header/3 put_resp_content_type/2,3 put_resp_cookie/3,4 put_resp_header/3 put_session/3 put_status/2 read_body/1,2 read_part_body/2 read_part_headers/1,2 register_before_send/2 request_url/1 resp/3 send_chunked/2 send_file/3,4,5 send_resp/1,3 update_req_header/4 update_resp_header/4 upgrade_adapter/3",
    library: "plug",
  },
  "Plug.Conn.Adapter": {
    callbacks:
      "chunk/2 get_http_protocol/1 get_peer_data/1 get_sock_data/1 get_ssl_data/1 inform/3 push/3 read_req_body/2 send_chunked/3 send_file/6 send_resp/4 upgrade/3",
    library: "plug",
  },
  "Plug.Debugger": { use: { requires: ["Plug.Debugger"] }, library: "plug" },
  "Plug.ErrorHandler": {
    callbacks: "handle_errors/2",
    use: {
      behaviours: ["Plug.ErrorHandler"],
      requires: ["Plug.ErrorHandler"],
      overridable: "handle_errors/2",
      defines: "handle_errors/2",
    },
    library: "plug",
  },
  "Plug.Parsers": { callbacks: "init/1 parse/5", library: "plug" },
  "Plug.Router": {
    functions: "match_path/1",
    macros:
      "delete/2,3 forward/2 get/2,3 head/2,3 match/2,3 options/2,3 patch/2,3 post/2,3 put/2,3",
    use: {
      behaviours: ["Plug"],
      imports: [
        { module: "Plug.Builder", only: "builder_opts/0 plug/1,2" },
        { module: "Plug.Conn" },
        { module: "Plug.Router" },
      ],
      overridable: "call/2 dispatch/2 init/1 match/2",
      defines: "call/2 dispatch/2 init/1 match/2",
    },
    library: "plug",
  },
  "Plug.Session.Store": { callbacks: "delete/3 get/3 init/1 put/4", library: "plug" },
  "Plug.Test": {
    functions:
      "conn/2,3 delete_req_cookie/2 init_test_session/2 put_http_protocol/2 put_peer_data/2 put_req_cookie/3,4 put_sock_data/2 put_ssl_data/2 recycle_cookies/2 sent_informs/1 sent_pushes/1 sent_resp/1 sent_upgrades/1",
    use: { imports: [{ module: "Plug.Conn" }, { module: "Plug.Test" }] },
    library: "plug",
  },
  Protocol: { callbacks: "impl_for/1 impl_for!/1" },
  Supervisor: {
    callbacks: "init/1",
    use: {
      behaviours: ["Supervisor"],
      imports: [{ module: "Supervisor.Spec" }],
      requires: ["Supervisor"],
      overridable: "child_spec/1",
      defines: "child_spec/1",
    },
  },
  Task: { use: { requires: ["Task"], overridable: "child_spec/1", defines: "child_spec/1" } },
  ":application": { callbacks: "config_change/3 prep_stop/1 start/2 start_phase/3 stop/1" },
  ":data_publisher": {
    callbacks:
      "data_diff/2 init_global_view/2 init_local_data/1 new_subscription/2 stop_global_view/1 translate_local_data/3 translate_message/2 translate_update/3 update_global_view_and_notify/4 update_local_data/2 version/0",
  },
  ":erl_error": { callbacks: "format_error/2" },
  ":gen_event": {
    callbacks:
      "code_change/3 format_status/1,2 handle_call/2 handle_event/2 handle_info/2 init/1 terminate/2",
  },
  ":gen_fsm": {
    callbacks:
      "StateName/2,3 code_change/4 format_status/2 handle_event/3 handle_info/3 handle_sync_event/4 init/1 terminate/3",
  },
  ":gen_server": {
    callbacks:
      "code_change/3 format_status/1,2 handle_call/3 handle_cast/2 handle_continue/2 handle_info/2 init/1 terminate/2",
  },
  ":gen_statem": {
    callbacks:
      "StateName/3 callback_mode/0 code_change/4 format_status/1,2 handle_event/4 init/1 terminate/3",
  },
  ":logger_formatter": { callbacks: "check_config/1 format/2" },
  ":logger_handler": {
    callbacks: "adding_handler/1 changing_config/3 filter_config/1 log/2 removing_handler/1",
  },
  ":supervisor": { callbacks: "init/1" },
  ":supervisor_bridge": { callbacks: "init/1 terminate/2" },
  ":sys": {
    callbacks:
      "system_code_change/4 system_continue/3 system_get_state/1 system_replace_state/2 system_terminate/4",
  },
};
