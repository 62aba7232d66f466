// Random programs seldom put two given constructs together, so these try every pair.
import { expect, test } from "vitest";
import { BINARY_OPERATORS } from "../../src/quoted/operators";
import { vouches } from "./shortcuts.mjs";

const OPERATORS = [...BINARY_OPERATORS.keys(), "not in"];

/** `O` and `P` are the two operators. */
const LAYOUTS = [
  ...["a O b P c", "(a O b) P c", "a O (b P c)", "!(a O b) P c", "not a O b P -c", "a O &b/1 P c"],
  ...["a O b P\n  c", "a O\n  b P c", "a O\n  b P\n  c", "a O\n  b P\n    c", "a O\n  (b P c)"],
  ...[
    "a O b\nP c",
    "a\nO b P c",
    "a\nO b\nP c",
    "a\nO b P\n  c",
    "a O\n  b\n  P c",
    "(a O b)\nP c",
  ],
];

test.each([{}, { elixirStyle: "1.15" }, { migrate: true }])(
  "every pair of operators, with %j",
  (options) => {
    let count = 0;
    for (const first of OPERATORS) {
      for (const second of OPERATORS) {
        for (const layout of LAYOUTS) {
          const text = layout.replace(/[OP]/g, (slot) => (slot === "O" ? first : second));
          if (vouches(`${text.replace(/ \.\. /g, "..")}\n`, options)) count++;
        }
      }
    }
    expect(count).toBeGreaterThan(OPERATORS.length ** 2);
  },
  300_000,
);

const OPERANDS = [
  ...'a a? A A.B __MODULE__ __MODULE__.A a.b A.b A.b() a.() a[b] @a @a.b &1 &1.a &a/1 &A.b/1 1 1.0 ?a ?> ?: ?\\\\ ?"'.split(
    " ",
  ),
  ...':a :A :"a-b" :> :| :& :. :% :{} :<<>> nil "a" ~w(a)c [] {} %{} %a{} <<>> <<a>> -1 !a ^a a..b unless'.split(
    " ",
  ),
  ...[
    "[a: 1]",
    "fn -> a end",
    "(a -> b)",
    "(-> a)",
    "raise a",
    "@a 1",
    "unquote_splicing(a)",
    "if a, do: b",
  ],
];

/** Each `E` is an operand, or another of these. */
const CONTEXTS = [
  ...[
    "E",
    "f(E)",
    "f(a, E)",
    "assert E",
    "assert E, a",
    "@a E",
    "[E]",
    "{E, a}",
    "{a, k: E}",
    "%{E => a}",
    "%{E | k: a}",
  ],
  ...[
    "<<E>>",
    "<<E::8>>",
    "<<a::E>>",
    "<<a::b-E, c>>",
    '"#{E}"',
    "-E",
    "!E",
    "not E",
    "&E",
    "&(E + 1)",
    "E.a",
    "E[a]",
  ],
  ...[
    "a |> E",
    "a\n|> E",
    "E |> f()",
    "a + E",
    "E / 1",
    "a in E",
    "E in a",
    "a..E",
    "E..a",
    "a = E",
    "(E + a) * b",
  ],
  ...["fn E -> a end", "fn a when E -> a end", "fn -> E end", "(E -> a)", "(a -> E)"],
  ...[
    "if E do\n  a\nend",
    "A.f E do\n  a\nend",
    "if a do\n  E\nend",
    "case a do\n  E -> E\nend",
    "a\nE",
  ],
];

test.each([{}, { elixirStyle: "1.15" }, { migrate: true, forceDoEndBlocks: true }])(
  "every operand in every pair of contexts, with %j",
  (options) => {
    let count = 0;
    for (const outer of CONTEXTS) {
      for (const inner of CONTEXTS.filter((each) => !each.includes("\n"))) {
        for (const operand of OPERANDS) {
          const text = outer.replaceAll("E", inner).replaceAll("E", () => operand);
          if (vouches(`${text}\n`, options)) count++;
        }
      }
    }
    expect(count).toBeGreaterThan(CONTEXTS.length ** 2);
  },
  300_000,
);
