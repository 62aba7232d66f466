// Each case has a name, an input, and what each release of Elixir makes of that input.
import { format } from "exfmt";
import { expect, test } from "vitest";
import { casesIn, inEachRelease } from "../support/cases.mjs";

for (const { file, name, options, input, expected } of casesIn(
  new URL("cases/", import.meta.url),
)) {
  test(`${file}: ${name}`, () => {
    const formatted = (elixirStyle) => format(input, { ...options, elixirStyle });
    expect(inEachRelease(expected, formatted)).toEqual(expected);
  });
}

test("a source with no code gives no text", () => {
  expect(format("\n \n")).toBe("");
});

test("each migration has an option of its own", () => {
  const source = "unless 'a', do: <<b::binary()>> |> c\n";
  expect(format(source, { migrateUnless: true })).toBe("if !'a', do: <<b::binary()>> |> c\n");
  expect(format(source, { migrate: true, migrateUnless: false })).toBe(
    'unless ~c"a", do: <<b::binary>> |> c()\n',
  );
});
