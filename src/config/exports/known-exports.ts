/** Made by scripts/known-exports.mjs. Change that, not this file. */

export interface KnownExports {
  /** The first version that is too new for the table. */
  readonly before: string;
  /** Oldest first: a version, and the calls that it adds, as `name/arity`, or drops, after a `-`. */
  readonly changes: readonly (readonly [since: string, calls: string])[];
}

/** It is a function so that a run which needs none of the table builds none of it. */
export function knownExports(hexPackage: string): KnownExports | undefined {
  switch (hexPackage) {
    case "absinthe":
      return {
        before: "1.11.1-0",
        changes: [
          [
            "1.5.0-alpha.4",
            `arg/2 arg/3 complexity/1 config/1 deprecate/1 description/1 directive/3 enum/2
            enum/3 expand/1 field/2 field/3 field/4 import_fields/1 import_fields/2 import_sdl/1
            import_sdl/2 import_types/1 input_object/3 interface/1 interface/3 interfaces/1
            is_type_of/1 meta/1 meta/2 middleware/1 middleware/2 mutation/2 object/3 on/1
            parse/1 query/2 record_object!/4 recordable!/4 resolve/1 resolve_type/1 scalar/2
            scalar/3 serialize/1 subscription/2 trigger/2 types/1 union/3 value/1 value/2`,
          ],
          ["1.5.0-rc.0", `-record_object!/4 -recordable!/4`],
          ["1.6.0-rc.0", `import_types/2 repeatable/1`],
          ["1.6.0-rc.1", `values/1`],
          ["1.6.7", `directive/1 directive/2`],
          ["1.6.8", `-directive/1 -directive/2`],
          ["1.7.0", `directive/1 directive/2`],
          [
            "1.7.1",
            `extend/1 extend/2 import_directives/1 import_directives/2 import_type_extensions/1
            import_type_extensions/2`,
          ],
        ],
      };
    case "ecto":
      return {
        before: "3.14.3-0",
        changes: [
          [
            "3.0.7",
            `belongs_to/2 belongs_to/3 embeds_many/2 embeds_many/3 embeds_many/4 embeds_one/2
            embeds_one/3 embeds_one/4 field/1 field/2 field/3 from/2 has_many/2 has_many/3
            has_one/2 has_one/3 many_to_many/2 many_to_many/3 timestamps/1`,
          ],
        ],
      };
    case "ecto_sql":
      return {
        before: "3.14.1-0",
        changes: [
          [
            "3.0.5",
            `add/2 add/3 alter/2 create/1 create/2 create_if_not_exists/1 create_if_not_exists/2
            drop/1 drop_if_exists/1 execute/1 execute/2 modify/2 modify/3 remove/1 remove/2
            remove/3 rename/2 rename/3 timestamps/1`,
          ],
          [
            "3.8.0",
            `add_if_not_exists/2 add_if_not_exists/3 drop/2 drop_if_exists/2 remove_if_exists/2`,
          ],
          ["3.12.0", `remove_if_exists/1`],
        ],
      };
    case "oban":
      return {
        before: "2.23.2-0",
        changes: [
          ["0.1.0", ``],
          ["0.3.0", `assert_enqueued/1 refute_enqueued/1`],
          ["1.2.0", `assert_enqueued/2 refute_enqueued/2`],
        ],
      };
    case "open_api_spex":
      return {
        before: "3.22.4-0",
        changes: [
          ["3.2.0", ``],
          ["3.10.0", `operation/2 security/1 tags/1`],
          [
            "3.13.0",
            `assert_request_schema/3 assert_response_schema/3 assert_schema/1 assert_schema/3`,
          ],
        ],
      };
    case "phoenix":
      return {
        before: "1.8.13-0",
        changes: [
          [
            "1.4.1",
            `action_fallback/1 assert_broadcast/2 assert_broadcast/3 assert_error_sent/2
            assert_push/2 assert_push/3 assert_reply/2 assert_reply/3 assert_reply/4 channel/2
            channel/3 connect/3 connect/4 delete/3 delete/4 forward/2 forward/3 forward/4 get/3
            get/4 head/3 head/4 intercept/1 match/4 match/5 options/3 options/4 patch/3 patch/4
            pipe_through/1 pipeline/2 plug/1 plug/2 post/3 post/4 put/3 put/4 refute_broadcast/2
            refute_broadcast/3 refute_push/2 refute_push/3 refute_reply/2 refute_reply/3
            refute_reply/4 resources/2 resources/3 resources/4 socket/2 socket/3 trace/4`,
          ],
          ["1.4.3", `live/2 live/3`],
          ["1.4.15", `live/4`],
          ["1.4.16", `live_dashboard/1 live_dashboard/2`],
          ["1.6.0-rc.0", `on_mount/1`],
          ["1.6.10", `attr/2 attr/3`],
          ["1.6.16", `embed_templates/1 embed_templates/2`],
          ["1.7.0-rc.0", `slot/1 slot/2 slot/3`],
          [
            "1.8.0-rc.0",
            `assert_patch/1 assert_patch/2 assert_patch/3 assert_patched/2 assert_push_event/3
            assert_push_event/4 assert_redirect/1 assert_redirect/2 assert_redirect/3
            assert_redirected/2 refute_push_event/3 refute_push_event/4 refute_redirected/2`,
          ],
          ["1.8.0", `refute_patched/1 refute_patched/2 refute_redirected/1`],
        ],
      };
    case "phoenix_live_view":
      return {
        before: "1.2.11-0",
        changes: [
          ["0.1.0", ``],
          ["0.18.1", `attr/2 attr/3 slot/1 slot/2 slot/3`],
          ["0.18.3", `embed_templates/1 embed_templates/2`],
          [
            "0.18.18",
            `-attr/2 -attr/3 -embed_templates/1 -embed_templates/2 -slot/1 -slot/2 -slot/3`,
          ],
        ],
      };
    case "plug":
      return {
        before: "1.21.0-0",
        changes: [
          [
            "1.7.2",
            `delete/2 delete/3 forward/2 forward/3 forward/4 get/2 get/3 match/2 match/3
            options/2 options/3 patch/2 patch/3 plug/1 plug/2 post/2 post/3 put/2 put/3`,
          ],
          ["1.11.0", `head/2 head/3`],
        ],
      };
    case "stream_data":
      return {
        before: "1.4.1-0",
        changes: [["0.4.3", `all/* check/1 check/2 property/1 property/2`]],
      };
    case "tesla":
      return { before: "1.21.3-0", changes: [["1.3.0", `adapter/1 adapter/2 plug/1 plug/2`]] };
    case "typed_struct":
      return { before: "0.3.1-0", changes: [["0.2.0", `field/2 field/3 plugin/1 plugin/2`]] };
    default:
      return undefined;
  }
}
