import { readCode } from "exfmt";
import { expect, test } from "vitest";
import { projectExports } from "../../src/project/exports";

const exportsOf = (module, body = "") =>
  readCode("", {
    exportsOf: projectExports(() => [`defmodule Shop do\n${body}\nend`]),
  }).exports(module);

test("a project's module tells its macros from its functions", () => {
  const found = exportsOf("Shop", "def a(x \\\\ 1), do: x\ndefp b, do: 1\ndefguard c(x) when x");
  expect([...found.all]).toEqual(["a/0", "a/1", "c/1"]);
  expect([...found.macros]).toEqual(["c/1"]);
  expect(found.isComplete).toBe(true);
});

test.each([
  "use Factory",
  "def unquote(name)(), do: 1",
  "@before_compile Hooks",
  "Record.defrecord(:item, [])",
])("%s may define more", (statement) => {
  expect(exportsOf("Shop", `def a, do: 1\n${statement}`).isComplete).toBe(false);
});

test("a standard module is known, and a dependency is not", () => {
  expect([...exportsOf("Integer").macros]).toEqual(["is_even/1", "is_odd/1"]);
  expect(exportsOf("Ecto.Query")).toBe(null);
});
