import { describe, expect, test } from "vitest";
import { follows, refuses, renaming } from "./support";

const TOTAL = "Shop.Cart.total/1 sum";
const cart = (body = "") => `defmodule Shop.Cart do\n  def «total|sum»(c), do: c\n${body}\nend\n`;

const check = (files, left = [], names = TOTAL) => follows(names, files, left);

describe("in its own module", () => {
  test.each([
    "def «total|sum»(c) when is_list(c), do: «total|sum»(hd(c))",
    "@spec «total|sum»(t) :: t when t: var\n@spec total(t, t) :: t\n@type total(t) :: t",
    "def f(total), do: total |> «total|sum» |> «total|sum»() |> total(total)",
    "def f, do: {&«total|sum»/1, &«total|sum»(&1), &total/2, __MODULE__.«total|sum»(1)}",
    "@compile {:inline, «total|sum»: 1, total: 2}\n@compile inline: [{:«total|sum», 1}]",
    "@dialyzer {:nowarn_function, «total|sum»: 1}\ndefoverridable «total|sum»: 1\n@x total: 1",
    "@after_verify {__MODULE__, :«total|sum»}\n@after_compile {__MODULE__, :total}",
    "defmacro m, do: quote(do: unquote(__MODULE__).«total|sum»(1))",
    "defmodule Inner do\n def total(c), do: total(c)\nend",
    "setup :«total|sum»\nsetup [:a, :«total|sum»]\nplug :total",
  ])("%s", (body) => check(cart(body)));

  test("the arities that defaults make go together, whichever is named", () => {
    const source = `defmodule A do
      def «f|g»(a, b \\\\ 1)
      def «f|g»(a, b), do: {«f|g»(a), «f|g»(a, b), f()}
      def f, do: 1
    end`;
    check(source, [], "A.f/1 g");
    check(source, [], "A.f/2 A.g/2");
  });

  test.each(["defp", "defmacro", "defmacrop"])("%s with no arguments", (definer) => {
    const source = `defmodule A do\n @on_load :«f|g»\n @spec «f|g» :: 1\n ${definer} «f|g», do: «f|g»()\n def h(f), do: f\nend`;
    check(source, [], "A.f/0 g");
  });

  test("its docs may name it without its module", () =>
    check(
      cart('@doc "`total`, total(1) and <.total></.total> give the total"'),
      Array(3).fill("text mentions"),
    ));

  test("a guard", () =>
    check(
      "defmodule A do\n defguard «ok|g»(x) when x > 0\n def h(x) when «ok|g»(x), do: x\nend",
      [],
      "A.ok/1 g",
    ));

  test("a private function is not what an importer calls", () =>
    check("defmodule A do\n defp «f|g»(x), do: x\nend\nimport A\nimport Dep\nf(1)", [], "A.f/1 g"));

  test.each([
    "defdelegate «total|sum»(c), to: Other«|, as: :total»",
    "defdelegate «total|sum»(c), to: Other«, as: :sum|»",
    "defdelegate «total|sum»(c), to: Other, as: :add",
  ])("%s", (line) => check(`defmodule Shop.Cart do\n  ${line}\nend\n`));
});

