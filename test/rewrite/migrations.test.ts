import { format } from "exfmt";
import { describe, expect, test } from "vitest";
import { compilePattern } from "../../src/rewrite/patterns/pattern";
import { marked } from "./checks.cases";
import { MIGRATIONS } from "./migrations.cases";
import { rewriting, search } from "./support";

for (const [title, rows] of Object.entries(MIGRATIONS)) {
  describe(title, () => {
    test.each(rows)("%s => %s in %j", (pattern, replacement, source, ...reasons) => {
      const { text, left } = rewriting(pattern, replacement, marked(source, 1));
      expect(text).toBe(marked(source, 2));
      expect(left.map(({ message }) => message)).toEqual(
        reasons.map((reason) => expect.stringContaining(reason)),
      );
    });
  });
}

test.each([
  ["get($q, prefix: $p, $$$_)", "get(q, a: 1, prefix: 2)\nget(q, a: 1)\nget(q)", 1],
  ["[$$$_, b: $_, a: $_]", "[a: 1, b: 2]\n[a: 1]", 1],
  ["Logger.$_($m)", "Logger.info(1)\nLogger.flush()\nuse Web\ninfo(1)", 1],
  ["def $name($$$args)", "def a, do: 1\ndef b(x) when x do 2 end\ndefp c(), do: 3", 2],
  ["def $name($a, $b)", "def a, do: 1\ndef b(x, y), do: b(y, x)", 1],
  ["&$f/1", "[&a/1, &A.b/1, &a/2, &(&1 / 1)]", 2],
  ['%{"$ref": $_}', '[%{"$ref": 1}, %{other: 1}]', 1],
])("search for %s in %j", (pattern, source, count) => {
  expect(search(pattern, source)).toHaveLength(count);
});

test("an error after a rest of keywords is placed in the text as it was typed", () => {
  expect(() => compilePattern("f(a: 1, $$$rest) + $rest")).toThrow(
    expect.objectContaining({ column: 20 }),
  );
});

test("a deletion warns where a value or an effect goes", () => {
  const source = "def f do\n  log(g())\n  log(1)\nend\ndefmodule A do\n  log(1)\nend";
  expect(rewriting("log($x)", "", source).warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining("side effects"),
    expect.stringContaining("last statement"),
  ]);
});

describe("a new call goes without parentheses", () => {
  const localsWithoutParens = [["plug", "*"]];
  const settings = { localsWithoutParens, format: (text) => format(text, { localsWithoutParens }) };

  test.each([
    ["old($x)", "plug $x", "«old(:a)→plug :a»\n"],
    ["Old.f($x)", "plug $x, []", "«Old.f(:a)→plug :a, []»\n"],
    ["Old.f($x)", "plug $x", "1+1; «Old.f(:a)→plug :a»"],
    ["old($x)", "plug $x", "f(«old→plug»(:a), 1)\n"],
    ["old($x)", "plug $x", "def  f, do: «old→plug»(:a)\n"],
    ["old($x)", "plug($x)", "«old→plug»(:a)\n"],
    ["old($x)", "other $x", "«old→other»(:a)\n"],
  ])("%s => %s in %j", (pattern, replacement, source) => {
    expect(rewriting(pattern, replacement, marked(source, 1), settings).text).toBe(
      marked(source, 2),
    );
  });
});

test.each([
  [{ inside: ["def $_($$$_)"] }, "def a, do: «f→g»(1)\ndefp b, do: f(1)\nf(1)"],
  [{ notInside: ["def $_($$$_)"] }, "def a, do: f(1)\ndefp b, do: «f→g»(1)"],
  [{ inside: ["f($_)"] }, "f(«f→g»(1))"],
  [
    { inside: ["a($_)", "b($_)"], notInside: ["c($_)"] },
    "{a(f(1)), a(b(«f→g»(1))), b(a(c(f(1))))}",
  ],
  [{ inside: ["from($$$_)"] }, "import Ecto.Query\nfrom(u in U, where: «f→g»(u.a))\nf(1)"],
])("%j", (settings, source) => {
  const { text, left } = rewriting("f($x)", "g($x)", marked(source, 1), settings);
  expect([text, left]).toEqual([marked(source, 2), []]);
});
