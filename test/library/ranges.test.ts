import * as exfmt from "exfmt";
import { build, is, nameRange, outerRangeOf, parse, prewalk, rangeOf, segmentRanges } from "exfmt";
import { expect, it } from "vitest";
import { checkRanges } from "../support/range-faults.mjs";

const textOf = (source, { start, end }) => source.slice(start.offset, end.offset);
const span = ({ start, end }) => `${start.line}:${start.column}-${end.line}:${end.column}`;

function first(source, kind) {
  let found;
  prewalk(parse(source).quoted, (each) => void (found ??= is(each, kind) ? each : undefined));
  return found;
}

it.each([
  ["foo\n.\nbar", "remoteCall", "1:1-3:4"],
  ["Foo.\nBar\n.Baz", "alias", "1:1-3:5"],
  [':"a#{\n2\n}b"', "interpolatedAtom", "1:1-3:4"],
  ['"a\\"b" <> c', "string", "1:1-1:7"],
  ['x = """\n  a\n  """', "string", "1:5-3:6"],
  ["~r/a\\/b/iu", "sigil", "1:1-1:11"],
  ["(a + b) * (c)", "binary", "1:1-1:14"],
  ["((a + b))", "binary", "1:3-1:8"],
  ['{"👩‍👩‍👧", next}', "variable", "1:7-1:11"],
  ["f a do\n  b\nend", "call", "1:1-3:4"],
  ["& &/1", "variable", "1:3-1:4"],
  ["a\r\n|> f()", "call", "2:4-2:7"],
])("in %j the %s is at %s", (source, kind, expected) => {
  expect(span(first(source, kind).range)).toBe(expected);
  expect(checkRanges(exfmt, source).faults).toEqual([]);
});

it.each([
  ["foo\n. # why\nbar(1)", "remoteCall", "bar"],
  ['Foo."a b"(1)', "remoteCall", '"a b"'],
  ["Kernel.++(a, b)", "remoteCall", "++"],
  ["empty?(a)", "call", "empty?"],
  ["cafe\u0301(a)", "call", "cafe\u0301"],
  ["@limit 3", "attribute", "limit"],
  ['["a b": 1]', "atom", '"a b"'],
])("in %j the name of the %s is %s", (source, kind, name) => {
  expect(textOf(source, nameRange(first(source, kind)))).toBe(name);
});

it.each([
  ["Foo. # Not\nBar\n.Baz", ["1:1-1:4", "2:1-2:4", "3:2-3:5"]],
  ["(Foo).Bar", ["1:2-1:5", "1:7-1:10"]],
  ["f(Arg).Bar", ["1:1-1:7", "1:8-1:11"]],
])("the segments of %j each have a range", (source, spans) => {
  expect(segmentRanges(parse(source).quoted).map(span)).toEqual(spans);
});

it("covers pairs, keywords and parentheses", () => {
  const source = "f(((a)), k: 1, j: (2))";
  const [argument, keywords] = parse(source).quoted.args;
  const ranges = [
    rangeOf(argument),
    outerRangeOf(argument),
    rangeOf(keywords),
    rangeOf(keywords[0]),
  ];
  expect(ranges.map((range) => textOf(source, range))).toEqual([
    "a",
    "((a))",
    "k: 1, j: (2)",
    "k: 1",
  ]);
});

it("is null for what was not parsed", () => {
  const alias = build.alias("Shop");
  const ranges = [
    alias.range,
    segmentRanges(alias),
    nameRange(build.call("f")),
    rangeOf([]),
    rangeOf(1),
  ];
  expect(ranges).toEqual([null, null, null, null, null]);
});

it("is found at fault when it is wrong", () => {
  const shifted = { ...exfmt, parse: (text) => parse(text === "f(a, b)" ? "f(a,b )" : text) };
  expect(checkRanges(shifted, "f(a, b)").faults).toContain(
    '1:5: this variable reads back differently: " "',
  );
});
