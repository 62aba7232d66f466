import { describe } from "vitest";
import { projectOf } from "../../src/project/view";
import { leaves, reports, rewrites } from "../codemods/support";

describe("pipes", () => {
  rewrites("single-pipe", [
    ["a + 1 |> f(2)", "f(a + 1, 2)"],
    ["a |> check", "check(a)"],
    ["&(&1 |> f())", "&(f(&1))"],
    ["from(u in User) |> Repo.all()", "Repo.all(from(u in User))"],
  ]);
  reports("single-pipe", [
    ["defmacro f(a, b), do: quote(do: unquote(a) |> unquote(b))", "not a call"],
    ['test "x", do: quote(do: a |> f())', "whose tree may be compared"],
  ]);
  leaves("single-pipe", [
    "defmacro left |> right, do: {left, right}",
    "import Kernel, except: [|>: 2]\na |> f()",
    'def f(assigns), do: ~H"{@a |> g()}"',
  ]);
  rewrites("pipe-chain-start", [["f(g(a, 1), 2) |> h()", "a |> g(1) |> f(2) |> h()"]]);
  leaves("pipe-chain-start", ["def f(a), do: quote(do: g(unquote_splicing(a)) |> h())"]);
  leaves("pipe-chain-start", ["Repo.get(User, 1) |> h()"], {
    options: { excluded_functions: "Repo.get" },
  });
  rewrites("pipe-from-block", [
    [
      "if(a, do: if_result) |> f() |> g()",
      "if_result2 = if(a, do: if_result)\nif_result2 |> f() |> g()",
    ],
  ]);
  leaves("pipe-into-call", ["valid?(a |> b() |> c())", "x |> f(a |> b() |> c())"]);
});

describe("collections", () => {
  leaves("map-join", ['alias My.Enum\na |> Enum.map(f) |> Enum.join(",")']);
  rewrites("filter-filter", [
    [
      "a |> Enum.filter(fn x -> x > y end) |> Enum.filter(fn y -> y < x end)",
      "a |> Enum.filter(fn x2 -> x2 > y && x2 < x end)",
    ],
  ]);
  reports("expensive-empty-enum-check", [["def f(a) when not (length(a) == 0), do: 1", "guard"]]);
  leaves("into-new", ["Enum.into(pairs, Keyword.new())", "Enum.into(pairs, %{a: 1})"]);
  leaves("single-key", ["Map.merge(a, %{b | c: 1})", "Map.merge(a, %{c: 1}, f)"]);
});

describe("control flow", () => {
  leaves("case-to-if", [
    "case a do\n  true -> 1\n  %Date{} -> 2\nend",
    "case a do\n  true when b -> 1\n  true -> 2\nend",
    "case a do\n  false -> 1\n  _ -> 2\nend",
  ]);
  reports("case-to-match", [["f(case a do\n  {b} -> b\nend)", "part of a larger expression"]]);
  reports("with-clauses", [
    ["with a = 1, :ok <- f(a) do\n  1\nelse\n  _ -> a\nend", "would be seen"],
    ['with assigns = g(), :ok <- f(), do: 1\n~H"{@a}"', "would be seen"],
    ["def f(s), do: quote(do: with(unquote_splicing(s), :ok <- g(), do: 1))", "unquoted"],
  ]);
  rewrites("with-clauses", [["a = with b = 1, do: b + 1", "b = 1\na = b + 1"]]);
  leaves("redundant-with-clause-result", ["with :ok <- f(), do: :ok, else: (_ -> :error)"]);
  leaves("simplify-with", [
    "with :ok <- f(), :ok <- g(), do: 1, else: ({:error, e} -> {:error, e})",
  ]);
  leaves("unless-to-if", [
    "import Kernel, except: [unless: 2]\nimport Mine, only: [unless: 2]\nunless a, do: b",
  ]);
  leaves("prefer-implicit-try", [
    "def f do\n  try do\n    a\n  after\n    b\n  end\nafter\n  c\nend",
  ]);
});

describe("small things", () => {
  rewrites("name-after-pattern", [["def f(a = %{} = b), do: 1", "def f(%{} = b = a), do: 1"]]);
  leaves("name-after-pattern", ["assert_receive a = {:ok, _}", "{:ok, a = %{}} = f()"]);
  rewrites("string-sigils", [
    [String.raw`x = "\"\\\" \#{a} \"\""`, String.raw`x = ~s("\\" \#{a} "")`],
  ]);
  reports("string-sigils", [[String.raw`<<"\"\"\"\"">>`, "needs a plain string"]]);
  rewrites("apply", [["apply(m, :f, [a, b: 1])", "m.f(a, {:b, 1})"]]);
  leaves("join-function-heads", ["def f(\n      # Why.\n      a\n    ),\n    do: a\n"]);
  leaves("durations", ["DateTime.add(now, 5, :microsecond)", "DateTime.add(now, n, unit)"]);
});

describe("what a safe codemod must see", () => {
  const inMacro = (code) => `defmacro m(e) do\n  quote do\n    ${code}\n  end\nend`;
  // The code that a macro is given may bind its caller's variables.
  reports("cond-statements", [[inMacro("cond do unquote(e) -> 1; true -> 2 end"), "variable"]]);
  reports("redundant-with-clause-result", [
    [inMacro("with :ok <- unquote(e), do: :ok"), "variable"],
  ]);
  leaves("simplify-with", [inMacro("with _ <- unquote(e), :ok <- f(), do: 1")]);

  // A bare expression with no effect would cost a warning.
  rewrites("simplify-with", [
    ["with _ <- a == b, :ok <- f(), do: 1", "with _ = a == b, :ok <- f(), do: 1"],
  ]);
  rewrites("with-clauses", [
    [
      "with Integer.to_string(a), :ok <- f(), do: 1",
      "_ = Integer.to_string(a)\nwith :ok <- f(), do: 1",
    ],
    ["with x = 1, do: x\nf()", "x = 1\n_ = x\nf()"],
  ]);
  reports("with-clauses", [
    ["with x = 1, do: x, else: (_ -> y)", "can never run"],
    [
      "defmodule A do\n  defmacrop get, do: quote(do: var!(x))\n  def f(x) do\n    with x = 2, :ok <- g(x), do: 1\n    get()\n  end\nend",
      "would be seen",
    ],
  ]);

  const ownEquality = "import Kernel, except: [==: 2]\n";
  leaves("not-equal", [`${ownEquality}!(a == b)`]);
  reports("unless-to-if", [[`${ownEquality}unless a == b, do: 1`, "not Kernel's"]]);
  reports("simplify-if", [[`${ownEquality}if a != b, do: 1, else: 2`, "not Kernel's"]]);

  reports("single-pipe", [["def f, do: Macro.to_string(quote(do: a |> b()))", "may be compared"]]);
  const reader =
    "defmodule A do\n  defmacro str(e), do: Macro.to_string(e)\n  def f, do: abs(1) |> str()\nend";
  for (const name of ["single-pipe", "pipe-chain-start"]) {
    const settings = { path: "/a.ex", project: projectOf({ "/a.ex": reader }) };
    reports(name, [[reader, "reads its tree"]], settings);
  }
  rewrites("block-pipe", [["a\n|> f()\n|> if(do: binding())", "if(a\n|> f(), do: binding())"]]);
});
