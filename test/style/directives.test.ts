import { describe, expect, test } from "vitest";
import { projectOf } from "../../src/project/view";
import { leaves, reports, rewrites, run } from "../codemods/support";

const inModule = (...lines) =>
  `defmodule Web do\n${lines.map((line) => (line ? `  ${line}` : "")).join("\n")}\nend\n`;

describe("sorting", () => {
  rewrites("alias-order", [
    [
      "# Of orders.\nalias B.Order # newer\nalias A.Cart\n",
      "alias A.Cart\n# Of orders.\nalias B.Order # newer\n",
    ],
    // The alias that the second one built on is then unused, and would cost a warning.
    [
      inModule("alias Shop.Cart", "alias Cart.Item", "def f, do: Item"),
      inModule("alias Shop.Cart.Item", "def f, do: Item"),
    ],
    [
      inModule("alias __MODULE__.Z", "alias Z.A", "alias B.B", "def f, do: {A, B, Z}"),
      inModule("alias __MODULE__.Z", "alias B.B", "alias Z.A", "def f, do: {A, B, Z}"),
    ],
  ]);
  rewrites("alias-order", [["alias A.Ba\nalias A.BZ\n", "alias A.BZ\nalias A.Ba\n"]], {
    options: { sort_method: "ascii" },
  });
  leaves("alias-order", [
    "alias B.B\n\nalias A.A\n",
    "alias B.B\n# Apart.\nalias A.A\n",
    "alias A.{B, Z}\nalias A.C\n",
  ]);
  reports("alias-order", [
    ["alias B.Item\nalias A.Item\n", "Item would come to mean another module"],
    ["alias A.{C.Item, B.Item}\n", "the later one wins"],
  ]);
});

describe("moving up", () => {
  rewrites("organize-directives", [
    [
      inModule("alias Shop.Cart", "use Worker, on: Cart", "def f, do: Cart"),
      inModule("use Worker, on: Shop.Cart", "", "alias Shop.Cart", "", "def f, do: Cart"),
    ],
    [
      inModule("alias A.B", "alias Shop", "alias A.B", "", "def f, do: {B, Shop}"),
      inModule("alias A.B", "", "def f, do: {B, Shop}"),
    ],
    [
      inModule("defmodule Inner do", "end", "", "use ExUnit.Case"),
      inModule("use ExUnit.Case", "", "defmodule Inner do", "end"),
    ],
  ]);
  reports("organize-directives", [
    [inModule("@only [f: 1]", "import Shop, only: @only"), "reads @only"],
    [inModule("@table :users", "use Schema"), "may depend on the code above"],
    [inModule("def f, do: Cart.new()", "alias Shop.Cart"), "Cart would come to mean"],
    [inModule('def f(assigns), do: ~H"<Cart.icon />"', "alias Shop.Cart"), "Cart would come"],
    [inModule("defmacro f, do: quote(do: Cart.new())", "alias Shop.Cart"), "Cart would come"],
    [inModule("defmodule Inner do", "end", "import Inner"), "gets its meaning from the code"],
    [inModule("use Unknown", "", "@behaviour Hidden"), "may bring in an alias"],
    [inModule("use Unknown", "", "@moduledoc read_docs()"), "calls `read_docs`"],
    [inModule("import Enum, only: [sum: 1]", "import Enum, only: [max: 1]"), "imported twice"],
    [
      inModule(
        "import Enum, only: [sum: 1]",
        "",
        "def f, do: sum([])",
        "import Enum, only: [max: 1]",
      ),
      "imported twice",
    ],
    [inModule("def f, do: 1 + 1", "import Kernel, except: [+: 2]"), "takes away from Kernel"],
    [inModule("def f, do: sum([])", "def sum(_), do: 0", "import Enum"), "another function"],
    ["Mix.install([:jason])\nimport Jason\n", "may define or load"],
    ["def f do\n  quote do\n    unquote(setup)\n    import Cart\n  end\nend\n", "unquoted"],
    [inModule("def f do", "  run()", "  require Logger", "end"), "gives the value"],
  ]);
  leaves("organize-directives", [
    inModule("def f, do: 1", "# exfmt:ignore organize-directives", "require Logger"),
  ]);

  test("a `use` does not pass an alias that it would override", () => {
    const source = inModule("alias Mine.Repo", "", "use Shared", "", "def f, do: Repo");
    const base =
      "defmodule Shared do\n defmacro __using__(_), do: quote(do: alias(Their.Repo))\nend";
    const project = projectOf({ "/lib/web.ex": source, "/lib/shared.ex": base });
    expect(run("organize-directives", source, { path: "/lib/web.ex", project })).toEqual({
      text: source,
      left: [expect.stringContaining("Repo would come to mean another module")],
    });
  });

  rewrites("strict-module-layout", [
    [
      inModule('@doc "One."', "def f, do: 1", "", "require Logger"),
      inModule("require Logger", "", '@doc "One."', "def f, do: 1"),
    ],
  ]);
  leaves("strict-module-layout", [inModule("setup()", "use Shop")]);
  leaves("strict-module-layout", [inModule("@trace true", "use Shop")], {
    options: { ignore_module_attributes: "trace" },
  });
  reports("strict-module-layout", [[inModule("defp a, do: 1", "def b, do: a()"), "comes after"]], {
    options: { order: "public_fun,private_fun" },
  });
  reports("separate-alias-require", [[inModule("alias A.A", "use B", "alias A.C"), "`use`"]]);
});

