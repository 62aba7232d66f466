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
