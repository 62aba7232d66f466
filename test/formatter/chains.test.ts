// A chain is not nesting: none of these may use the stack for each of its links.
import { format } from "exfmt";
import { expect, test } from "vitest";
import { MAX_NESTING } from "../../src/tokenizer/error";

const LINKS = 20_000;

test.each([
  ["pipes", "a", " |> f()"],
  ["left operators", "a", " + b"],
  ["left operators, one to a line", "a", " and\nb"],
  ["right operators", "a", " <> b"],
  ["alternatives", "a", " | b"],
  ["remote calls", "a", ".f(1)"],
  ["keys", "a", "[:k]"],
  ["statements and comments", "a", "\n# note\nb"],
])("a chain of %s keeps all its code", (_, first, link) => {
  const source = first + link.repeat(LINKS);
  expect(format(source).replace(/\s/g, "")).toBe(source.replace(/\s/g, ""));
});

test.each([
  ["[", "]"],
  ["f(", ")"],
  ["%{a: ", "}"],
  ["fn -> ", " end"],
  ["if a do\n", "\nend"],
  ["case a do\nb -> x = ", "\nend"],
  ['"#{', '}"'],
  ["(a + ", ")"],
  ["@a ", ""],
])("%j nests 200 deep, and is refused past the limit", (open, close) => {
  const nested = (depth) => `${open.repeat(depth)}core${close.repeat(depth)}`;
  expect(format(nested(200))).toContain("core");
  expect(() => format(nested(MAX_NESTING + 1))).toThrow("nested more than");
  expect(() => format(nested(50_000))).toThrow("nested more than");
});
