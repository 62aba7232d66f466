import { applyCodemods, format } from "exfmt";
import { expect, test } from "vitest";
import STYLE from "../../codemods/style/index";

const inGroups = (...names) => STYLE.filter(({ groups }) => groups?.some((g) => names.includes(g)));
const examples = STYLE.flatMap(({ examples }) => examples.map(({ before }) => before));
const comments = (text) => text.match(/# .*/g)?.sort() ?? [];

/** Code on which several codemods meet, and could undo each other's work. */
const MEETINGS = [
  "g(a |> f())",
  "f(a) |> g()",
  "x = Enum.map(a, f) |> Enum.into(%{})",
  "a |> f() |> case do\n true -> 1\n false -> 2\nend |> g()",
  "unless !(a != b), do: nil, else: 1",
  "with a <- f(), true <- g(a), b <- h() do\n b\nelse\n false -> nil\nend",
  `defmodule Web do
    alias Shop.{Item, Cart}
    # Of logs.
    require Logger
    import Cart
    alias Cart.Line
    use GenServer
    def f(), do: {Item, Line, Shop.Cart.Line.new(), Bank.Cards.Card.new(Bank.Cards.Card)}
  end`,
];

test("a codemod is in `credo` exactly if it names a check", () => {
  expect(inGroups("credo")).toEqual(STYLE.filter(({ check }) => check?.startsWith("Credo.Check.")));
});

test.each([[["credo"]], [["idioms"]], [["credo", "idioms"]]])(
  "%j comes to rest, and keeps every comment",
  (names) => {
    for (const source of [...examples, ...MEETINGS].map((each) => format(each))) {
      const { text } = applyCodemods(source, inGroups(...names), { format });
      expect(applyCodemods(text, inGroups(...names), { format }).text).toBe(text);
      expect(comments(text)).toEqual(comments(source));
    }
  },
);

test("neither group undoes what the two of them have settled", () => {
  for (const source of MEETINGS.map((each) => format(each))) {
    const { text } = applyCodemods(source, inGroups("credo", "idioms"), { format });
    for (const name of ["credo", "idioms"])
      expect(applyCodemods(text, inGroups(name), { format }).text).toBe(text);
  }
});
