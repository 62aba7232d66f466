import { applyPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hunksBetween } from "../../src/files/diff";
import { patchOf } from "../../src/files/patch";

const patched = (before, after) => applyPatch(before, patchOf("a", hunksBetween(before, after)));

test("a diff leads from any text to any other", () => {
  const text = fc.string({
    unit: fc.constantFrom("a\n", "a\n", "a\n", "b\n", "c\n", "\n", "d"),
    maxLength: 60,
    size: "max",
  });
  fc.assert(
    fc.property(text, text, (before, after) => void expect(patched(before, after)).toBe(after)),
    { seed: 1, numRuns: 500 },
  );
});

test("changes share a hunk when their context would touch", () => {
  const apart = (gap) =>
    hunksBetween(`a\n${"=\n".repeat(gap)}b\n`, `A\n${"=\n".repeat(gap)}B\n`).length;
  expect([apart(6), apart(7)]).toEqual([1, 2]);
});

test("too many edits to search still give a right diff", () => {
  const lines = Array.from({ length: 3000 }, (_, index) => `${index}\n`);
  const after = lines.toReversed().join("");
  expect(patched(lines.join(""), after)).toBe(after);
});

test.each([
  ["é.ex", "a/é.ex"],
  ["a b.ex", "a/a b.ex\t"],
  ['"\n.ex', String.raw`"a/\"\n.ex"`],
])("the header spells %j as git does", (name, header) => {
  expect(patchOf(name, hunksBetween("a\n", "b\n")).split("\n")[0]).toBe(`--- ${header}`);
});
