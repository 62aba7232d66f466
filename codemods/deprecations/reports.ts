/** Deprecations whose replacement gives another result or needs a new design. */
import { type CodeFile, type Codemod, isCall } from "exfmt";
import { bareName, deprecation, withoutArity } from "./deprecation";

type Report = readonly [old: string, advice: string, sample: string];

const FUNCTIONS: readonly Report[] = [
  ["Code.get_docs", "Code.fetch_docs/1, whose result has another shape", "Enum, :all"],
  ["Code.load_file", "Code.require_file/2 to load once, or Code.compile_file/2", '"seeds.exs"'],
  ["Module.eval_quoted", "Code.eval_quoted/3 with the module's environment", "__MODULE__, tree"],
  ["String.valid_character?/1", "String.valid?/1, which takes any length", '"a"'],
  ["System.cwd/0", "File.cwd/0, which gives {:ok, path}, or File.cwd!/0, which raises", ""],
  ["System.stacktrace/0", "__STACKTRACE__, which works only in `rescue` and `catch`", ""],
];

const MODULES: readonly Report[] = [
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
    for (const call of file.calls(old)) file.report(call, `use ${advice}`);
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
