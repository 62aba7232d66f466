import { describe, expect, test } from "vitest";
import { follows, renaming } from "./support";

const FUNCTION = "Shop.Cart.total/1 sum";
const MODULE = "Shop.Cart Store.Bag";

const doc = (text, opener = '@doc """') => `${opener}\n${text}\n"""`;
const tester = (body) => `defmodule CartTest do\nuse ExUnit.Case\n${body}\nend`;
const cart = (body) => `defmodule Shop.Cart do\n${body}\ndef «total|sum»(c), do: c\nend`;
const bag = (body) => `defmodule «Shop.Cart|Store.Bag» do\n${body}\nend`;

test.each([
  doc("    iex> Shop.Cart.«total|sum»(1)\n    Shop.Cart.«total|sum»(2)"),
  doc("iex(1)> 1\n...(1)> |> Shop.Cart.«total|sum»()\n-1\niex(2)> &Shop.Cart.«total|sum»/1"),
  doc("```elixir\niex> Shop.Cart.«total|sum»(1) # é\n```", '@moduledoc """'),
  doc('iex> "#{Shop.Cart.«total|sum»(1)}\\n"', '@typedoc ~S"""'),
  doc('iex> "\\#{Shop.Cart.«total|sum»(1)}\\\\\\"" <> ~s\\"a\\"', '@doc ~s"""'),
  doc('iex> Shop.Cart.«total|sum»(~S\\"""\n...> a\n...> \\""")'),
  doc('iex> ~S"\\""\n...> a\n...> "\\"" |> Shop.Cart.«total|sum»()'),
  doc('iex> ""\\"\n...> a\n...> \\"\\"\\" |> Shop.Cart.«total|sum»()'),
  doc(String.raw`iex> Shop.Cart.total("\\"a\\"\\n")`.replace("total", "«total|sum»")),
  doc("iex> Shop.Cart.«total|sum»(#{Shop.Cart.«total|sum»(1)})"),
  '@doc "Adds.\\n\\n    iex> Shop.Cart.«total|sum»(\\"a\\")\\n    1"',
  doc("iex> alias Shop.Cart, as: C\nShop.Cart\niex> C.«total|sum»(1)\n\niex> C.total(1)"),
  doc("iex> import Shop.Cart, only: [«total|sum»: 1]\niex> «total|sum»(1)"),
  doc("iex> Shop.Cart.«total|sum»(1)\n{:ok, #PID<0.1.0>}\niex> Shop.Cart.total(1, 2) + total"),
  doc(
    "iex> Shop.Cart.«total|sum»(1)\n" +
      "** (FunctionClauseError) no function clause matching in Shop.Cart.«total|sum»/1",
  ),
])("a function follows in %j", (text) => {
  follows(FUNCTION, cart(text));
  follows(FUNCTION, cart(text).replaceAll("\n", "\r\n"));
});

test.each([
  "iex> %«Shop.Cart|Store.Bag»{}\n%«Shop.Cart|Store.Bag»{\n  a: %«Shop.Cart|Store.Bag».Item{}\n}",
  "iex> alias «Shop.Cart|Store.Bag»\niex> «Cart|Bag».new()\n%«Cart|Bag»{}",
  "iex> alias Shop.{«Cart, |»User}«|; alias Store.Bag»\niex> «Cart|Bag».new()",
  "iex> alias Shop.{«Cart, |»User}«|; alias Store.Bag»",
  "iex> alias «Shop.Cart|Store.Bag».Error\niex> f()\n** («Shop.Cart|Store.Bag».Error) no",
  "iex> alias «Shop.Cart|Store.Bag»\niex> f()\n** (Cart) no",
  "iex> f()\n** (KeyError) key :b not found in: %«Shop.Cart|Store.Bag»{a: 1}",
  "iex> f()\n#MapSet<[%«Shop.Cart|Store.Bag»{a: 1}]>",
])("a module follows in %j", (text) => follows(MODULE, bag(doc(text))));

test("#Name<...> follows only where Inspect is derived", () => {
  const derive = "@derive {Inspect, only: [:a]}\n";
  follows(MODULE, bag(derive + doc("iex> f()\n#«Shop.Cart|Store.Bag»<a: 1, ...>")));
  follows(MODULE, bag(doc("iex> f()\n#Shop.Cart<1>")), ["4: this module does not derive Inspect"]);
});

test("the documented module's aliases, imports and functions do not hold", () => {
  follows(FUNCTION, cart(`alias Shop.Cart, as: C\n${doc("iex> C.total(1)\niex> total(1)")}`), [
    "5: this may be Shop.Cart.total/1, but the test that runs this doctest may import it",
  ]);
  follows(MODULE, bag(`alias «Shop.Cart|Store.Bag»\n${doc("iex> Cart.new()")}`), [
    "4: this may be",
  ]);
  follows(MODULE, bag(`alias Other.Shop\n${doc("iex> «Shop.Cart|Store.Bag».new()")}`));
});

