import { describe, expect, test } from "vitest";
import { follows, renaming } from "./support";

const BASKET = "Shop.Cart Shop.Basket";
const STORE = "Shop.Cart Store.Bag";

test.each([
  [BASKET, "defmodule Shop.«Cart|Basket».Item do\n @type t :: Shop.«Cart|Basket».t()\nend"],
  [BASKET, "alias Shop.«Cart|Basket»\n%«Cart|Basket»{a: «Cart|Basket».Item.new(), b: Shop.Carts}"],
  [BASKET, "alias Shop.«Cart|Basket», as: C\nC.f()\nCart.f()"],
  [BASKET, "require Shop.«Cart|Basket», as: «Cart|Basket»\n«Cart|Basket».f()"],
  [BASKET, "alias Shop.«Cart|Basket».Item\nItem.f()"],
  [BASKET, "alias Shop.{«Cart|Basket», «Cart|Basket».Item, User}\n«Cart|Basket».f(Item)"],
  [BASKET, "alias Shop.«Cart|Basket».{A, B}\nA.f()"],
  [BASKET, "alias Other.Cart\nCart.f()\nOther.Shop.Cart"],
  [BASKET, "def f do\n alias Shop.«Cart|Basket»\n «Cart|Basket»\nend\nCart"],
  [BASKET, 'Elixir.Shop.«Cart|Basket».f(:"Elixir.Shop.«Cart|Basket».Item", :Cart)'],
  [BASKET, "use Shop.«Cart|Basket»\ndefimpl Inspect, for: Shop.«Cart|Basket» do\nend"],
  [BASKET, "config :shop, Shop.«Cart|Basket», store: Shop.«Cart|Basket».Ets"],
  [
    BASKET,
    'alias Shop.«Cart|Basket»\n~H"<«Cart|Basket».row a={«Cart|Basket».f()}>Cart</«Cart|Basket».row>"',
  ],
  [BASKET, "defmodule Shop do\n alias __MODULE__.«Cart|Basket»\n «Cart|Basket».f()\nend"],
  [
    BASKET,
    "defmodule Shop do\n defmodule «Cart|Basket» do\n «Cart|Basket».f()\n end\n «Cart|Basket».f()\nend",
  ],
  [
    BASKET,
    "defmodule Shop.«Cart|Basket» do\n defmodule Item do\n end\n Item.f(__MODULE__.Item)\nend",
  ],
  [BASKET, "defmodule Shop.«Cart|Basket» do\n alias __MODULE__\n %«Cart|Basket»{}\nend"],
  [BASKET, "defmodule Shop do\n quote do: «unquote(__MODULE__).Cart|Shop.Basket»\nend"],
  [BASKET, "defmodule Shop.«Cart|Basket» do\n quote do: unquote(__MODULE__).Item\nend"],
  [STORE, "defmodule Shop do\n «__MODULE__.Cart|Store.Bag».f()\nend"],
  [
    STORE,
    "defmodule Shop do\n defmodule «Cart|Elixir.Store.Bag» do\n end\n «Cart|Store.Bag».f()\nend",
  ],
  [STORE, "alias Shop, as: S\n«S.Cart|Store.Bag».f(S.User)"],
  [STORE, "alias Shop.{«Cart, |»Item, User}\n«|alias Store.Bag\n»«Cart|Bag».f()\n"],
  [STORE, "alias «Shop.{Cart, Cart.Item}|Store.Bag\nalias Store.Bag.Item»\n"],
  [STORE, "import Shop.{A«, Cart|»}, only: [f: 1]\n«|import Store.Bag, only: [f: 1]\n»"],
  ["Shop.Cart Shop.Cart.Old", "alias Shop.Cart«|.Old»\n«Cart|Old».Item.f(Shop.Cart«|.Old».Item)"],
  [
    "Shop.Cart Shop.Cart.Old",
    "defmodule Shop do\n defmodule Cart«|.Old» do\n end\n Cart«|.Old».f()\nend",
  ],
  ["A.B.C A.D", "defmodule A do\n defmodule «B.C|D» do\n end\n «B|A.B».f(«B.C|D»)\nend"],
  ["Shop Store", "alias «Shop|Store».{Cart, User}\nCart.f(«Shop|Store»)"],
])("%s: %s", (names, source) => follows(names, source));

test("an alias that a `use` gives changes its short name everywhere", () =>
  follows(BASKET, {
    "web.ex":
      "defmodule Web do\n defmacro __using__(_), do: quote(do: alias(Shop.«Cart|Basket»))\nend",
    "page.ex": "defmodule Page do\n use Web\n def f, do: «Cart|Basket».f()\nend",
    "page.html.heex": "<«Cart|Basket».row>\n</«Cart|Basket».row>",
    "other.ex": "Cart.f()",
  }));

test.each([
  ["use Dep\nCart.f()", "2: this may be Shop.Cart, but `use Dep` may alias Cart"],
  ["quote do: __MODULE__.Cart", "not known here"],
  ['"Elixir.Shop.Cart and Shop.Carts"', "text mentions Shop.Cart"],
  ['@doc """\niex> Cart.new()\n"""', "the test that runs this doctest may alias Cart"],
])("%s is listed", (source, reason) => follows(BASKET, source, [reason]));

test("a name of Elixir's own is not taken for the module", () =>
  follows("Shop.List Shop.Row", "use Dep\nList.first(a)"));

describe("a rename is refused", () => {
  const defined = "defmodule Shop.Cart do\nend\n";
  test.each([
    [BASKET, `${defined}defmodule Shop.Basket do\nend`, "3: the name Shop.Basket is taken"],
    [
      BASKET,
      "defmodule Shop.Cart.A do\nend\ndefmodule Shop.Basket.A do\nend",
      "Shop.Basket.A is taken",
    ],
    ["Shop.Cart Jason", `${defined}Jason.encode(1)`, "3: the name Jason is taken"],
    ["Shop.Cart Enum", defined, "Elixir's own"],
    [
      BASKET,
      "alias Shop.Cart\nalias Other.Basket\nCart.f()",
      "3: Basket would not mean Shop.Basket",
    ],
    [
      BASKET,
      "alias Other.Basket\nalias Shop.Cart\nBasket.f()",
      "3: Basket would not mean Other.Basket",
    ],
    ["Shop.Cart Shop.Map", "alias Shop.Cart\nMap.new()", "2: Map would not mean Map"],
    [STORE, "alias Other.Store\nShop.Cart.f()", "2: Store.Bag would not mean Store.Bag"],
  ])("%s %#", (names, source, reason) =>
    expect(renaming(names, source).obstacles).toEqual([expect.stringContaining(reason)]),
  );
});
