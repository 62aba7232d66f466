// The results of the rewrites in the quick tests, and of the built-in codemods, on a real Elixir.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { BUILT_IN } from "../../codemods/index";
import { sandbox } from "../support/sandbox";
import { CHECKED, MACROS, REQUIRED, inModule, marked } from "./checks.cases";
import { MIGRATIONS } from "./migrations.cases";

const hasElixir = spawnSync("elixir", ["--version"]).status === 0;
if (!hasElixir) console.warn("There is no `elixir` on the PATH, so no result is compiled.");

/** Prints, for each source, whether it compiles, and how many deprecations it is warned about. */
const COMPILE = `
Mix.start()
Code.put_compiler_option(:ignore_module_conflict, true)
Code.compile_file("macros.ex")
has_ecto? = Code.ensure_loaded?(Ecto.Query)

"sources.json" |> File.read!() |> JSON.decode!() |> Enum.map(fn source ->
  {result, diagnostics} = Code.with_diagnostics(fn ->
    try do
      if has_ecto? or not (source =~ "Ecto"), do: Code.compile_string(source)
      nil
    rescue
      error -> Exception.message(error)
    end
  end)

  messages = Enum.map(diagnostics, & &1.message)
  %{error: result && Enum.join([result | messages], "\\n"), deprecations: Enum.filter(messages, &(&1 =~ "deprecated"))}
end) |> JSON.encode!() |> then(&File.write!("results.json", &1))
`;

function compiled(sources) {
  const files = {
    "macros.ex": MACROS,
    "run.exs": COMPILE,
    "sources.json": JSON.stringify(sources),
  };
  const folder = sandbox(files);
  const { status, stderr } = spawnSync("elixir", ["run.exs"], {
    cwd: folder.root,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  const results = JSON.parse(folder.read("results.json"));
  return results.map((result, index) => ({ ...result, source: sources[index] }));
}

test.runIf(hasElixir)("each rewrite's result compiles, as its source does", () => {
  const rows = [...CHECKED, ...Object.values(MIGRATIONS).flat()];
  const cases = [...rows.map(([, , source]) => inModule(source)), ...REQUIRED];
  const sources = cases
    .filter((source) => !source.includes("# needs "))
    .flatMap((source) => [marked(source, 1), marked(source, 2)]);
  expect(compiled(sources).filter(({ error }) => error)).toEqual([]);
});

test.runIf(hasElixir)(
  "the result of each example of a deprecation compiles, and is not deprecated",
  () => {
    const sources = BUILT_IN.filter(({ groups }) => groups?.includes("deprecations"))
      .flatMap(({ examples }) => examples)
      .filter(({ before, after }) => before !== after && !after.includes("Config"))
      .map(({ after }) =>
        after.startsWith("defmodule") ? after : inModule(`def run do\n${after}end`),
      );
    const faulty = compiled(sources).filter(
      ({ error, deprecations }) => error || deprecations.length > 0,
    );
    expect(faulty).toEqual([]);
  },
);

test.runIf(hasElixir)("each function that Elixir deprecates is rewritten or reported", () => {
  const script = fileURLToPath(new URL("../../scripts/deprecations.mjs", import.meta.url));
  const { status, stdout } = spawnSync(process.execPath, [script], { encoding: "utf8" });
  expect(status, stdout).toBe(0);
});
