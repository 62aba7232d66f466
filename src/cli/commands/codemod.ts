import { UserError } from "../../problems/problem";
import { counted } from "../../problems/wording";
import { findCodemods } from "../../runner/codemods/find";
import type { Plan } from "../../runner/codemods/plan";
import { isEnforced } from "../../runner/revising";
import { type Command, Status } from "../command";
import { stderr, stdout } from "../output";
import { explanation, listing } from "../rewriting/catalogue";
import { REWRITING_FLAGS } from "../rewriting/flags";
import { runRewriting, startRewriting } from "../rewriting/run";

async function test(paths: readonly string[]): Promise<Status> {
  const results = paths.map((await import("../../runner/codemods/examples")).runExamples);
  const failures = results.flatMap((result) => result.failures);
  const passed = results.reduce((sum, result) => sum + result.passed, 0);
  for (const failure of failures) stdout.write(`${failure}\n\n`);
  const failed = failures.length > 0 ? `, and ${failures.length} failed` : "";
  stderr.write(`${counted(passed, "example")} passed${failed}.\n`);
  return failures.length > 0 ? Status.Found : Status.Done;
}

export const command: Command = {
  description: "Apply built-in codemods, groups of them, or your own by its path",
  operands: ["[names]", "[paths...]"],
  flags: [
    { name: "list", help: "list the built-in codemods" },
    { name: "explain", value: "name", help: "describe a codemod, with its examples" },
    { name: "test", value: "path", help: "run the examples of your own codemod" },
    { name: "option", value: "key=value", help: "set an option of the codemod" },
    {
      name: "elixir",
      value: "version",
      help: "the oldest Elixir to write for (default: from mix.exs)",
    },
    ...REWRITING_FLAGS,
  ],
  examples: [
    ["exfmt codemod String.to_atom --dry-run", "Show what would change"],
    ["exfmt codemod String.to_atom,List.to_atom lib", "Run two codemods on one folder"],
    ["exfmt codemod credo", "Fix what the project's Credo checks report"],
    ["exfmt codemod", "Run the codemods and rules that .formatter.exs lists"],
    ["exfmt codemod ./codemods/is-any.ts", "Run your own"],
    ["exfmt codemod --test ./codemods/is-any.ts", "Run its examples"],
  ],
  async run([names, ...paths], flags) {
    const tested = flags.values("test");
    if (tested.length > 0 && names !== undefined)
      throw new UserError("--test runs a codemod's examples, so it takes no names and no files");
    if (tested.length > 0) return test(tested);
    const explained = flags.value("explain");
    if (flags.has("list") || explained !== undefined) {
      stdout.write(
        explained === undefined
          ? listing()
          : (await findCodemods(explained)).map(explanation).join("\n"),
      );
      return Status.Done;
    }
    if (names !== undefined) await findCodemods(names);
    const run = await startRewriting("codemod", paths, flags);
    const isEmptySelection = run.files.length === 0 && (flags.has("staged") || flags.has("since"));
    if (
      names === undefined &&
      run.errorCount === 0 &&
      !run.files.some(isEnforced) &&
      !isEmptySelection
    ) {
      throw new UserError(
        "name a codemod, or list some under `exfmt:` in .formatter.exs; `exfmt codemod --list` shows them",
      );
    }
    const plan: Plan = names === undefined ? { kind: "configured" } : { kind: "codemod", names };
    return runRewriting(run, plan, flags);
  },
};
