import { applyCodemods, defineCodemod } from "exfmt";
import { expect, test } from "vitest";

test("a word inside a string or a comment is reported at its own place, unless exempt", () => {
  const codemod = defineCodemod({
    name: "words",
    description: "",
    safety: "safe",
    examples: [],
    run(file) {
      for (const { index } of file.text.matchAll(/cart/g)) file.reportText(index, index + 4, "old");
    },
  });
  const { left } = applyCodemods('"a\n cart" # cart\n# exfmt:ignore words\n"cart"\n', [codemod]);
  expect(left.map(({ range: { start }, text }) => [start.line, start.column, text])).toEqual([
    [2, 2, "cart"],
    [2, 10, "cart"],
  ]);
});
