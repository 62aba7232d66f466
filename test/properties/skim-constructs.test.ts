import { expect, test } from "vitest";
import { workDone } from "../../src/parser/parse";
import { mends, mendOutcome, skimOutcome, vouches } from "./shortcuts.mjs";
import { seededRandom } from "./programs.mjs";
import { vouchesAtAllWidths } from "./widths.mjs";

const lineLength = 40;

/** Each is formatted at 40 columns. */
const CONSTRUCTS = {
  "a guard below its pattern": `case item do
  %kind{} = found
  when kind in [
         Book,
         Film
       ] ->
    found
end`,
  "operators in a clause's head": `cond do
  is_open and
    is_paid and
      is_packed ->
    :ship
end`,
  "patterns that each have a line": `Enum.reduce(items, 0, fn
  %{price: price, count: count},
  running_total ->
    price
end)`,
  "patterns lined up after fn": `Enum.reduce(items, 0, fn %{price: a},
                         total ->
  a + total
end)`,
  "an operation in parentheses": `ready? ||
  (paid? &&
     packed?)`,
  "a capture of several lines": `Enum.any?(
  items,
  &(&1.paid? &&
      &1.packed?)
)`,
  "a function type": `@type step ::
        (cart, item ->
           {:ok, cart}
           | :error)`,
  "a spec with a guard": `@spec first([item]) :: item
      when item: term, other: var`,
  "keywords in a tuple": `{:error,
 message: "there are too many",
 limit: 100}`,
  "a filled bitstring": `<<version::4, length::12, flags::0xFF,
  rest::binary>>`,
  "comments among keywords": `config :shop, Endpoint,
  # Where it listens.
  port: 4000,

  # Who may ask.
  "allowed-hosts": [*: true]`,
  "a comment after the last item": `[
  Repo,
  Endpoint
  # Worker
]`,
  "a block after parentheses": `tag(:div, Class: "wide") do
  :ok
end`,
  "a name that is unquoted": `def unquote(name)(cart) do
  :"#{cart}_id"
end`,
  "pins and negations": `where(!!open, not (^paid), ^a in b)`,
  "ranges, floats and an ellipsis": `f([..., c], 1..n//2, 1.0e-5, %^kind{})`,
  "a long name of a test": `test "a name that is longer than its line",
     %{cart: cart} do
  cart
end`,
  "a comma and a do past the limit": `with {:ok, cart} <- fetch(id_of_my_cart),
     {:ok, item} <- first_of(the_carts) do
  item
end`,
};

test.each(Object.entries(CONSTRUCTS))("the skim proves %s with no parsing", (_, code) => {
  const before = workDone.characters;
  expect(mends(`${code}\n`, { lineLength })).toBe(true);
  // The plain path, which the answer is held against, reads the text once.
  expect(workDone.characters - before).toBe(code.length + 1);
  expect(vouches(`${code}\n`, { lineLength })).toBe(true);
});

test("and is not taken in by near misses of them", () => {
  const random = seededRandom(5);
  const outcomes = Object.values(CONSTRUCTS).flatMap((code) =>
    Array.from({ length: 12 }, () => [skimOutcome(code, random), mendOutcome(code, random)]),
  );
  expect(outcomes.filter(([skimmed]) => skimmed === "vouched").length).toBeGreaterThan(150);
});

/** At some width, each has a layout that is wrong by only a few columns. */
const CLOSE_CALLS = [
  "fn\n  # First.\n  %{price: price}, total -> price\n  _, total ->\n    total\nend",
  'Shop.each [1 | others], (-> "text") do\n  :ok\nend',
  "if &(&1 |> run() |> send()) do\n  :ok\nend",
  "send(&(&1 |> run()))",
  "fn\n  !(a |> run()), last ->\n    :ok\nend",
  "%{\n  !(a |> run())\n  | key: 1\n}",
  "test first, [] do\n  :ok\nend",
  "Enum.map(items, fn %Shop.Item{} =\n  item ->\n  item\nend)",
];

test.each([...Object.values(CONSTRUCTS), ...CLOSE_CALLS])("nor at any width: %j", (code) => {
  const [, newest] = ["1.15", "1.20"].map((elixirStyle) =>
    vouchesAtAllWidths(code, { elixirStyle, keepParenlessCalls: true }),
  );
  expect(newest).toBeGreaterThan(0);
});

test("nor by a block in the head of an fn, which hangs only in the newer styles", () => {
  const code = "each(a, fn fn b ->\n             b\n           end :: [k: 1] ->\n  1\nend)\n";
  expect(vouches(code, { elixirStyle: "1.15" })).toBe(false);
});

test("a quick edit does not change what an older Elixir makes of an ellipsis", () => {
  expect(mends("@type t :: (...-> any)\n", { elixirStyle: "1.15.8" })).toBe(false);
});
