import { transformSync } from "esbuild";
import * as exfmt from "exfmt";
import { expect, test } from "vitest";
import { examplesOf, readPage } from "../support/doc-examples.mjs";
import { rewriting, search } from "./support";

/** The code in each row of the table under a heading of patterns.md. */
function rows(heading) {
  const section = readPage("patterns.md").split(`\n## ${heading}\n`)[1].split("\n#")[0];
  const lines = section.split("\n").filter((line) => line.startsWith("| `"));
  return lines.map((line) =>
    Array.from(line.matchAll(/`(.+?)`/g), ([, code]) => code.replaceAll("\\|", "|")),
  );
}

test.each(rows("What matches"))("%s matches %s but not %s", (pattern, match, other) => {
  expect([search(pattern, match).length, search(pattern, other).length]).toEqual([1, 0]);
});

test.each(rows("What a rewrite keeps"))("%s => %s", (pattern, replacement, before, after) => {
  expect(rewriting(pattern, replacement, before).text).toBe(after);
});

test("each spelling in codemods.md is a call", () => {
  const [, source] = /```elixir\n([^]*?)```/.exec(readPage("codemods.md"));
  expect(exfmt.readCode(source).calls("String.to_atom/1")).toHaveLength(
    source.trim().split("\n").length,
  );
});

test("the tutorial's codemods pass their examples", () => {
  const codemods = examplesOf("writing-codemods.md").map(({ code }) => {
    const module = { exports: {} };
    new Function("module", "require", transformSync(code, { loader: "ts", format: "cjs" }).code)(
      module,
      () => exfmt,
    );
    return module.exports.default;
  });
  expect(codemods.map(({ name }) => name)).toEqual(["is-any", "add-dep", "receive-timeout"]);
  for (const codemod of codemods) expect(() => exfmt.testCodemod(codemod)).not.toThrow();
});
