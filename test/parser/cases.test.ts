// Each case has a name, an input, and Elixir's tree and comment table for that input.
import { parse, toTerm } from "exfmt";
import { expect, test } from "vitest";
import { render } from "../../src/algebra/render";
import { inspect } from "../../src/quoted/terms/inspect";
import { casesIn } from "../support/cases.mjs";

const COMMENT_KEYS = ["line", "column", "previous_eol_count", "next_eol_count", "text"];

const asKeywords = (comment) => COMMENT_KEYS.map((atom) => ({ tuple: [{ atom }, comment[atom]] }));

for (const { name, input, expected } of casesIn(new URL("cases/", import.meta.url))) {
  test(name, () => {
    const { quoted, comments } = parse(input);
    const terms = [toTerm(quoted), ...comments.map(asKeywords)];
    const shown = terms.map((term) => `${render(inspect(term), 98)}\n`).join("");
    expect(shown).toBe(Object.values(expected)[0]);
  });
}
