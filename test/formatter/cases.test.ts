// Each case has a name, an input, and what each release of Elixir makes of that input.
import { format, parse, print } from "exfmt";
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

test("printing a parsed tree with its comments gives what formatting its source does", () => {
  for (const { input, options, expected } of cases.filter(({ file }) => file === "comments.txt")) {
    const { quoted, comments } = parse(input);
    expect(`${print(quoted, { ...options, comments })}\n`).toBe(Object.values(expected)[0]);
  }
});

// The answers are those of each older release's formatter module, run on the newest of its series.
test.each([
  ["1.15.5", "1.15.6", "<<a::2*3*4>>\n", "<<a::2*3*4>>\n", "<<a::(2*3)*4>>\n"],
  ["1.16.1", "1.16.2", `'"'\n`, `~c"\\""\n`, `~c'"'\n`],
  [
    "1.16.2",
    "1.16.3",
    "fn (a: 1) when b -> 1 end\n",
    "fn a: 1 when b -> 1 end\n",
    "fn [a: 1] when b -> 1 end\n",
  ],
])("%s differs from %s", (older, newer, source, before, after) => {
  const formatted = [older, newer].map((elixirStyle) => format(source, { elixirStyle }));
  expect(formatted).toEqual([before, after]);
});

/**
 * The first differs only between patch releases, as above. The second is for the check before
 * writing, and the others change only templates.
 */
const WITHOUT_CASE = [
  "parensInSpecifierProduct",
  "ellipsisIsOperator",
  "printsLists",
  "respelledCharlists",
  "respelledDoKeywords",
];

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
