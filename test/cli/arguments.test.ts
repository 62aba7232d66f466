import { expect, test } from "vitest";
import { TIDY, UNTIDY, sandbox } from "../support/sandbox";

test.each([
  ["--check-formatted=true", 1, UNTIDY],
  ["--check-formatted=false", 0, TIDY],
  ["--check-formatted --no-check-formatted", 0, TIDY],
  ["--check-formatted --no-exit=true", 0, UNTIDY],
  ["--check-formatted --no-exit --no-exit=false", 1, UNTIDY],
  ["--check-formatted --no-no-exit", 1, UNTIDY],
  ["--dry-run=true --no-force --no-compile=true --migrate=false", 0, UNTIDY],
  ["--no-dry-run --no-check-equivalent", 0, TIDY],
  ["--check-formatted=yes", 2, UNTIDY],
])("format takes Mix's spelling %s", (flags, status, text) => {
  const box = sandbox({ "a.ex": UNTIDY });
  expect([box.exfmt(`format ${flags} a.ex`).status, box.read("a.ex")]).toEqual([status, text]);
});

test("the last word about a switch holds", () => {
  const output = (flags) => sandbox({ "a.ex": UNTIDY }).exfmt(`format --dry-run ${flags}`).stdout;
  expect(output("--verbose --no-verbose")).toBe("");
  expect(output("--no-verbose --verbose=true")).toBe("* formatting a.ex\n");
});

test("a pattern may start with a dash, and a path may look like a flag after --", () => {
  const box = sandbox({ "a.ex": "-x\n", "--verbose=true.ex": UNTIDY });
  expect(box.exfmt("search -$x --count a.ex").stdout).toBe("1\n");
  expect(box.exfmt("check --no-cache -- --verbose=true.ex").status).toBe(1);
});

test("a style must be a version", () => {
  const { status, stderr } = sandbox().exfmt("check --elixir-style new");
  expect([status, stderr]).toEqual([2, expect.stringContaining("--elixir-style takes a version")]);
});
