/**
 * What the standard modules that people import export, as `name/arity,arity`.
 * Made by `scripts/standard-library.exs`.
 */
export const STANDARD_EXPORTS: ReadonlyMap<string, string> = new Map([
  [
    "Application",
    "__using__/1 app_dir/1,2 compile_env/2,3,4 compile_env!/2,3 delete_env/2,3 ensure_all_started/1,2 ensure_loaded/1 ensure_started/1,2 fetch_env/2 fetch_env!/2 format_error/1 get_all_env/1 get_application/1 get_env/2,3 load/1 loaded_applications/0 put_all_env/1,2 put_env/3,4 spec/1,2 start/1,2 started_applications/0,1 stop/1 unload/1",
  ],
  [
    "Bitwise",
    "&&&/2 <<</2 >>>/2 ^^^/2 __using__/1 band/2 bnot/1 bor/2 bsl/2 bsr/2 bxor/2 |||/2 ~~~/1",
  ],
  [
    "Code",
    "append_path/1,2 append_paths/1,2 available_compiler_options/0 can_await_module_compilation?/0 compile_file/1,2 compile_quoted/1,2 compile_string/1,2 compiler_options/0,1 cursor_context/1,2 delete_path/1 delete_paths/1 ensure_all_loaded/1 ensure_all_loaded!/1 ensure_compiled/1 ensure_compiled!/1 ensure_compiled?/1 ensure_loaded/1 ensure_loaded!/1 ensure_loaded?/1 env_for_eval/1 eval_file/1,2 eval_quoted/1,2,3 eval_quoted_with_env/3,4 eval_string/1,2,3 fetch_docs/1 format_file!/1,2 format_string!/1,2 get_compiler_option/1 get_docs/2 load_file/1,2 loaded?/1 loaded_files/0 prepend_path/1,2 prepend_paths/1,2 print_diagnostic/1,2 purge_compiler_modules/0 put_compiler_option/2 quoted_to_algebra/1,2 require_file/1,2 required_files/0 string_to_quoted/1,2 string_to_quoted!/1,2 string_to_quoted_with_comments/1,2 string_to_quoted_with_comments!/1,2 unload_files/1 unrequire_files/1 with_diagnostics/1,2",
  ],
  [
    "Config",
    "__env__!/0 __eval__!/2,3 __import__!/1 __merge__/2 __target__!/0 config/2,3 config_env/0 config_target/0 import_config/1 read_config/1",
  ],
  [
    "Enum",
    "__in__/2 all?/1,2 any?/1,2 at/2,3 chunk/2,3,4 chunk_by/2 chunk_every/2,3,4 chunk_while/4 concat/1,2 count/1,2 count_until/2,3 dedup/1 dedup_by/2 drop/2 drop_every/2 drop_while/2 each/2 empty?/1 fetch/2 fetch!/2 filter/2 filter_map/3 find/2,3 find_index/2 find_value/2,3 flat_map/2 flat_map_reduce/3 frequencies/1 frequencies_by/2 group_by/2,3 intersperse/2 into/2,3 join/1,2 map/2 map_every/3 map_intersperse/3 map_join/2,3 map_reduce/3 max/1,2,3 max_by/2,3,4 member?/2 min/1,2,3 min_by/2,3,4 min_max/1,2,3 min_max_by/2,3,4 partition/2 product/1 product_by/2 random/1 reduce/2,3 reduce_while/3 reject/2 reverse/1,2 reverse_slice/3 scan/2,3 shuffle/1 slice/2,3 slide/3 sort/1,2 sort_by/2,3 split/2 split_while/2 split_with/2 sum/1 sum_by/2 take/2 take_every/2 take_random/2 take_while/2 to_list/1 uniq/1,2 uniq_by/2 unzip/1 with_index/1,2 zip/1,2 zip_reduce/3,4 zip_with/2,3",
  ],
  [
    "ExUnit.Assertions",
    "__equal__?/2 __expand_pattern__/2 __match__/5 __pins__/1 __timeout__/2,5 assert/1,2 assert_in_delta/3,4 assert_raise/2,3 assert_receive/1,2,3 assert_received/1,2 catch_error/1 catch_exit/1 catch_throw/1 flunk/0,1 refute/1,2 refute_in_delta/3,4 refute_receive/1,2,3 refute_received/1,2",
  ],
  [
    "ExUnit.Callbacks",
    "__before_compile__/1 __callback__/2 __callbacks__/1 __describe__/3,4 __merge__/4 __noop__/0 __register__/1 __setup__/1,2 __setup_all__/1,2 on_exit/1,2 setup/1,2 setup_all/1,2 start_link_supervised!/1,2 start_supervised/1,2 start_supervised!/1,2 stop_supervised/1 stop_supervised!/1",
  ],
  ["ExUnit.CaptureIO", "capture_io/1,2,3 with_io/1,2,3"],
  ["ExUnit.CaptureLog", "capture_log/1,2 with_log/1,2"],
  [
    "ExUnit.Case",
    "__after_compile__/2 __before_compile__/1 __keys__/1 __register__/2 __using__/1 describe/2 get_last_registered_test/1 register_attribute/2,3 register_describe_attribute/2,3 register_module_attribute/2,3 register_test/4,6 test/1,2,3",
  ],
  [
    "ExUnit.DocTest",
    "__assert__/1 __doctest_file__/3 __doctests__/2 __error__/7 __file__/1 __inspect__/9 __test__/8 doctest/1,2 doctest_file/1,2",
  ],
  [
    "File",
    "cd/1 cd!/1,2 chgrp/2 chgrp!/2 chmod/2 chmod!/2 chown/2 chown!/2 close/1 copy/2,3 copy!/2,3 cp/2,3 cp!/2,3 cp_r/2,3 cp_r!/2,3 cwd/0 cwd!/0 dir?/1,2 exists?/1,2 ln/2 ln!/2 ln_s/2 ln_s!/2 ls/0,1 ls!/0,1 lstat/1,2 lstat!/1,2 mkdir/1 mkdir!/1 mkdir_p/1 mkdir_p!/1 open/1,2,3 open!/1,2,3 read/1,2 read!/1,2 read_link/1 read_link!/1 regular?/1,2 rename/2 rename!/2 rm/1 rm!/1 rm_rf/1 rm_rf!/1 rmdir/1 rmdir!/1 stat/1,2 stat!/1,2 stream!/1,2,3 touch/1,2 touch!/1,2 write/2,3 write!/2,3 write_stat/2,3 write_stat!/2,3",
  ],
  [
    "Float",
    "ceil/1,2 floor/1,2 max_finite/0 min_finite/0 parse/1 pow/2 ratio/1 round/1,2 to_char_list/1,2 to_charlist/1 to_string/1,2",
  ],
  [
    "IO",
    "binread/1,2 binstream/0,1,2 binwrite/1,2 chardata_to_string/1 each_binstream/2 each_stream/2 getn/1,2,3 gets/1,2 inspect/1,2,3 iodata_empty?/1 iodata_length/1 iodata_to_binary/1 puts/1,2 read/1,2 stream/0,1,2 warn/1,2 warn_once/3 write/1,2",
  ],
  [
    "IO.ANSI",
    "black/0 black_background/0 blink_off/0 blink_rapid/0 blink_slow/0 blue/0 blue_background/0 bright/0 clear/0 clear_line/0 color/1,3 color_background/1,3 conceal/0 crossed_out/0 cursor/2 cursor_down/0,1 cursor_left/0,1 cursor_right/0,1 cursor_up/0,1 cyan/0 cyan_background/0 default_background/0 default_color/0 enabled?/0 encircled/0 faint/0 font_1/0 font_2/0 font_3/0 font_4/0 font_5/0 font_6/0 font_7/0 font_8/0 font_9/0 format/1,2 format_fragment/1,2 framed/0 green/0 green_background/0 home/0 inverse/0 inverse_off/0 italic/0 light_black/0 light_black_background/0 light_blue/0 light_blue_background/0 light_cyan/0 light_cyan_background/0 light_green/0 light_green_background/0 light_magenta/0 light_magenta_background/0 light_red/0 light_red_background/0 light_white/0 light_white_background/0 light_yellow/0 light_yellow_background/0 magenta/0 magenta_background/0 no_underline/0 normal/0 not_crossed_out/0 not_framed_encircled/0 not_italic/0 not_overlined/0 overlined/0 primary_font/0 red/0 red_background/0 reset/0 reveal/0 reverse/0 reverse_off/0 syntax_colors/0 underline/0 white/0 white_background/0 yellow/0 yellow_background/0",
  ],
  [
    "Inspect.Algebra",
    "break/0,1 collapse_lines/1 color/2,3 color_doc/3 concat/1,2 container_doc/5,6 container_doc_with_opts/5,6 empty/0 flex_break/0,1 flex_glue/2,3 fold/2 fold_doc/2 force_unfit/1 format/2 glue/2,3 group/1,2 is_doc/1 line/0,2 nest/2,3 next_break_fits/1,2 no_limit/1 space/2 string/1 surround/3 surround_many/5,6 to_doc/2 to_doc_with_opts/2",
  ],
  [
    "Integer",
    "ceil_div/2 digits/1,2 extended_gcd/2 floor_div/2 gcd/2 is_even/1 is_odd/1 mod/2 parse/1,2 popcount/1 pow/2 to_char_list/1,2 to_charlist/1,2 to_string/1,2 undigits/1,2",
  ],
  [
    "Kernel",
    "!/1 !=/2 !==/2 &&/2 */2 **/2 +/1,2 ++/2 -/1,2 --/2 ../0,2 ..///3 //2 </2 <=/2 <>/2 ==/2 ===/2 =~/2 >/2 >=/2 @/1 abs/1 alias!/1 and/2 apply/2,3 binary_part/3 binary_slice/2,3 binding/0,1 bit_size/1 byte_size/1 ceil/1 dbg/0,1,2 def/1,2 defdelegate/2 defexception/1 defguard/1 defguardp/1 defimpl/2,3 defmacro/1,2 defmacrop/1,2 defmodule/2 defoverridable/1 defp/1,2 defprotocol/2 defstruct/1 destructure/2 div/2 elem/2 exit/1 floor/1 function_exported?/3 get_and_update_in/2,3 get_in/1,2 hd/1 if/2 in/2 inspect/1,2 is_atom/1 is_binary/1 is_bitstring/1 is_boolean/1 is_exception/1,2 is_float/1 is_function/1,2 is_integer/1 is_list/1 is_map/1 is_map_key/2 is_nil/1 is_non_struct_map/1 is_number/1 is_pid/1 is_port/1 is_reference/1 is_struct/1,2 is_tuple/1 length/1 macro_exported?/3 make_ref/0 map_size/1 match?/2 max/2 min/2 node/0,1 not/1 or/2 pop_in/1,2 put_elem/3 put_in/2,3 raise/1,2 rem/2 reraise/2,3 round/1 self/0 send/2 sigil_C/2 sigil_D/2 sigil_N/2 sigil_R/2 sigil_S/2 sigil_T/2 sigil_U/2 sigil_W/2 sigil_c/2 sigil_r/2 sigil_s/2 sigil_w/2 spawn/1,3 spawn_link/1,3 spawn_monitor/1,3 struct/1,2 struct!/1,2 tap/2 then/2 throw/1 tl/1 to_char_list/1 to_charlist/1 to_string/1 to_timeout/1 trunc/1 tuple_size/1 unless/2 update_in/2,3 use/1,2 var!/1,2 |>/2 ||/2",
  ],
  [
    "Kernel.SpecialForms",
    "%/2 %{}/1 &/1 ./2 ::/2 <<>>/1 =/2 ^/1 __CALLER__/0 __DIR__/0 __ENV__/0 __MODULE__/0 __STACKTRACE__/0 __aliases__/1 __block__/1 __cursor__/1 alias/2 case/2 cond/1 fn/1 for/1 import/2 quote/2 receive/1 require/2 super/1 try/1 unquote/1 unquote_splicing/1 with/1 {}/1",
  ],
  [
    "Keyword",
    "delete/2,3 delete_first/2 drop/2 equal?/2 fetch/2 fetch!/2 filter/2 from_keys/2 get/2,3 get_and_update/3 get_and_update!/3 get_lazy/3 get_values/2 has_key?/2 intersect/2,3 keys/1 keyword?/1 map/2 merge/2,3 new/0,1,2 pop/2,3 pop!/2 pop_first/2,3 pop_lazy/3 pop_values/2 put/3 put_new/3 put_new_lazy/3 reject/2 replace/3 replace!/3 replace_lazy/3 size/1 split/2 split_with/2 take/2 to_list/1 update/4 update!/3 validate/2 validate!/2 values/1",
  ],
  [
    "List",
    "ascii_printable?/1,2 delete/2 delete_at/2 duplicate/2 ends_with?/2 first/1,2 first!/1 flatten/1,2 foldl/3 foldr/3 improper?/1 insert_at/3 keydelete/3 keyfind/3,4 keyfind!/3 keymember?/3 keyreplace/4 keysort/2,3 keystore/4 keytake/3 last/1,2 last!/1 myers_difference/2,3 pop_at/2,3 replace_at/3 starts_with?/2 to_atom/1 to_charlist/1 to_existing_atom/1 to_float/1 to_integer/1,2 to_string/1 to_tuple/1 update_at/3 wrap/1 zip/1",
  ],
  [
    "Logger",
    "__do_log__/4 __evaluate_log__/2 __should_log__/2 add_backend/1,2 add_handlers/1 add_translator/1 alert/1,2 bare_log/2,3 compare_levels/2 configure/1 configure_backend/2 critical/1,2 debug/1,2 default_formatter/0,1 delete_all_module_levels/0 delete_application_level/1 delete_module_level/1 delete_process_level/1 disable/1 emergency/1,2 enable/1 enabled?/1 error/1,2 flush/0 get_module_level/1 get_process_level/1 info/1,2 level/0 levels/0 log/2,3 metadata/0,1 notice/1,2 put_application_level/2 put_module_level/2 put_process_level/2 remove_backend/1,2 remove_translator/1 reset_metadata/0,1 warn/1,2 warning/1,2",
  ],
  [
    "Macro",
    "__dbg__/3 camelize/1 classify_atom/1 compile_apply/4 dbg/3 decompose_call/1 escape/1,2 expand/2 expand_literal/2 expand_literals/2,3 expand_once/2 generate_arguments/2 generate_unique_arguments/2 inspect_atom/2,3 operator?/2 path/2 pipe/3 postwalk/2,3 postwalker/1 prewalk/2,3 prewalker/1 quoted_literal?/1 special_form?/2 struct!/2 struct_info!/2 to_string/1,2 traverse/4 underscore/1 unescape_string/1,2 unescape_tokens/1,2 unique_var/2 unpipe/1 update_meta/2 validate/1 var/2",
  ],
  [
    "Map",
    "delete/2 drop/2 equal?/2 fetch/2 fetch!/2 filter/2 from_keys/2 from_struct/1 get/2,3 get_and_update/3 get_and_update!/3 get_lazy/3 has_key?/2 intersect/2,3 keys/1 map/2 merge/2,3 new/0,1,2 pop/2,3 pop!/2 pop_lazy/3 put/3 put_new/3 put_new_lazy/3 reject/2 replace/3 replace!/3 replace_lazy/3 size/1 split/2 split_with/2 take/2 to_list/1 update/4 update!/3 values/1",
  ],
  [
    "MapSet",
    "__struct__/0,1 delete/2 difference/2 disjoint?/2 equal?/2 filter/2 intersection/2 member?/2 new/0,1,2 put/2 reject/2 size/1 split_with/2 subset?/2 symmetric_difference/2 to_list/1 union/2",
  ],
  [
    "Mix.Config",
    "__import__!/2 __using__/1 config/2,3 eval!/1,2 import_config/1 merge/2 persist/1 read!/1,2 read_wildcard!/1,2 validate!/1",
  ],
  [
    "Mix.Generator",
    "copy_file/2,3 copy_template/3,4 create_directory/1,2 create_file/2,3 embed_template/2 embed_text/2 overwrite?/1,2",
  ],
  [
    "Path",
    "absname/1,2 basename/1,2 dirname/1 expand/1,2 extname/1 join/1,2 relative/1 relative_to/2,3 relative_to_cwd/1,2 rootname/1,2 safe_relative/1,2 safe_relative_to/2 split/1 type/1 wildcard/1,2",
  ],
  [
    "Process",
    "alias/0,1 alive?/1 cancel_timer/1,2 delete/1 demonitor/1,2 exit/2 flag/2,3 get/0,1,2 get_keys/0,1 get_label/0,1 group_leader/0,2 hibernate/3 info/1,2 link/1 list/0 monitor/1,2 put/2 read_timer/1 register/2 registered/0 send/3 send_after/3,4 set_label/1 sleep/1 spawn/2,4 unalias/1 unlink/1 unregister/1 whereis/1",
  ],
  [
    "Record",
    "__access__/4,5 __keyword__/3 __record__/5 defrecord/2,3 defrecordp/2,3 extract/2 extract_all/1 is_record/1,2",
  ],
  [
    "Regex",
    "__escape__/1 __import_pattern__/1 __struct__/0,1 compile/1,2 compile!/1,2 escape/1 import/1 match?/2 named_captures/2,3 names/1 opts/1 re_pattern/1 recompile/1 recompile!/1 regex?/1 replace/3,4 run/2,3 scan/2,3 source/1 split/2,3 to_embed/1,2 version/0",
  ],
  [
    "Stream",
    "__struct__/0,1 chunk/2,3,4 chunk_by/2 chunk_every/2,3,4 chunk_while/4 concat/1,2 cycle/1 dedup/1 dedup_by/2 drop/2 drop_every/2 drop_while/2 duplicate/2 each/2 filter/2 filter_map/3 flat_map/2 from_index/0,1 intersperse/2 interval/1 into/2,3 iterate/2 map/2 map_every/3 reject/2 repeatedly/1 resource/3 run/1 scan/2,3 take/2 take_every/2 take_while/2 timer/1 transform/3,4,5 unfold/2 uniq/1,2 uniq_by/2 with_index/1,2 zip/1,2 zip_with/2,3",
  ],
  [
    "String",
    "at/2 bag_distance/2 byte_slice/3 capitalize/1,2 chunk/2 codepoints/1 contains?/2 count/2 downcase/1,2 duplicate/2 ends_with?/2 equivalent?/2 first/1 graphemes/1 jaro_distance/2 last/1 length/1 ljust/2,3 lstrip/1,2 match?/2 myers_difference/2 next_codepoint/1 next_grapheme/1 next_grapheme_size/1 normalize/2 pad_leading/2,3 pad_trailing/2,3 printable?/1,2 replace/3,4 replace_invalid/1,2 replace_leading/3 replace_prefix/3 replace_suffix/3 replace_trailing/3 reverse/1 rjust/2,3 rstrip/1,2 slice/2,3 split/1,2,3 split_at/2 splitter/2,3 starts_with?/2 strip/1,2 to_atom/1 to_char_list/1 to_charlist/1 to_existing_atom/1 to_float/1 to_integer/1,2 trim/1,2 trim_leading/1,2 trim_trailing/1,2 upcase/1,2 valid?/1,2 valid_character?/1",
  ],
  ["Supervisor.Spec", "supervise/2 supervisor/2,3 worker/2,3"],
  [
    "System",
    "argv/0,1 at_exit/1 build_info/0 cmd/2,3 compiled_endianness/0 convert_time_unit/3 cwd/0 cwd!/0 delete_env/1 endianness/0 fetch_env/1 fetch_env!/1 find_executable/1 get_env/0,1,2 get_pid/0 halt/0,1 monotonic_time/0,1 no_halt/0,1 os_time/0,1 otp_release/0 pid/0 put_env/1,2 restart/0 schedulers/0 schedulers_online/0 shell/1,2 stacktrace/0 stop/0,1 system_time/0,1 time_offset/0,1 tmp_dir/0 tmp_dir!/0 trap_signal/2,3 unique_integer/0,1 untrap_signal/2 user_home/0 user_home!/0 version/0",
  ],
  ["Tuple", "append/2 delete_at/2 duplicate/2 insert_at/3 product/1 sum/1 to_list/1"],
]);

