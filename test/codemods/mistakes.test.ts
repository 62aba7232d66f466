/** Kinds of fault that rewriting tools have shipped. Each test runs every codemod that it can. */
import { applyCodemods } from "exfmt";
import { describe, expect, test } from "vitest";
import { BUILT_IN } from "../../codemods/index";
import { leaves, reports, rewrites, run } from "./support";

describe("nil goes on raising", () => {
  test("no safe codemod makes an `if` of a `case` on booleans", () => {
    const source = "case x do\n  true -> a()\n  false -> b()\nend\n";
    const safe = BUILT_IN.filter(({ safety }) => safety === "safe");
    expect(applyCodemods(source, safe, { options: { module: "Enum" } }).text).toBe(source);
  });
  rewrites("unless", [["unless not x, do: 1", "if !not x, do: 1"]]);
});

describe("a `with` gives an unmatched value what it got", () => {
  const nested = (outer, inner) =>
    `case a() do\n{:ok, x} ->\ncase b(x) do\n{:ok, y} -> y\n${inner}\nend\n${outer}\nend`;
  reports("case-to-with", [
    [nested("other -> other", ":error -> :error"), "different values"],
    [nested("nil -> nil", "{:error, e} -> {:error, e}"), "different values"],
    [nested("{a, a} -> {a, a}", "{a, b} -> {a, b}"), "different values"],
  ]);
  leaves("case-to-with", [
    nested("_ -> :error", "_ -> :error"),
    nested("%{a: a} -> %{a: a}", "%{a: a} -> %{a: a}"),
    nested("{:error, e} -> e", "{:error, e} -> e"),
  ]);
  test("what raised is not returned", () => {
    const { text } = run("case-to-with", nested("nil -> nil", "nil -> nil"));
    expect(text).toMatch(/else\s+nil -> nil\s+end$/);
  });
});

describe("a guard gets only what is allowed there", () => {
  reports("struct-comparison", [
    ["def f(%Date{} = a, b) when a < b, do: 1", "guard"],
    ["defguard late(d) when d > ~D[2025-01-01]", "guard"],
    ["quote do: unquote(d) > ~D[2025-01-01]", "guard"],
  ]);
  rewrites("deprecations", [
    [
      "import Bitwise\ndef f(a) when ~~~a > 0, do: 1",
      "import Bitwise\ndef f(a) when bnot(a) > 0, do: 1",
    ],
    ["def f(a) when !a in [1], do: 1", "def f(a) when a not in [1], do: 1"],
  ]);
});

describe("nothing runs twice, or out of order", () => {
  reports("deprecations", [
    ["Tuple.append(state.next, 1)", "twice"],
    ["t |> f() |> Tuple.append(1)", "twice"],
    ["Enum.chunk(xs, :rand.uniform(3))", "twice"],
    ["quote do: Enum.chunk(xs, unquote(n))", "twice"],
    ["File.stream!(p, [mode()], 2 * size())", "reorder"],
  ]);
});

describe("no alias captures a new name", () => {
  rewrites("deprecations", [
    ["alias Shop.Macro\nMix.Utils.camelize(s)", "alias Shop.Macro\nElixir.Macro.camelize(s)"],
    ["alias Shop.Config\nuse Mix.Config", "alias Shop.Config\nimport Elixir.Config"],
    [
      "alias Regex, as: R\nalias Shop.Regex\nR.regex?(x)",
      "alias Regex, as: R\nalias Shop.Regex\nis_struct(x, R)",
    ],
  ]);
  rewrites("struct-comparison", [
    [
      "alias Shop.Date\nd < ~D[2025-01-01]",
      "alias Shop.Date\nElixir.Date.before?(d, ~D[2025-01-01])",
    ],
  ]);
  rewrites(
    "qualify-imports",
    [["import String\nalias Shop.String\ntrim(s)", "alias Shop.String\nElixir.String.trim(s)"]],
    { options: { module: "String" } },
  );
});

describe("a `quote` has its own scope", () => {
  const inModule = (code) => `defmodule A do\n  def to_char_list(x), do: x\n  ${code}\nend`;
  rewrites("deprecations", [
    [
      inModule("def m(x), do: quote(do: to_char_list(unquote(to_char_list(x))))"),
      inModule("def m(x), do: quote(do: to_charlist(unquote(to_char_list(x))))"),
    ],
    [
      "quote do\n  alias Shop.Map\n  Map.size(unquote(Map.size(m)))\nend",
      "quote do\n  alias Shop.Map\n  Map.size(unquote(map_size(m)))\nend",
    ],
  ]);
  reports("deprecations", [
    ["quote do: a ^^^ b", "caller's imports"],
    [`test "a", do: show(quote(do: 'a'))`, "quoted form"],
    [`test "a", do: show(quote(do: ~R/a/))`, "quoted form"],
    [`test "a", do: show(quote(do: unless(a, do: b)))`, "quoted form"],
  ]);
  rewrites("charlists", [["defmacro a, do: quote(do: 'a')", 'defmacro a, do: quote(do: ~c"a")']]);
  leaves("deprecations", ["defmacro word, do: quote(do: signed - size(32))"]);
});

describe("nothing newer than the project's Elixir is written", () => {
  test.each([
    ["Logger.warn(a)", "1.10", "1.11"],
    ["Logger.disable(a)", "1.14", "1.15"],
    ["Regex.regex?(a)", "1.10", "1.11"],
    ["Inspect.Algebra.fold_doc(a, f)", "1.17.3", "1.18"],
    ["String.strip(a, ?x)", "1.2", "1.3"],
    ["File.stream!(a, [], 1)", "1.15", "1.16"],
    ["File.cp(a, b, &f/2)", "1.13", "1.14"],
    ["IO.read(a, :all)", "1.12", "1.13"],
    ["use Mix.Config", "1.8", "1.9"],
    ["a..b = r", "1.11", "1.12"],
    ["9..1", "1.11", "1.12"],
    ["Enum.slice(a, 1..-1)", "1.11", "1.12"],
    ["<<a::size(n)>> = b", "1.14", "1.15"],
    ["System.os_time(:seconds)", "1.3", "1.4"],
    ["not a in b", "1.4", "1.5"],
  ])("%s", (source, tooOld, since) => {
    expect(run("deprecations", source, { elixir: tooOld })).toEqual({
      text: source,
      left: [expect.stringContaining(`needs Elixir ${since}`)],
    });
    expect(run("deprecations", source, { elixir: since }).text).not.toBe(source);
  });
  rewrites("unless", [["unless a in b, do: 1", "if !(a in b), do: 1"]], { elixir: "1.4" });
});