test("those of the test do", () => {
  follows(FUNCTION, {
    "a.ex": cart(
      doc("iex> «total|sum»(C.«total|sum»(1))\n\niex> import Shop.Cart, only: []\niex> total(1)"),
    ),
    "a_test.exs": tester("alias Shop.Cart, as: C\ndoctest C, import: true, only: [«total|sum»: 1]"),
  });
  follows(MODULE, {
    "a.ex": bag(doc("iex> «Cart|Bag».new()")),
    "a_test.exs": tester("alias «Shop.Cart|Store.Bag»\ndoctest «Cart|Bag»"),
  });
  follows("Zip.node/1 item", {
    "a.ex": `defmodule Zip do\n${doc("iex> «node|item»(1)")}\ndef «node|item»(z), do: z\nend`,
    "a_test.exs": tester("import Kernel, except: [node: 1]\ndoctest Zip, import: true"),
  });
  follows("Enum.total/1 sum", {
    "a.ex": `defmodule Zip do\n${doc("iex> total(1)")}\ndef total(z), do: z\nend`,
    "a_test.exs": tester("doctest Zip, import: true"),
  });
});

test.each([
  [doc("iex> 1\n\nShop.Cart.total(1)"), "5: text mentions"],
  [doc("iex> Shop.Cart.total(1"), "3: a doctest mentions"],
  [doc('iex> "Shop.Cart.total(1)"'), "3: a doctest mentions"],
  [doc("iex> f()\n** (ArgumentError) use Shop.Cart.total/1"), "4: a doctest mentions"],
  [doc("iex> #{inspect(__MODULE__)}.total(1)"), "3: this may be"],
  [doc("iex> Shop.Cart.total(1)", '@other """'), "3: a doctest mentions"],
])("%j is listed and left", (text, left) => follows(FUNCTION, cart(text), [left]));

test("a change that a doc has no room for is listed, and the others are made", () => {
  const text = doc(
    'iex> :\\"Elixir.Shop.Cart\\"\n\niex> alias Shop.{\n...> Cart,\n...> User}\n\niex> «Shop.Cart|Store.Bag»',
  );
  const { actual, expected, left } = renaming(MODULE, bag(text));
  expect(actual).toEqual(expected);
  expect(left).toContainEqual(expect.stringContaining("6: the change would reach beyond"));
});

test("a doc can be exempted", () =>
  follows(FUNCTION, cart(`# exfmt:ignore rename\n${doc("iex> Shop.Cart.total(1)")}`)));

test("a name that an example would capture is refused", () => {
  const text = doc("iex> alias Other.Store\niex> Shop.Cart.new()");
  expect(renaming(MODULE, bag(text)).obstacles).toEqual([expect.stringMatching(/^4: Store.Bag/)]);
});

describe("a reference that ExDoc links follows", () => {
  test.each([
    "See `Shop.Cart.«total|sum»/1`, [this](`Shop.Cart.«total|sum»/1`) and `«total|sum»/1`.",
    "Not `Shop.Cart.total/2`, `Other.total/1` or `t:total/2`.",
  ])("%s", (text) => follows(FUNCTION, cart(doc(text))));

  test("a callback", () =>
    follows(
      "B.f/1 g",
      `defmodule B do\n@doc "\`c:«f|g»/1\` \`c:B.«f|g»/1\`"\n@callback «f|g»(1) :: 1\nend`,
    ));

  test("a module", () => {
    const names = "`#`, `m:#`, `m:##module-a`, `#.Item.new/0`, `t:#.t/0` and `c:#.f/1`";
    follows(MODULE, bag(doc(names.replace(/(?<!#)#/g, "«Shop.Cart|Store.Bag»"))));
  });

  test("but a short name is only listed", () =>
    follows(FUNCTION, cart(doc("`Cart.total/1`")), ["text mentions"]));
});

test("a guide's doctests and references follow, and its prose is listed once", () =>
  follows(
    FUNCTION,
    {
      "a.ex": cart(""),
      "README.md":
        "# Cart\n\n`Shop.Cart.«total|sum»/1`\n\n```elixir\niex> Shop.Cart.«total|sum»(1)\n1\n```\nCart.total, Cart.total\n",
      "CHANGELOG.md": "Added `Shop.Cart.total/1`.\n",
    },
    ["9: text mentions Shop.Cart.total/1, 2 times"],
  ));
