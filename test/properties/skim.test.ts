import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { formatSource } from "../../src/formatter/format";
import { isSurelyFormatted } from "../../src/skim/index";
import { PROPERTIES } from "./check.mjs";
import { program, seededRandom } from "./programs.mjs";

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
  expect(tally(Array(150).fill(MODULE), 1).vouched).toBeGreaterThan(100);
});

test("the skim never vouches for a generated program that the formatter would change", () => {
  const random = seededRandom(2);
  const programs = Array.from({ length: 600 }, () => program(random));
  expect(tally(programs, 3).vouched).toBeGreaterThan(200);
});

test("nor for a near miss of a paragraph of the formatter's cases", () => {
  const folder = new URL("../formatter/cases/", import.meta.url);
  const paragraphs = readdirSync(folder).flatMap((name) =>
    readFileSync(new URL(name, folder), "utf8")
      .split("==== formatted\n")[1]
      .split(/\n\n(?=\S)/),
  );
  expect(tally(paragraphs, 4).vouched).toBeGreaterThan(paragraphs.length / 2);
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
  "a(b: 1, c)\n",
  "if a do\n  1 2\nend\n",
])("%j, a syntax error, is not vouched for", (source) => {
  expect(() => formatSource(source, {})).toThrow();
  expect(isSurelyFormatted(source, {})).toBe(false);
});

test("a body inside a clause's head, which is indented further, is vouched for only so", () => {
  const source = "cond do\n  all?(fn a ->\n    b =\n      a\n\n    b\n  end) ->\n    1\nend\n";
  const formatted = formatSource(source, {});
  expect(formatted).not.toBe(source);
  expect([source, formatted].map((text) => isSurelyFormatted(text, {}))).toEqual([false, true]);
});

test("nothing of a longer file is seen in the next", () => {
  expect(isSurelyFormatted("a\n|> b()\n", {})).toBe(true);
  expect(isSurelyFormatted("a\n", {})).toBe(true);
});
