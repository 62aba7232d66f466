// Each kind of expression in each kind of place, in every layout that it has, at every width.
import { expect, test } from "vitest";
import { unlessRejected } from "./shortcuts.mjs";
import { vouchesAtAllWidths } from "./widths.mjs";

const EXPRESSIONS = [
  ...["item", "@items", ":ok", "-12", '"some text"', '"a #{item} b"', "~r/text/u", "Shop.Item"],
  ...["[]", "{}", "%{}", "%Item{}", "<<>>", "[one]", "{one, two}", "[key: one]", "<<one, two::8>>"],
  ...["%{key: one}", "%{one => two}", "%{item | key: one}", "[one | two]", "[\none\n]", "{\none}"],
  ...["run()", "run(one)", "run(one, key: two)", "run([])", "Shop.run(one).field", "one[:key]"],
  ...["run.(one)", "fn -> one end", "fn one, two -> two end", "fn one ->\none\nend", "&run/1"],
  ...["&run(&1, two)", "&(&1 + two)", "(-> one)", "(one, two -> one)", "(one + two) * two"],
  ...["!one", "not run(one)", "^one", "one..two//1", "one in two", "one not in [two]", "one = []"],
  ...["one = [two]", "one =\ntwo", "one and two", "one and\ntwo", "one <> two", "one | two"],
  ...[
    "one |> run()",
    "&(&1 |> run())",
    "!(one |> run())",
    "one\n|> run()",
    "one <- run(two)",
    "one :: two",
    "one \\\\ %{}",
  ],
  ...['"""\ntext\n"""', "if one do\ntwo\nend", "if(one, do: two)"],
];

/** `X` is the expression. */
const PLACES = [
  ...["total = X", "@total X", "assert X", "assert X, first", "assert first, X", "(X) && first"],
  ...["send(X)", "send(first, X)", "send(X, last)", "send(first, key: X)", "send(\nX\n)"],
  ...[
    "send(first,\nkey: X,\nlast: 1)",
    "first |> send(X)",
    "X |> send()",
    "first == X",
    "X = last",
  ],
  ...["[first, X]", "[\nX,\nlast\n]", "{first, X}", "{X, last}", "{first, key: X}", "%{key: X}"],
  ...["%{\nkey: X,\nlast: 1\n}", "%{\nfirst => X\n}", "%{\nitem\n| key: X\n}", "<<first, X>>"],
  ...["if X do\n1\nend", "test first, X do\n1\nend", "test X, key: 1 do\n1\nend", "&send(&1, X)"],
  ...["test first, key: X do\n1\nend", "tag(first, X) do\n1\nend", "total = if X do\n1\nend"],
  ...["with a <- X,\nb <- X do\n1\nend", "with a <- 1,\nX do\n1\nend", "def run(X), do: X"],
  ...["def run(a) when X do\n1\nend", "def run(a)\nwhen X,\ndo: 1", "@spec run(X) :: X"],
  ...["@spec run(a) :: a when a: X", "case a do\nX -> X\n_ -> 2\nend", "case a do\nX ->\n1\nend"],
  ...["case a do\n# c\nX ->\n1\nend", "case a do\nb when X ->\n1\nend", "fn\nfirst, X ->\n1\nend"],
  ...[
    "case a do\n# c\nb\nwhen X ->\n1\nend",
    "fn\n# c\nX, last ->\n1\nend",
    "each(a, fn b -> X end)",
  ],
  ...[
    "each(first, fn X ->\n1\nend)",
    "each(first, fn X, last ->\n1\nend)",
    "total = fn X ->\n1\nend",
  ],
  ...["each(first, fn b when X ->\n1\nend)", '"text #{X}"'],
];

test.each(PLACES)("every expression in %j", (place) => {
  let count = 0;
  for (const expression of EXPRESSIONS) {
    const code = place.replaceAll("X", () => expression);
    count += unlessRejected(() => vouchesAtAllWidths(code, {})) ?? 0;
  }
  expect(count).toBeGreaterThan(0);
});
