import { applyPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unifiedDiff } from "../../src/cli/unified-diff";
import { hunksBetween } from "../../src/files/diff";

const patched = (before, after) =>
  applyPatch(before, unifiedDiff("a", hunksBetween(before, after)));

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
