// Each case has a name, an input, and what each release of Elixir makes of that input.
import { format } from "exfmt";
import { expect, test } from "vitest";
import { formatSource } from "../../src/formatter/format";
import { ELIXIR } from "../../src/styles/elixir";
import { casesIn, inEachRelease } from "../support/cases.mjs";

const cases = casesIn(new URL("cases/", import.meta.url));

for (const { file, name, options, input, expected } of cases) {
  test(`${file}: ${name}`, () => {
    const formatted = (elixirStyle) => format(input, { ...options, elixirStyle });
    expect(inEachRelease(expected, formatted)).toEqual(expected);
  });
}

/** The first changes only templates. No release from before the second is among the references. */
const WITHOUT_CASE = ["printsLists", "parensInSpecifierProduct"];

test("each feature of a style has a case of its name on which the releases differ", () => {
  const shown = cases
    .filter(
      ({ file, expected }) => file === "styles.txt" && new Set(Object.values(expected)).size > 1,
    )
    .map(({ name }) => name.split(":")[0]);
  expect(new Set([...shown, ...WITHOUT_CASE])).toEqual(new Set(Object.keys(ELIXIR.features)));
});

test("migrate does nothing before 1.18, unless it was asked for by hand", () => {
  const options = { elixirStyle: "1.17", migrate: true };
  const source = "unless a, do: b\n";
  expect(formatSource(source, options)).toBe(source);
  expect(formatSource(source, { ...options, migratesInAnyStyle: true })).toBe("if !a, do: b\n");
});
