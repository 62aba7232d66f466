import { readCode } from "exfmt";
import { describe, expect, test } from "vitest";

const found = (source, target = "String.to_atom/1") =>
  readCode(source)
    .calls(target)
    .map(({ spelling }) => spelling);

describe("a call is found", () => {
  test.each([
    ["String.to_atom(s)", "plain"],
    ["String.to_atom s", "plain"],
    ["String.\n  to_atom(s)", "plain"],
    ["Elixir.String.to_atom(s)", "plain"],
    [':"Elixir.String".to_atom(s)', "plain"],
    ['String."to_atom"(s)', "plain"],
    ["s |> String.to_atom()", "piped"],
    ["s |> String.to_atom", "piped"],
    ["&String.to_atom/1", "capture"],
    ["&String.to_atom(&1)", "plain"],
    ['"a#{String.to_atom(s)}"', "plain"],
    ["apply(String, :to_atom, [s])", "apply"],
    ["String |> Kernel.apply(:to_atom, [s])", "apply"],
    [":erlang.apply(String, :to_atom, [s])", "apply"],
    ["Function.capture(String, :to_atom, 1)", "apply"],
    ["defdelegate to_atom(s), to: String", "delegate"],
    ["defdelegate key(s), to: String, as: :to_atom", "delegate"],
    ["alias String, as: S\nS.to_atom(s)", "plain"],
    ["require String, as: S\nS.to_atom(s)", "plain"],
    ["alias String, as: S\nalias S, as: T\nT.to_atom(s)", "plain"],
    ["alias Shop.String\nElixir.String.to_atom(s)", "plain"],
    ["import String\nto_atom(s)", "plain"],
    ["import String, only: [to_atom: 1]\ns |> to_atom", "piped"],
    ["import String, only: :functions\n&to_atom/1", "capture"],
    ["import String\nquote do: to_atom(s)", "plain"],
    ["defmodule String do\n  quote do: unquote(__MODULE__).to_atom(s)\nend", "plain"],
    [
      "defmodule String do\n  quote do\n import unquote(__MODULE__)\n to_atom(s)\n end\nend",
      "plain",
    ],
    ["if a do\n  alias Shop.String\nend\nString.to_atom(s)", "plain"],
    ["String.to_atom(s)\nalias Shop.String", "plain"],
  ])("%s", (source, spelling) => expect(found(source)).toEqual([spelling]));
});

describe("a look-alike is not", () => {
  test.each([
    "alias Shop.String\nString.to_atom(s)",
    "alias Shop.{Cart, String}\nString.to_atom(s)",
    "defmodule Shop do\n  defmodule String do\n  end\n  String.to_atom(s)\nend",
    "defmodule Shop do\n  alias __MODULE__.String\n  def f(s), do: String.to_atom(s)\nend",
    "Shop.String.to_atom(s)",
    "s |> String.to_atom(:utf8)",
    "&String.to_atom/2",
    "string.to_atom(s)",
    "to_atom(s)",
    "import String, except: [to_atom: 1]\nto_atom(s)",
    "import String\nimport String, only: [trim: 1]\nto_atom(s)",
    "import String, only: [to_atom: 1]\nimport String, except: [to_atom: 1]\nto_atom(s)",
    "def f(s) do\n  import String\nend\nto_atom(s)",
    "import String\n@to_atom 1\n@spec to_atom(t) :: t",
    "defmodule A do\n  import String\n  def to_atom(s), do: to_atom(s)\nend",
    '"String.to_atom(s)" # String.to_atom(s)',
  ])("%s", (source) => expect(found(source)).toEqual([]));
});

test("each call knows its module", () => {
  const code = readCode(`
    defmodule Shop.Cart do
      import Enum
      import Kernel, except: [length: 1]
      defmodule Line.Item do
        def new, do: __MODULE__.blank()
      end
      def total(a, b \\\\ 1), do: sum(a) + total(a) + hd(b) + length(b) + Line.Item.new() + :lists.max(a)
    end
    defimpl Inspect, for: Shop.Cart do
      def inspect(a, _), do: __MODULE__.show(a)
    end`);
  const calls = code.calls().filter(({ name }) => /^(?!def|import)[a-z]/.test(name));
  expect(calls.map(({ module, name, arity }) => `${module}.${name}/${arity}`)).toEqual([
    "Shop.Cart.Line.Item.blank/0",
    "Enum.sum/1",
    "Shop.Cart.total/1",
    "Kernel.hd/1",
    "null.length/1",
    "Shop.Cart.Line.Item.new/0",
    ":lists.max/1",
    "Inspect.Shop.Cart.show/1",
  ]);
});

