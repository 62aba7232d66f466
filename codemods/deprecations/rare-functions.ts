/** The deprecated functions that few projects call. scripts/deprecations.mjs finds any that is missing. */
import { CATEGORIES, bareName, deprecation, sureCalls } from "./deprecation";

/** What to use in the place of each. A function with no arity is deprecated in all of them. */
const ADVICE = new Map([
  ["Calendar.ISO.day_of_week/3", "Calendar.ISO.day_of_week/4, which gives a tuple"],
  ["ExUnit.Case.register_test/4", "ExUnit.Case.register_test/6"],
  ["ExUnit.Filters.parse_path/1", "ExUnit.Filters.parse_paths/1"],
  ["ExUnit.Formatter.format_test_case_failure/5", "ExUnit.Formatter.format_test_all_failure/5"],
  ["ExUnit.Formatter.format_time/2", "ExUnit.Formatter.format_times/1"],
  ["IEx.after_spawn", "a .iex.exs file"],
  ["IEx.Helpers.import_file/2", "import_file_if_available/1"],
  ["Inspect.Algebra.surround/3", "Inspect.Algebra.concat/2 and nest/2"],
  ["Inspect.Algebra.surround_many", "Inspect.Algebra.container_doc/6"],
  ["Kernel.ParallelCompiler.async/1", "Kernel.ParallelCompiler.pmap/2"],
  ["Kernel.ParallelCompiler.files", "Kernel.ParallelCompiler.compile/2"],
  ["Kernel.ParallelCompiler.files_to_path", "Kernel.ParallelCompiler.compile_to_path/3"],
  ["Kernel.ParallelCompiler.print_warning/1", "Code.print_diagnostic/2"],
  ["Kernel.ParallelRequire.files", "Kernel.ParallelCompiler.require/2"],
  ["Kernel.Typespec.beam_callbacks/1", "Code.Typespec.fetch_callbacks/1"],
  ["Kernel.Typespec.beam_specs/1", "Code.Typespec.fetch_specs/1"],
  ["Kernel.Typespec.beam_typedocs/1", "Code.fetch_docs/1"],
  ["Kernel.Typespec.beam_types/1", "Code.Typespec.fetch_types/1"],
  ["Kernel.Typespec.spec_to_ast/2", "Code.Typespec.spec_to_quoted/2"],
  ["Kernel.Typespec.type_to_ast/1", "Code.Typespec.type_to_quoted/1"],
  ["Keyword.delete/3", "Keyword.fetch/2 and Keyword.delete/2"],
  ["List.Chars.to_char_list/1", "List.Chars.to_charlist/1"],
  ["Logger.enabled?/1", "Logger.get_process_level/1"],
  ["Macro.unescape_tokens", "Macro.unescape_string on each part"],
  ["Mix.Compilers.Erlang.compile/3", "Mix.Compilers.Erlang.compile/6"],
  ["Mix.Compilers.Erlang.compile/4", "Mix.Compilers.Erlang.compile/6"],
  ["Mix.Compilers.Erlang.ensure_application!/2", "Mix.ensure_application!/1, and then start it"],
  ["Mix.Config.config", "Config.config"],
  ["Mix.Config.eval!", "Config.Reader.read_imports!/2"],
  ["Mix.Config.import_config/1", "Config.import_config/1"],
  ["Mix.Config.merge/2", "Config.Reader.merge/2"],
  ["Mix.Config.persist/1", "Application.put_all_env/2"],
  ["Mix.Config.read!", "Config.Reader.read!/2"],
  ["Mix.Config.read_wildcard!", "Path.wildcard/1 and Config.Reader.read!/2"],
  ["Mix.Config.validate!/1", "a check of your own"],
  ["Mix.Local.path_for/1", "Mix.path_for/1"],
  ["Mix.Project.compile", 'Mix.Task.run("compile", args)'],
  ["Mix.Project.load_paths", "Mix.Project.compile_path/1"],
  ["Mix.Rebar.global_rebar_cmd/1", "Mix.Rebar.env_rebar_path/1"],
  ["Mix.Rebar.local_rebar_cmd/1", "Mix.Rebar.local_rebar_path/1"],
  ["Mix.Rebar.rebar_cmd/1", "Mix.Rebar.rebar_args/2 or available?/1"],
  ["Mix.Task.preferred_cli_env/1", "`preferred_envs:` in the `def cli` of mix.exs"],
  ["Mix.Tasks.Compile.compilers", "Mix.Task.Compiler.compilers/1"],
  ["Mix.Tasks.Compile.manifests/0", "Mix.Task.Compiler.manifests/0"],
  ["Mix.Tasks.Format.formatter_opts_for_file", "Mix.Tasks.Format.formatter_for_file/2"],
  ["Mix.Tasks.Xref.calls", "a compilation tracer"],
  ["Mix.Utils.symlink_or_copy/3", "Mix.Utils.symlink_or_copy/2"],
  ["Module.add_doc", "the attribute @doc"],
  ["Registry.start_link/2", "Registry.start_link/1, with `keys:` and `name:`"],
  ["Registry.start_link/3", "Registry.start_link/1, with `keys:` and `name:`"],
  ["Task.find/2", "a match on the message itself"],
]);

const TARGETS = [...ADVICE.keys()];
const SAMPLE = "Registry.start_link(:unique, Carts)\n";

export default deprecation({
  name: "rare-functions",
  category: CATEGORIES.reported,
  description: "Reports the deprecated functions that have no codemod of their own",
  reason: "Most are parts of Mix, ExUnit or the compiler. Each report says what to use.",
  words: [...new Set(TARGETS.map(bareName))],
  examples: [{ before: SAMPLE, after: SAMPLE, reports: 1 }],
  run(file) {
    for (const call of sureCalls(file, TARGETS)) {
      const { module, name, arity, node, receiver } = call;
      // The codemod Mix.Config speaks for all that `use Mix.Config` brings.
      const via = file.scope(node).imports.find((each) => each.module === module);
      if (receiver === null && via?.node?.form === "use") continue;
      const advice = ADVICE.get(`${module}.${name}/${arity}`) ?? ADVICE.get(`${module}.${name}`);
      file.report(call, `use ${advice}`);
    }
  },
});
