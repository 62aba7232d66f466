import { existsSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { evaluateFile } from "../../src/config/script/evaluate";
import { inspect } from "../../src/config/script/values";
import { sandbox } from "../support/sandbox";
import { CASES, FILES } from "./script-cases";

function evaluate(source) {
  const box = sandbox({ ...FILES, "case.exs": source });
  try {
    return inspect(evaluateFile(box.path("case.exs"), { cwd: box.root, sources: new Set() }).value);
  } catch (error) {
    expect(existsSync(box.path("made"))).toBe(false);
    return `${error.where.place?.line}:${error.where.place?.column} ${error.message}`;
  }
}

test.each(CASES)("%s", (source, value) => {
  vi.stubEnv("MIX_ENV", "");
  expect(evaluate(source)).toBe(value);
});

describe("what it cannot evaluate is named and placed", () => {
  test.each([
    ['a = 1\n[b: System.cmd("touch", ["made"])]', "2:5 exfmt cannot evaluate System.cmd/2"],
    ['"made"\n|> File.write!("")', "2:4 exfmt cannot evaluate File.write!/2"],
    [":os.type()", "1:1 exfmt cannot evaluate :os.type/0"],
    ["defmodule A do\n  def a, do: self()\nend\nA.a()", "2:14 exfmt cannot evaluate self/0"],
    ["Enum.map([1], fn _ ->\n  self()\nend)", "2:3 exfmt cannot evaluate self/0"],
    ["constructor(1)", "1:1 exfmt cannot evaluate constructor/1"],
    ["%URI{}", "1:1 exfmt cannot evaluate this struct"],
    ["~D[2020-01-01]", "1:1 exfmt cannot evaluate the sigil ~D"],
    ["~r/a\\Kb/", "1:1 exfmt cannot evaluate \\K in a regex"],
    ['String.split("a b", " ", parts: 1)', "1:1 exfmt cannot evaluate the option :parts"],
    ["[a: missing]", "1:5 the variable missing is not defined"],
    ["[1] ++ :a", "1:1 expected a list, got :a"],
    ["{a} = 1", "1:1 expected a value that matches the left side, got 1"],
    ['Code.eval_file("none.exs")', "1:1 there is no file"],
  ])("%s", (source, start) => {
    expect(evaluate(source).slice(0, start.length)).toBe(start);
  });

  test("but only if it is reached", () => {
    expect(evaluate("if false, do: self(), else: 1")).toBe("1");
  });
});

describe("a script that would not end is stopped", () => {
  test.each([
    ["f = fn f -> f.(f) end\nf.(f)", "goes too deep"],
    ["Code.eval_file(__ENV__.file)", "goes too deep"],
    ["Enum.to_list(1..9_000_000_000)", "too much work"],
    ["for a <- 1..9000, do: Enum.count(1..9000) + a", "too much work"],
    ['Enum.reduce(1..99, "a", fn _, s -> s <> s end)', "too much work"],
    ["List.flatten(Enum.reduce(1..99, [1], fn _, l -> [l, l] end))", "too much work"],
    ["Enum.uniq(Enum.reduce(1..99, [1], fn _, l -> [l, l] end))", "too large"],
    [`"${"a".repeat(60)}!" =~ ~r/^(a+)+$/`, "takes too long"],
  ])("%s", (source, reason) => {
    expect(evaluate(source)).toContain(reason);
  });
});