test("a whole import of a project's module resolves through its exports", () => {
  const exportsOf = (module) => (module === "Shop.Money" ? new Set(["cents/1"]) : null);
  const code = readCode("import Shop.Money\nimport Other\ncents(1)", { exportsOf });
  expect(code.calls().at(-1).module).toBe("Shop.Money");
  expect(code.calls("Other.cents/1")).toEqual([]);
});

test("a name that is not written anywhere has a provider too", () => {
  const code = readCode("defmodule A do\n  import Enum, only: [sum: 1]\n  def f, do: x\nend");
  const at = code.nodes("variable").at(-1);
  const providers = [
    ["sum", 1],
    ["hd", 1],
    ["f", 0],
    ["map", 2],
  ].map(([name, arity]) => code.providerOf(at, name, arity));
  expect(providers).toEqual(["Enum", "Kernel", "A", null]);
});

describe("what could hide a call is named", () => {
  test.each([
    ["use Shop.Web\nto_atom(s)", "String.to_atom/1", "`use Shop.Web` may import it"],
    ["use Shop.Web\nCart.total(s)", "Shop.Cart.total/1", "`use Shop.Web` may alias Cart"],
    ["quote do: to_atom(s)", "String.to_atom/1", expect.stringContaining("`quote`")],
    ["apply(String, :to_atom, args)", "String.to_atom/1", expect.stringContaining("arity")],
  ])("%s", (source, target, reason) => {
    expect(
      readCode(source)
        .doubtfulCalls(target)
        .map((each) => each.reason),
    ).toEqual([reason]);
  });

  test("but not a standard use, nor a function that the module defines", () => {
    const source = "defmodule A do\n use GenServer\n f(1)\n use Web\n def g(a), do: g(a)\nend";
    expect(readCode(source).doubtfulCalls("B.f/1")).toEqual([]);
    expect(readCode(source).doubtfulCalls("B.g/1")).toEqual([]);
  });
});

describe("the context of a node", () => {
  test.each([
    ["x = 1", ["inPattern"]],
    ["a = x", []],
    ["def f(x), do: 1", ["inPattern"]],
    ["def f(a \\\\ x), do: 1", []],
    ["def f(a) when x, do: 1", ["inGuard"]],
    ["fn a, b when x -> 1 end", ["inGuard"]],
    ["for {x} when a <- b, do: 1", ["inPattern"]],
    ["case a do\n x -> 1\nend", ["inPattern"]],
    ["for <<x, a <- b>>, do: 1", ["inPattern"]],
    ["for <<a, b <- x>>, do: 1", []],
    ["cond do\n x -> 1\nend", []],
    ["receive do\n a -> 1\nafter\n x -> 2\nend", []],
    ["match?(x, a)", ["inPattern"]],
    ["@type t :: x", ["inTypespec"]],
    ["@limit x", ["atCompileTime"]],
    ["defmodule A do\n for a <- b, do: x\nend", ["atCompileTime"]],
    ['defmodule A do\n test "a" do\n x\n end\nend', []],
    ["defmodule A do\n def f, do: x\nend", []],
    ["defmacro f, do: x", ["atCompileTime"]],
    ["defmacro f, do: quote(do: x)", ["inQuote"]],
    ["def f, do: quote(do: unquote(x))", ["atCompileTime"]],
    ["defmacro f, do: quote([do: x])", ["inQuote"]],
    ["defmacro f, do: quote(bind_quoted: [a: x], do: a)", ["atCompileTime"]],
    ["defmacro f do\n quote bind_quoted: [a: x] do\n a\n end\nend", ["atCompileTime"]],
    ["defmacro f do\n quote line: 1 do\n x\n end\nend", ["inQuote"]],
  ])("%s", (source, expected) => {
    const code = readCode(source);
    const context = code.context(code.nodes("variable").find(({ form }) => form === "x"));
    expect(Object.keys(context).filter((key) => context[key])).toEqual(expected);
  });
});

test.each([
  ["use Bitwise", ["Bitwise", "Bitwise"]],
  ["use Bitwise, only_operators: true", [null, "Bitwise"]],
  ["use Bitwise, skip_operators: true", ["Bitwise", null]],
])("%s imports what its options say", (use, modules) => {
  const calls = readCode(`${use}\nband(1, 2)\n1 &&& 2`).calls();
  expect(calls.slice(1).map(({ module }) => module)).toEqual(modules);
});

test("a protocol's def is not Kernel's", () => {
  expect(found("defprotocol Size do\n  def size(a)\nend", "Protocol.def/1")).toEqual(["plain"]);
});

test.each(["alias A", "import A", "require A", "quote do: 1"])("%s is a special form", (source) => {
  expect(readCode(source).calls()[0].module).toBe("Kernel.SpecialForms");
});
