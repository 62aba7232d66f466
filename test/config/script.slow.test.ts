/** Holds the interpreter's cases against the `elixir` on `PATH`. */
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { CASES, FILES } from "./script-cases";

const CHECK = `Mix.start()
Code.require_file("mix.exs")

for [source, expected] <- JSON.decode!(File.read!("cases.json")) do
  File.write!("case.exs", source)
  {actual, _} = Code.eval_file("case.exs")
  {wanted, _} = Code.eval_string(expected)
  IO.puts(if actual === wanted, do: "same", else: "#{source} gives #{inspect(actual)}")
end`;

test("Elixir gives the value that each case states", () => {
  const box = sandbox({ ...FILES, "cases.json": JSON.stringify(CASES), "check.exs": CHECK });
  const { stdout } = box.spawn("elixir", ["check.exs"]);
  expect(stdout.trim().split("\n")).toEqual(CASES.map(() => "same"));
}, 60_000);
