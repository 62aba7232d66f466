// Each case has a name, an input, and what each release of Elixir makes of that input.
import { format } from "exfmt";
import { expect, test } from "vitest";
import { ELIXIR } from "../../src/styles/elixir";
import { casesIn, inEachRelease } from "../support/cases.mjs";

const cases = casesIn(new URL("cases/", import.meta.url));

for (const { file, name, options, input, expected } of cases) {
  test(`${file}: ${name}`, () => {
    const formatted = (elixirStyle) => format(input, { ...options, elixirStyle });
    expect(inEachRelease(expected, formatted)).toEqual(expected);
  });
}

test("each feature of a style has a case of its name", () => {
  const named = cases
    .filter(({ file }) => file === "styles.txt")
    .map(({ name }) => name.split(":")[0]);
  expect([...new Set(named)].sort()).toEqual(Object.keys(ELIXIR.features).sort());
});
