/** Deprecations whose replacement gives another result or needs a new design. */
import { type CodeFile, type Codemod, isCall } from "exfmt";
import { CATEGORIES, bareName, callsOf, deprecation, withoutArity } from "./deprecation";

type Report = readonly [old: string, advice: string, sample: string];

const FUNCTIONS: readonly Report[] = [
  ["Code.get_docs", "Code.fetch_docs/1, whose result has another shape", "Enum, :all"],
  ["Code.load_file", "Code.require_file/2 to load once, or Code.compile_file/2", '"seeds.exs"'],
  ["Module.eval_quoted", "Code.eval_quoted/3 with the module's environment", "__MODULE__, tree"],
  ["String.valid_character?/1", "String.valid?/1, which takes any length", '"a"'],
  ["System.cwd/0", "File.cwd/0, which gives {:ok, path}, or File.cwd!/0, which raises", ""],
  ["Keyword.map/2", "Keyword.new/2, with a function that gives the key too", "prices, &double/1"],
  ["Logger.add_backend", "LoggerBackends.add/2, from the package logger_backends", "Sentry"],
  ["Logger.configure_backend/2", "LoggerBackends.configure/2, from logger_backends", "Sentry, []"],
  ["Logger.remove_backend", "LoggerBackends.remove/2, from the package logger_backends", "Sentry"],
  ["Macro.to_string/2", "Macro.to_string/1, after Macro.postwalk/2 if need be", "tree, &mark/2"],
  ["Map.map/2", "Map.new/2, with a function that gives the key too", "prices, &double/1"],
];

const MODULES: readonly Report[] = [
  ["Behaviour", "the attributes @callback and @macrocallback", "defcallback(total(t))"],
  ["Dict", "Map or Keyword, whichever the value is", "get(prices, :tea)"],
  ["GenEvent", "a Supervisor of GenServers, or :gen_event", "start_link([])"],
  ["HashDict", "Map", "new()"],
  ["HashSet", "MapSet", "new()"],
  ["Set", "MapSet", "member?(tags, :new)"],
  ["Supervisor.Spec", "child specifications, as in {Cart, argument}", "worker(Cart, [])"],
];

function report([old, advice]: Report, sample: string, run: Codemod["run"]): Codemod {
  return deprecation({
    name: withoutArity(old),
    category: CATEGORIES.reported,
    description: `Reports ${old}`,
    reason: `No rewrite keeps the behaviour. Use ${advice}.`,
    // `use Supervisor` imports Supervisor.Spec without naming it.
    words: [old === "Supervisor.Spec" ? "Supervisor" : bareName(old)],
    examples: [{ before: sample, after: sample, reports: 1 }],
    run,
  });
}

function reportFunction(row: Report): Codemod {
  const [old, advice, sample] = row;
  return report(row, `${withoutArity(old)}(${sample})\n`, (file) => {
    for (const call of callsOf(file, old)) file.report(call, `use ${advice}`);
  });
}

function reportUses(file: CodeFile, module: string, message: string): void {
  const names = file
    .nodes("alias")
    .filter((alias) => file.textOf(alias).endsWith(bareName(module)))
    .filter((alias) => file.moduleOf(alias) === module);
  // A project is free to have a `Set` of its own.
  if (names.some((alias) => isCall(file.parent(alias), "defmodule"))) return;
  for (const alias of names) file.report(alias, message);
  if (module !== "Supervisor.Spec") return;
  for (const call of file.calls()) {
    if (call.receiver === null && call.module === module) file.report(call, message);
  }
}

function reportModule(row: Report): Codemod {
  const [module, advice, sample] = row;
  return report(row, `${module}.${sample}\n`, (file) => reportUses(file, module, `use ${advice}`));
}

export default [...FUNCTIONS.map(reportFunction), ...MODULES.map(reportModule)];