describe("new aliases", () => {
  rewrites("alias-usage", [
    [
      inModule("use Agent", "", "alias A.A", "alias Z.Z", "", "def f, do: {A, Z, Shop.Cart.new()}"),
      inModule(
        ...["use Agent", "", "alias A.A", "alias Shop.Cart", "alias Z.Z", ""],
        "def f, do: {A, Z, Cart.new()}",
      ),
    ],
    [
      inModule("alias Shop.Cart, as: C", "def f, do: Shop.Cart.new()"),
      inModule("alias Shop.Cart, as: C", "def f, do: C.new()"),
    ],
  ]);
  leaves("alias-usage", [
    inModule("def f, do: {Shop.Cart.new(), Bank.Cart.new()}"),
    inModule("def f, do: IO.ANSI.red()"),
    inModule("@cart Shop.Cart.new()"),
  ]);
  leaves("alias-usage", [inModule("def f, do: Shop.Cart.new()")], {
    options: { only: "~r/^Bank\\./,~r/a{2,3}/" },
  });
  reports("alias-usage", [
    [inModule('def f(assigns), do: {Shop.Cart.new(), ~H"<Cart.icon />"}'), "a template"],
    [inModule("doctest Unknown", "def f, do: Shop.Cart.new()"), "a doctest"],
    [inModule("defmodule Cart do", "end", "def f, do: Shop.Cart.new()"), "already means"],
    [inModule("defmacro f, do: quote(do: Shop.Cart.new())"), "in a quote"],
  ]);
  reports("use-existing-alias", [
    ["alias A.Item\nA.Item.new()\nalias B.Item\n", "stand for two modules"],
  ]);
  leaves("use-existing-alias", [
    "alias Shop.Cart\nquote(do: Shop.Cart.new())\n",
    "alias Shop.Cart\ndefimpl Size, for: Shop.Cart, do: nil\n",
    "alias Shop.Cart\nalias Old.Shop\nShop.Cart.new()\n",
  ]);
});

describe("names in other files", () => {
  const inProject = (name, source, others) => {
    const project = projectOf({ "/lib/web.ex": source, ...others });
    return run(name, source, { path: "/lib/web.ex", project }).text;
  };
  const header = ["use Phoenix.Component", 'embed_templates "web/*"'];

  test("an embedded template keeps an alias that it uses, and no other", () => {
    const source = inModule(header[0], "alias Shop.Cart", "alias Shop.Item", header[1]);
    expect(inProject("unused-alias", source, { "/lib/web/show.html.heex": "<Cart.icon />" })).toBe(
      inModule(header[0], "alias Shop.Cart", header[1]),
    );
  });

  test("a new alias does not capture a name in an embedded template", () => {
    const source = inModule(...header, "def f, do: Shop.Cart.new()");
    const withTemplate = (text) =>
      inProject("alias-usage", source, { "/lib/web/show.html.heex": text });
    expect(withTemplate("<Cart.icon />")).toBe(source);
    expect(withTemplate("<Item.icon />")).toContain("alias Shop.Cart");
  });

  test("nor one in the doctests that a test runs", () => {
    const source = inModule("doctest Bank", "def f, do: Shop.Cart.new()");
    const withDoctest = (code) =>
      inProject("alias-usage", source, {
        "/lib/bank.ex": `defmodule Bank do\n  @moduledoc """\n  A Cart.\n\n  iex> ${code}\n  :ok\n  """\nend`,
      });
    expect(withDoctest("Cart.new()")).toBe(source);
    expect(withDoctest("Shop.Cart.new()")).toContain("alias Shop.Cart");
  });
});

leaves("unused-alias", [
  inModule("alias Shop.Cart", "defmacro f, do: quote(do: Cart.new())"),
  inModule("alias Shop.Cart", "doctest Shop"),
  inModule("alias Shop.Cart", '@doc "iex> Cart.new()"', "def f, do: 1"),
  inModule("alias Shop.Cart", "def f(code), do: Code.eval_string(code, [], __ENV__)"),
  inModule("alias Shop.Cart, warn: false"),
  inModule("defmacro __using__(_) do", "  quote do", "    alias Shop.Cart", "  end", "end"),
  "alias Shop.Cart\n",
]);

rewrites("module-doc", [
  [
    inModule('@shortdoc "Runs."', "# Of tasks.", "use Mix.Task"),
    inModule('@shortdoc "Runs."', "@moduledoc false", "", "# Of tasks.", "use Mix.Task"),
  ],
]);
leaves("module-doc", [inModule("defexception [:message]"), inModule("use Ecto.Schema")]);
leaves("module-doc", [inModule("def f, do: 1")], { path: "seeds.exs" });
reports("module-doc", [
  [inModule('@moduledoc ""'), "is empty"],
  [inModule("if docs?(), do: @moduledoc(docs())"), "inside another expression"],
]);
