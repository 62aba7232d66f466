import { expect, test } from "vitest";
import { formatSource } from "../../src/formatter/format";
import { isSurelyFormatted } from "../../src/skim/index";
import { casesIn } from "../support/cases.mjs";
import { PROPERTIES } from "./check.mjs";
import { nestedProgram, program, seededRandom } from "./programs.mjs";

const MODULE = `defmodule Cart do
  @moduledoc """
  What is in a cart.
  """
  alias Shop.{Item, Price}

  # Prices are in cents.
  def total(%Cart{items: items}, rate \\\\ 1_000) when is_list(items) do
    sum =
      items
      |> Enum.map(& &1.price)
      |> Enum.reduce(0, fn price, sum -> sum + price end)

    case Price.tax(sum, rate: rate) do
      {:ok, tax} ->
        %{
          sum: sum + tax,
          label: "#{sum} net"
        }

      <<code::8, _::binary>> ->
        raise ArgumentError, message: [code | ~c"bad"]
    end
  end
end
`;

function tally(sources, seed) {
  const random = seededRandom(seed);
  const counts = { vouched: 0, unsure: 0, rejected: 0 };
  for (const source of sources) counts[PROPERTIES.skim(source, random)]++;
  return counts;
}

test("the skim vouches for everyday code, and for no near miss of it", () => {
  expect(isSurelyFormatted(MODULE, {})).toBe(true);
  expect(tally(Array(80).fill(MODULE), 1).vouched).toBeGreaterThan(50);
});

test("the skim never vouches for a generated program that the formatter would change", () => {
  const random = seededRandom(2);
  const programs = Array.from({ length: 300 }, (_, index) =>
    (index % 5 ? program : nestedProgram)(random),
  );
  expect(tally(programs, 3).vouched).toBeGreaterThan(100);
});

test("nor for a near miss of one of the formatter's cases", () => {
  const cases = casesIn(new URL("../formatter/cases/", import.meta.url));
  const inputs = cases.map(({ input }) => input);
  expect(tally(inputs, 4).vouched).toBeGreaterThan(inputs.length / 3);
});

test.each([
  ["a line one column too long", "call(one, two)\n", { lineLength: 13 }],
  ["a migration", "unless a do\n  b\nend\n", { migrate: true }],
  ["forced blocks", "if a, do: b\n", { forceDoEndBlocks: true }],
  ["a number without underscores", "a = 1000000\n", {}],
  ["a call that needs parentheses", "run a\n", {}],
  ["a blank line at the end", "a\n\n", {}],
  ["a comment with no space", "#a\nb\n", {}],
  ["a comment in a pipe before a bar", "a =\n  b\n  # c\n  |> d()\n  | e\n", {}],
])("%s is not vouched for", (_, source, options) => {
  expect(formatSource(source, options)).not.toBe(source);
  expect(isSurelyFormatted(source, options)).toBe(false);
});

test.each([
  "def a do\n  b\n",
  "a = )\n",
  "?\\\n?a\n",
  '"a\n',
  `"#{${"a".repeat(256)}}"\n`,
  `"#{A.${"B".repeat(256)}}"\n`,
  `"#{1_${"0".repeat(400)}.0}"\n`,
  "a(b: 1, c)\n",
  "if a do\n  1 2\nend\n",
])("%j, a syntax error, is not vouched for", (source) => {
  expect(() => formatSource(source, {})).toThrow();
  expect(isSurelyFormatted(source, {})).toBe(false);
});

test("an option that the skim does not know turns it off", () => {
  expect(isSurelyFormatted("a\n", { sortAliases: false })).toBe(false);
  expect(isSurelyFormatted("a\n", { sortAliases: undefined })).toBe(true);
});

test("a body inside a clause's head, which is indented further, is not taken for any other", () => {
  const source = "cond do\n  all?(fn a ->\n    b =\n      a\n\n    b\n  end) ->\n    1\nend\n";
  expect(formatSource(source, {})).not.toBe(source);
  expect(isSurelyFormatted(source, {})).toBe(false);
});

test("nothing of a longer file is seen in the next", () => {
  expect(isSurelyFormatted("a\n|> b()\n", {})).toBe(true);
  expect(isSurelyFormatted("a\n", {})).toBe(true);
});