describe("elsewhere", () => {
  test.each([
    "alias Shop.Cart, as: C\nC.«total|sum»(C.«total|sum» 1)\nc |> C.«total|sum»()\n&C.«total|sum»/1",
    "apply(Shop.Cart, :«total|sum», [c])\napply(Shop.Cart, :«total|sum», args)",
    "import Shop.Cart, only: [«total|sum»: 1, total: 2]\n«total|sum»(1)",
    "import Shop.Cart, only: [«total|sum»: 1]",
    "import Shop.Cart, except: [«total|sum»: 1]\ntotal(1)",
    "import Other, only: [total: 1]\ntotal(1)\nOther.total(1)\ncart.total",
    "import Shop.Cart\n«total|sum»(1)",
    "defdelegate total(c), to: Shop.Cart«|, as: :sum»",
    "defdelegate sum(c), to: Shop.Cart«, as: :total|»",
    '~H"<Shop.Cart.«total|sum» a={Shop.Cart.«total|sum»(1)}>total</Shop.Cart.«total|sum»>"',
    'import Shop.Cart\n~H"<.«total|sum»><.«total|sum» /></.«total|sum»>"',
    "{Shop.Cart, :«total|sum», [c]}\nspawn(Shop.Cart, :«total|sum», [c])\n{Shop.Cart, :total, [a, b]}",
    "function_exported?(Shop.Cart, :«total|sum», 1)\nfunction_exported?(Shop.Cart, :total, 2)",
    "quote do: Shop.Cart.«total|sum»(unquote_splicing(args))",
    "quote do: {Other.unquote(name)(c), Shop.Cart.unquote(name)(a, b)}",
    "defmodule B do\n@to Shop.Cart\ndefdelegate total(c), to: @to«|, as: :sum»\ndef f, do: @to.«total|sum»(1)\nend",
    "defmodule B do\n@to Other\ndefdelegate total(c), to: @to\ndef f, do: @to.total(1)\nend",
    "expect(Shop.Cart, :«total|sum», fn c -> c end)\nShop.Cart |> stub(:total, fn a, b -> a end)",
    "with_mock(Shop.Cart, «total|sum»: fn c -> c end)\nwith_mock(Other, total: fn c -> c end)",
    'Code.eval_string("total(1)")',
    "# exfmt:ignore rename\nShop.Cart.total(1)",
  ])("%s", (source) => check({ "a.ex": cart(), "b.ex": source }));

  test.each([
    ["{Shop.Cart, :total, args}", "only data"],
    ["{Shop.Cart, :total, []}", "only data"],
    ["apply(module, :total, [c])", "run time"],
    ["alias Shop.Cart\ndef total(c), do: cached(Cart, __ENV__.function, [c])", "__ENV__.function"],
    ["{module, :total, [c]}", "run time"],
    ["apply(Shop.Cart, name, [c])", "its name is computed"],
    ["quote do: Shop.Cart.unquote(name)(c)", "its name is computed"],
    ["defdelegate unquote(name)(c), to: Shop.Cart", "its name is computed"],
    ["defdelegate f(c), to: Shop.Cart, as: unquote(name)", "its name is computed"],
    ["defmodule B do\n@to config()\ndefdelegate total(c), to: @to\nend", "run time"],
    ['import Shop.Cart\nCode.eval_string("total(1)", [], __ENV__)', "a string mentions"],
    ['alias Shop.Cart, as: C\n~L"<%= C.total @cart %>"', "a string mentions"],
    ["module.total(c)", "run time"],
    ["&module.total/1", "run time"],
    ["use Dep\ntotal(1)", "`use Dep` may import it"],
    ["use Dep\nCart.total(1)", "may alias Cart"],
    ['"see Cart.total/1, not Cart.total/2 or the total"', "text mentions Shop.Cart.total/1"],
    ["\n# Shop.Cart.total", "2: text mentions"],
  ])("%s is listed", (source, reason) => check({ "a.ex": cart(), "b.ex": source }, [reason]));

  test("a call of unknown arity is listed if the module has a namesake", () =>
    check(cart("def total(a, b), do: quote(do: Shop.Cart.total(unquote_splicing(a)))"), [
      "not all written out",
    ]));

  test("in an Ecto query, Ecto's own words stay", () => {
    const source = `defmodule A do\n def «count|size»(a), do: a\n defmacro low(a), do: a\nend
      import A
      from(p in P, select: count(p.id), limit: ^«count|size»(1), where: low(p))`;
    check(source, [], "A.count/1 size");
    const macro =
      "defmodule A do\n defmacro «f|g»(a), do: a\nend\nimport A\nfrom(p in P, select: «f|g»(p))";
    check(macro, [], "A.f/1 g");
    refuses("A.f/1 avg", macro, "Ecto's queries");
  });

  test("a function that the project does not define", () => {
    const result = renaming("Enum.map/2 mop", "import Enum\nEnum.«map|mop»(«map|mop»(a, f), f)");
    expect(result.actual).toEqual(result.expected);
    expect(result.notices).toEqual([expect.stringContaining("does not define Enum.map/2")]);
    check("import Enum, only: [«mop|map»: 2]\n«mop|map»(a, f)", [], "Enum.mop/2 map");
  });
});

describe("implementations follow", () => {
  test("a protocol", () =>
    check(
      `defprotocol P do\n def «f|g»(x)\nend
      defimpl P, for: [List, Map] do\n def «f|g»(x), do: «f|g»(x)\nend
      defimpl Q, for: List do\n def f(x), do: P.«f|g»(x)\nend`,
      [],
      "P.f/1 g",
    ));

  test("a behaviour", () =>
    check(
      `defmodule B do
        @callback «f|g»(1) :: 1
        @optional_callbacks «f|g»: 1
        defmacro __using__(_) do
          quote do
            @behaviour unquote(__MODULE__)
            def «f|g»(x), do: x
            defoverridable «f|g»: 1
          end
        end
      end
      defmodule One do\n @behaviour B\n @impl true\n def «f|g»(x), do: x\nend
      defmodule Two do\n use B\n def «f|g»(x), do: One.«f|g»(x)\nend
      defmodule Three do\n def f(x), do: x\nend`,
      [],
      "B.f/1 g",
    ));
});

