import { algebra, render } from "exfmt";
import fc from "fast-check";
import { expect, it } from "vitest";

const { collapseLines, concat, flexBreak, forceBreak, group, join, line, nest } = algebra;
const { nestIfBroken, nothingOrLine, optimisticGroup, pessimisticGroup, spaceOrLine } = algebra;
const { spaceOrLineIfFull, strictBreak, text, unlimited } = algebra;

const words = ["one", "two", "three"];
const strict = join(words, spaceOrLine);
const list = group(concat(nest(concat("[", nothingOrLine, strict), 2), nothingOrLine, "]"));
const call = (last) => concat("f(a,", spaceOrLine, last, ")");

it.each([
  ["nothing", concat(), 5, ""],
  ["a group that just fits", group(strict), 13, "one two three"],
  ["a group one column too wide", group(strict), 12, "one\ntwo\nthree"],
  ["a break's own text", group(join(words, strictBreak("; "))), Infinity, "one; two; three"],
  ["flexible breaks", group(join(words, spaceOrLineIfFull)), 8, "one two\nthree"],
  ["a flexible break's own text", group(join(words, flexBreak("-"))), 8, "one-two\nthree"],
  [
    "an inner group that fits",
    group(concat("start", spaceOrLine, group(strict))),
    13,
    "start\none two three",
  ],
  ["nesting", list, 8, "[\n  one\n  two\n  three\n]"],
  [
    "nesting to the cursor",
    concat("at ", group(nest(strict, "cursor"))),
    8,
    "at one\n   two\n   three",
  ],
  [
    "nesting to the margin",
    nest(concat("a", line, "b", nest(concat(line, "c"), "reset")), 2),
    9,
    "a\n  b\nc",
  ],
  ["nesting in a group that fits", group(nestIfBroken(concat("a", line, "b"), 2)), 9, "a\nb"],
  ["nesting in one that does not", group(nestIfBroken(strict, 1)), 5, "one\n two\n three"],
  ["a forced break", group(concat("a", spaceOrLine, forceBreak("b"))), 80, "a\nb"],
  ["a plain last argument", group(call(list)), 14, "f(a,\n[\n  one\n  two\n  three\n])"],
  [
    "an optimistic one",
    group(call(optimisticGroup(concat("[", nothingOrLine, strict, "]")))),
    14,
    "f(a, [\none\ntwo\nthree])",
  ],
  [
    "a pessimistic group around that",
    group(concat("x =", spaceOrLine, pessimisticGroup(call(optimisticGroup(strict))))),
    18,
    "x =\nf(a, one\ntwo\nthree)",
  ],
  ["no limit", unlimited(group(strict)), 3, "one two three"],
  ["collapsed lines", concat("a", collapseLines(2), line, line, line, "b"), 80, "a\n\nb"],
  ["graphemes", group(concat(text("👩‍👩‍👧e\u0301"), spaceOrLine, "x")), 4, "👩‍👩‍👧e\u0301 x"],
])("lays out %s", (_, doc, width, expected) => {
  expect(render(doc, width)).toBe(expected);
});

it("fills each line as far as the width allows", () => {
  const pieces = fc.array(fc.stringMatching(/^[a-z]{1,6}$/), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(pieces, fc.integer({ min: 6, max: 30 }), (items, width) => {
      const lines = [items[0]];
      for (const item of items.slice(1)) {
        if (lines.at(-1).length + 1 + item.length > width) lines.push(item);
        else lines[lines.length - 1] += ` ${item}`;
      }
      expect(render(group(join(items, spaceOrLineIfFull)), width)).toBe(lines.join("\n"));
    }),
    { seed: 3 },
  );
});

it("takes a document that is deeper than the stack", () => {
  let doc = "a";
  for (let depth = 0; depth < 50_000; depth++) doc = concat(doc, spaceOrLine, "a");
  expect(render(group(doc), 80)).toBe(`a${"\na".repeat(50_000)}`);
});
