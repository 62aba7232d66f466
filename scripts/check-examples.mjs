// Runs the examples of every `safe` codemod on the `elixir` that is on PATH. The new form must run
// without a warning, and give the value of the old form wherever that still runs.
//
//     node scripts/check-examples.mjs
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { builtInCodemods } from "./built-in-codemods.mjs";

const RUNNER = String.raw`
Logger.configure(level: :none)

# Each runs in a process of its own, as some change the process's state.
run = fn path ->
  source = File.read!(path)

  evaluate = fn ->
    if source =~ ~r/\A(use Mix\.|import )Config\b/,
      do: Config.Reader.eval!(path, source),
      else: source |> Code.eval_string() |> elem(0)
  end

  Task.await(Task.async(fn ->
    Code.with_diagnostics(fn ->
      try do
        {:ok, evaluate.()}
      rescue
        error -> {:error, Exception.message(error)}
      end
    end)
  end), :infinity)
end

verdicts =
  for number <- 0..(String.to_integer(hd(System.argv())) - 1)//1 do
    case {run.("#{number}.before"), run.("#{number}.after")} do
      {_, {{:error, message}, _}} -> "the new form fails: #{inspect(message)}"
      {_, {_, [warning | _]}} -> "the new form warns: #{inspect(warning.message)}"
      {{{:error, _}, _}, _} -> "gone"
      {{same, _}, {same, _}} -> "same"
      {{{:ok, old}, _}, {{:ok, new}, _}} -> "#{inspect(old)} became #{inspect(new)}"
    end
  end

File.write!("verdicts", Enum.join(verdicts, "\n"))
`;

const examples = (await builtInCodemods())
  .filter(({ safety }) => safety === "safe")
  .flatMap(({ name, examples }) =>
    examples.map((example, index) => ({ ...example, title: `${name}, example ${index + 1}` })),
  )
  .filter(({ before, after }) => before !== after);

function verdictsIn(folder) {
  for (const [number, { before, after }] of examples.entries()) {
    writeFileSync(join(folder, `${number}.before`), before);
    writeFileSync(join(folder, `${number}.after`), after);
  }
  writeFileSync(join(folder, "run.exs"), RUNNER);
  const { error, status, stderr } = spawnSync("elixir", ["run.exs", String(examples.length)], {
    cwd: folder,
    encoding: "utf8",
  });
  if (error || status !== 0) throw new Error(`elixir did not run: ${error?.message ?? stderr}`);
  return readFileSync(join(folder, "verdicts"), "utf8").split("\n");
}

const folder = mkdtempSync(join(tmpdir(), "exfmt-examples-"));
try {
  const totals = { sameValue: 0, onlyNewFormRuns: 0, faults: 0 };
  for (const [number, verdict] of verdictsIn(folder).entries()) {
    const { title } = examples[number];
    if (verdict === "same") totals.sameValue++;
    else if (verdict === "gone") totals.onlyNewFormRuns++;
    else totals.faults++;
    if (verdict !== "same")
      console.log(`${title}: ${verdict === "gone" ? "the old form does not run here" : verdict}`);
  }
  console.log(totals);
  process.exitCode = totals.faults === 0 && totals.sameValue > 0 ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
