import { describe } from "vitest";
import { project } from "../rewrite/checks.cases";
import { leaves, reports, rewrites } from "./support";

const inModule = (body) => `defmodule A do\n${body}\nend\n`;
const inProject = (body) => inModule(`  use Mix.Project\n\n${body}`);

describe("what the engine holds back", () => {
  reports("charlists", [["import Shop.Macros\nsize_of('a')", "reads its tree"]], { project });
  rewrites(
    "charlists",
    [["import Shop.Macros\nlogged('a')", 'import Shop.Macros\nlogged(~c"a")']],
    { project },
  );
  reports("Keyword.size", [["defn f(a), do: Keyword.size(a)", "defn"]]);
  reports("String.to_atom", [
    ["quote do: String.to_atom(unquote_splicing(a))", "arity is unknown"],
  ]);
});

describe("qualify-imports", () => {
  const settings = { options: { module: "String" } };
  const test = (body) => inModule(`use ExUnit.Case\n${body}`);
  reports(
    "qualify-imports",
    [[test("import String\ndoctest B\ndef f, do: trim(1)"), "doctest"]],
    settings,
  );
  rewrites(
    "qualify-imports",
    [
      [
        test("doctest B\nimport String\ndef f, do: trim(1)"),
        test("doctest B\ndef f, do: String.trim(1)"),
      ],
    ],
    settings,
  );
});

describe("String.to_atom", () => {
  reports("String.to_atom", [
    ["def f(a) do\nString.to_existing_atom(a)\nrescue\n_ -> String.to_atom(a)\nend", "fallback"],
    ["try do\na |> String.to_existing_atom()\ncatch\n_, _ -> {String.to_atom(a)}\nend", "fallback"],
    ['String.to_atom("a#{System.unique_integer()}")', "new each time"],
    ["make_ref() |> inspect() |> String.to_atom()", "new each time"],
    [
      'id = :erlang.unique_integer()\nname = "a#{id}"\nif b, do: String.to_atom(name)',
      "new each time",
    ],
  ]);
  rewrites(
    "String.to_atom",
    [
      "try do\nread()\nrescue\n_ -> String.to_atom(a)\nend",
      "a = make_ref()\na = read()\nString.to_atom(a)",
    ].map((source) => [source, source.replace("to_atom", "to_existing_atom")]),
  );
});

describe("remove-debug", () => {
  rewrites("remove-debug", [
    ...[
      "Enum.each(xs, &IO.inspect/1)",
      'xs |> Enum.map(&IO.inspect(&1, label: "x"))',
      "Enum.each(xs, fn {k, v} -> IO.inspect(k); dbg(v) end)",
      "for x <- xs, do: IO.inspect(x)",
      "if debug?, do: IO.inspect(xs)",
      "if debug? do\n  Enum.each(xs, &dbg/1)\nend",
    ].map((statement) => [`${statement}\nxs`, "xs"]),
    ["Enum.each(xs, &IO.inspect/1)", ":ok"],
    ["xs |> tap(&IO.inspect(&1.id)) |> f()", "xs |> f()"],
    ["Enum.each(xs, &save(IO.inspect(&1)))\nxs", "Enum.each(xs, &save(&1))\nxs"],
    ["Enum.each(IO.inspect(xs), &save/1)\nxs", "Enum.each(xs, &save/1)\nxs"],
    ["Enum.each(IO.inspect(xs), save)\nxs", "Enum.each(xs, save)\nxs"],
    ["if save(), do: IO.inspect(xs)\nxs", "if save(), do: xs\nxs"],
    ["ys = Enum.map(xs, &IO.inspect/1)\nys", "ys = Enum.map(xs, & &1)\nys"],
  ]);
  rewrites("remove-debug", [['~H"{dbg(@a)}{@b}"', '~H"{@a}{@b}"']]);
  reports("remove-debug", [["quote do\n  IO.inspect(unquote(a))\nend", "quoted code"]]);
});

describe("deprecations", () => {
  rewrites("deprecations", [
    [
      "def f do\n1\ncatch\n_ -> fn -> System.stacktrace() end\nend",
      "def f do\n1\ncatch\n_ -> fn -> __STACKTRACE__ end\nend",
    ],
    ["@spec char_list(char_list :: char_list) :: t", "@spec char_list(char_list :: charlist) :: t"],
    [
      inProject('  def project do\n    [\n      app: :a,\n      default_task: "b"\n    ]\n  end'),
      inProject(
        '  def project do\n    [\n      app: :a\n    ]\n  end\n\n  def cli do\n    [default_task: "b"]\n  end',
      ),
    ],
  ]);
  reports("deprecations", [
    ["try do\nSystem.stacktrace()\nrescue\n_ -> 1\nend", "only in `rescue`"],
    [inModule("if Application.fetch_env!(:a, :b), do: 1"), "compile_env!"],
    [inProject("def project, do: [preferred_cli_env: []]\ndef cli, do: []"), "`preferred_envs:`"],
    [inProject("def project do\na = []\n[preferred_cli_env: a]\nend"), "`preferred_envs:`"],
  ]);
  reports("Stream.uniq", [["Stream.uniq(a, f)", "needs Elixir 1.4"]], { elixir: "1.3" });
  reports("eex-comments", [["<p><%# a %></p>", "<%!--"]], { path: "a.heex" });
  leaves("deprecations", [
    inModule("def f, do: Application.get_env(:a, :b)\ndefmacro g, do: Application.get_env(:a, :b)"),
    "Application.get_env(:a, :b)",
    "@type t :: (() -> t)\nf(fn () -> g() end)\nif a do\nend",
    "use Unknown\n{map(a, f), compile(a), to_string(a, b), new(3, 1)}",
    '{Range.new(a, b), Enum.into(a, []), ~r/r/u, ~r/\\x{41}/u, "<%# a %>"}',
  ]);
});
