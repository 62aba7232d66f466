import { expect, test } from "vitest";
import { formatSource } from "../../src/formatter/format";
import { parseSource } from "../../src/parser/parse";
import { parserFor } from "../../src/parser/parse-in-part";
import { rebuild } from "../../src/quoted/walking/rebuild";
import { nudged } from "./nudges.mjs";
import { nestedProgram, seededRandom } from "./programs.mjs";

/** The number of nodes, and the place of each variable `total?`. */
function survey({ quoted }) {
  const found = { nodes: 0, places: [] };
  rebuild(
    quoted,
    (each) => {
      found.nodes++;
      if (each.form === "total?") found.places.push([each.start, each.end, each.line]);
      return each;
    },
    null,
  );
  return found;
}

test("a tree read in part is smaller, and has every use of the word in its place", () => {
  const random = seededRandom(1);
  const parse = parserFor("total?");
  const padding = `# ${"a".repeat(2000)}\n`;
  let smaller = 0;
  for (let run = 0; run < 400; run++) {
    let text, whole;
    try {
      const tidy = formatSource(`${nestedProgram(random)}\ntotal?`, {});
      text = padding + (run % 2 ? nudged(tidy, random) : tidy);
      whole = survey(parseSource(text));
    } catch {
      continue;
    }
    const part = survey(parse(text));
    expect(part.places).toEqual(whole.places);
    if (part.nodes < whole.nodes) smaller++;
  }
  expect(smaller).toBeGreaterThan(10);
});

const inModule = (...statements) =>
  `defmodule Cart do\n${statements.join("\n\n").replace(/^(?=.)/gm, "  ")}\nend\n# ${"a".repeat(2000)}\n`;
const UNWANTED = `@doc """\nAn example:\n\ndef new do\nend\n\nThat is all.\n"""\ndef first(a, b) do\n  a + b\nend`;

/** The name of each statement of the module, where `_` is code that was passed over. */
function statementsRead(text) {
  const body = parserFor("total")(text).quoted.args[1][0].right;
  return body.args.map(({ form, line }) => `${line}: ${form}`);
}

test("a module's statements are passed over up to the one that has the word", () => {
  const text = inModule(UNWANTED, UNWANTED, "def last, do: total()", UNWANTED, "@last 1");
  expect(statementsRead(text)).toEqual(["2: _", "26: def", "28: @", "36: def", "40: @"]);
});

test.each([
  "alias Shop.Item",
  "import Shop",
  "use Shop",
  "(alias Shop.Item)",
  "defmodule Item do\nend",
  "@a 1; alias Shop.Item",
])("%j is read, as it changes what names mean below it", (directive) => {
  const forms = statementsRead(inModule(UNWANTED, directive, UNWANTED, "total()"));
  expect(forms.join()).toMatch(/14: (alias|import|use|defmodule)/);
});

test("a statement that goes on after a blank line is not cut there", () => {
  const text = inModule(UNWANTED, "if a do\n  b\nend", "|> total()");
  expect(statementsRead(text)).toEqual(["2: _", "18: |>"]);
});