describe("through `use ShopWeb, :html`", () => {
  const web = `defmodule ShopWeb do
    def html, do: quote(do: unquote(helpers()))
    def router, do: quote(do: import(Plug.Conn))
    defp helpers do
      quote do
        import Shop.Cart
        alias Shop.Cart
      end
    end
    defmacro __using__(which), do: apply(__MODULE__, which, [])
  end`;
  const files = { "cart.ex": cart(), "web.ex": web };
  const page = (body) => `defmodule Page do\n use ShopWeb, :html\n ${body}\nend`;

  test("components and aliases are followed", () =>
    check({
      ...files,
      "page.ex": page('embed_templates "page/*"\n def f(assigns), do: ~H"<.«total|sum» />"'),
      "page/a.html.heex": "<.«total|sum»>\n  total {Cart.«total|sum»(1)}\n</.«total|sum»>\n",
      "loose.html.heex": "<Cart.«total|sum» />",
    }));

  test("but not another function's quote", () =>
    check({ ...files, "r.ex": "use ShopWeb, :router\ntotal(1)" }));

  test("another module's function is in the way only if it could be meant", () => {
    const all = { ...files, "o.ex": "defmodule O do\n def total(a), do: a\nend" };
    const lender = "defmodule L do\n defmacro __using__(_), do: quote(do: import(O))\nend";
    const doubt = ["has such a function too"];
    check({ ...all, "page.ex": page("def f, do: «total|sum»(1)") });
    check({ ...all, "l.ex": lender, "page.ex": page("use L\n def f, do: total(1)") }, doubt);
    check({ ...all, "loose.html.heex": "<.total />" }, doubt);
  });

  test("a file that never names the module is followed too", () =>
    check({
      ...files,
      "as.ex":
        "defmodule As do\n defmacro __using__(_), do: quote(do: alias(Shop.Cart, as: K))\nend",
      "a.ex": page("def f, do: g(«total|sum» 1)"),
      "b.ex": "defmodule B do\n use As\n def f, do: K.«total|sum»(1)\nend",
      "c.ex": page("setup :«total|sum»"),
    }));

  test("a template sees its own module first", () =>
    check({
      ...files,
      "cart.html.heex": "<.«total|sum» />",
      "page.ex": page("defp total(assigns), do: 1"),
      "page.html.heex": "<.total />",
    }));
});

describe("a rename is refused", () => {
  test.each([
    [TOTAL, cart("defp sum(a, b \\\\ 1), do: a"), "3: the name sum is taken"],
    [
      "Shop.Cart.total/1 length",
      cart("def f, do: total(1)"),
      "3: the new name would be captured here by Kernel.length/1",
    ],
    [
      "Shop.Cart.total/1 length",
      cart("def f, do: length([])"),
      "3: this call of length/1 would clash",
    ],
    [
      TOTAL,
      `${cart()}import Shop.Cart\nimport Enum\ntotal(1)`,
      "7: the new name would be captured here by Enum.sum/1",
    ],
    [TOTAL, `${cart()}import Shop.Cart\nimport Dep\nsum(1)`, "7: this call of sum/1 would clash"],
    [
      TOTAL,
      `${cart()}defmodule B do\nimport Shop.Cart\ndef sum(a), do: total(a)\nend`,
      "that B defines",
    ],
    ["Shop.Cart.total/1 _sum", `${cart()}import Shop.Cart\ntotal(1)`, "underscore"],
    [
      "Shop.Cart.totl/1 add",
      cart(),
      "there is no Shop.Cart.totl/1; did you mean Shop.Cart.total/1?",
    ],
    ["Shop.Crt.total/1 add", cart(), "there is no Shop.Crt; did you mean Shop.Cart?"],
    ["Shop.Cart.totl/1 add", cart("use Dep"), "there is no Shop.Cart.totl/1"],
    [
      "R.all/1 every",
      "defmodule R do\n use Ecto.Repo\nend\nR.all(1)",
      "defined by `use Ecto.Repo`",
    ],
    [`${TOTAL} --complete`, `${cart()}m.total(1)\n# Shop.Cart.total/1`, "5: this may be"],
    ["Shop.Cart.total/2 sum", cart(), "2: there is no Shop.Cart.total/2; this is total/1"],
    [
      "A.init/1 start",
      "defmodule A do\n @impl true\n def init(a), do: a\nend",
      "implements a callback",
    ],
  ])("%s %#", (names, source, reason) =>
    expect(renaming(names, source).obstacles).toEqual([expect.stringContaining(reason)]),
  );

  test("but not for the same name at another arity", () => check(cart("def sum(a, b), do: a")));
});
