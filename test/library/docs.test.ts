import { readFileSync } from "node:fs";
import * as exfmt from "exfmt";
import { describe, expect, it } from "vitest";
import { examplesOf, readPage, runExample } from "../support/doc-examples.mjs";

describe("examples", () => {
  it.each([...examplesOf("tree.md"), ...examplesOf("library.md")])("$title", (example) => {
    runExample(example, { exfmt });
  });

  it.each([
    ["a wrong claim", { code: "1 + 1; // => 3" }],
    ["a claim that is never reached", { code: "1; // => 1\nif (false) {\n  2; // => 2\n}" }],
    ["wrong output", { code: "console.log(1);", output: "2\n" }],
    ["no result", { code: "1;" }],
  ])("fail for %s", (_, example) => {
    expect(() => runExample(example, {})).toThrow();
  });
});

/** The name and the example in each row of the table under a heading of tree.md. */
function rows(heading) {
  const section = readPage("tree.md").split(`\n## ${heading}\n`)[1].split("\n#")[0];
  return Array.from(section.matchAll(/^\| `(\w+)` +\| `(.+?)` +\|/gm), ([, name, example]) => [
    name,
    example.replaceAll("⏎", "\n"),
  ]);
}

function nodesOf(source) {
  const nodes = [];
  exfmt.prewalk(
    exfmt.parse(source).quoted,
    (each) => void (exfmt.isNode(each) && nodes.push(each)),
  );
  return nodes;
}

describe("the tables of tree.md", () => {
  it.each(rows("Kinds"))("show the kind %s in %s, parsed or built", (kind, source) => {
    const found = nodesOf(source).find((each) => each.kind === kind);
    expect(exfmt.fromTerm(exfmt.toTerm(found)).kind).toBe(kind);
  });

  it("have every kind", () => {
    const types = readFileSync(new URL("../../src/quoted/node.ts", import.meta.url), "utf8");
    const kinds = Array.from(
      types.matchAll(/^ {2}\| (\w)(\w+)Node;?$/gm),
      ([, a, b]) => a.toLowerCase() + b,
    );
    expect(new Set(rows("Kinds").map(([kind]) => kind))).toEqual(new Set(kinds));
  });

  it.each(rows("Metadata"))("show the key %s in %j", (key, source) => {
    expect(nodesOf(source).flatMap(({ meta }) => Object.keys(meta))).toContain(key);
  });
});
