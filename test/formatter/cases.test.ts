// Each case is one file: options, an input, and what Elixir 1.20 makes of that input.
import { readFileSync, readdirSync } from "node:fs";
import { format } from "exfmt";
import { expect, test } from "vitest";

const folder = new URL("cases/", import.meta.url);

test.each(readdirSync(folder))("%s", (name) => {
  const text = readFileSync(new URL(name, folder), "utf8");
  const [, options, input, output] = /^==== options (.*)\n([^]*)==== formatted\n([^]*)$/.exec(text);
  expect(format(input, JSON.parse(options))).toBe(output);
});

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