/** The names among those that are macros. */
export const STANDARD_MACROS: ReadonlyMap<string, string> = new Map([
  ["Application", "__using__ compile_env compile_env!"],
  ["Bitwise", "__using__"],
  ["Config", "config_env config_target import_config"],
  [
    "ExUnit.Assertions",
    "assert assert_receive assert_received catch_error catch_exit catch_throw refute refute_receive refute_received",
  ],
  ["ExUnit.Callbacks", "__before_compile__ setup setup_all"],
  ["ExUnit.Case", "__before_compile__ __using__ describe test"],
  ["ExUnit.DocTest", "__assert__ doctest doctest_file"],
  ["Inspect.Algebra", "is_doc"],
  ["Integer", "is_even is_odd"],
  [
    "Kernel",
    "! && .. ..// <> @ alias! and binding dbg def defdelegate defexception defguard defguardp defimpl defmacro defmacrop defmodule defoverridable defp defprotocol defstruct destructure get_and_update_in get_in if in is_exception is_nil is_non_struct_map is_struct match? or pop_in put_in raise reraise sigil_C sigil_D sigil_N sigil_R sigil_S sigil_T sigil_U sigil_W sigil_c sigil_r sigil_s sigil_w tap then to_char_list to_charlist to_string unless update_in use var! |> ||",
  ],
  [
    "Kernel.SpecialForms",
    "% %{} & . :: <<>> = ^ __CALLER__ __DIR__ __ENV__ __MODULE__ __STACKTRACE__ __aliases__ __block__ __cursor__ alias case cond fn for import quote receive require super try unquote unquote_splicing with {}",
  ],
  ["Logger", "alert critical debug emergency error info log notice warn warning"],
  ["Mix.Config", "__using__ import_config"],
  ["Mix.Generator", "embed_template embed_text"],
  ["Record", "defrecord defrecordp is_record"],
  ["Regex", "__import_pattern__"],
]);
