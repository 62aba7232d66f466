import { describe, expect, test } from "vitest";
import { sandbox } from "../support/sandbox";

const KEYS = `defmodule Keys do
  @fixed String.to_atom("fixed")

  def a(name), do: String.to_atom(name)
  def b(name), do: String.to_atom("key_#{name}")
end
`;
const SAFE_KEYS = KEYS.replaceAll(": String.to_atom", ": String.to_existing_atom");

describe("codemod", () => {
  test("writes, and sums up what changed, what needs review and what was left", () => {
    const project = sandbox({ "lib/keys.ex": KEYS, "lib/other.ex": "1+1" });
    const { status, stdout, stderr } = project.exfmt("codemod String.to_atom");
    expect([status, stdout]).toEqual([0, ""]);
    expect([project.read("lib/keys.ex"), project.read("lib/other.ex")]).toEqual([SAFE_KEYS, "1+1"]);
    expect(stderr).toMatch(/lib\/keys.ex:5:20.*builds a new name/);
    expect(stderr).toMatch(/lib\/keys.ex:2:10.*compile time/);
    expect(stderr).toContain("raises ArgumentError");
    expect(stderr).toContain("Changed 2 places in 1 file; left 1 place");
  });

  test("--dry-run prints a diff that git applies, whatever the line ends and the mark", () => {
    const odd = (text) => `\ufeff${text.replaceAll("\n", "\r\n").trimEnd()}`;
    const project = sandbox({ "a.ex": KEYS, "b c.ex": odd(KEYS) });
    const { status, stdout } = project.exfmt("codemod String.to_atom --dry-run");
    expect([status, project.read("a.ex")]).toEqual([0, KEYS]);
    project.git("apply", { input: stdout });
    expect([project.read("a.ex"), project.read("b c.ex")]).toEqual([SAFE_KEYS, odd(SAFE_KEYS)]);
  });

  test("a delegate in a module is not taken for code that runs at compile time", () => {
    const keys = (name) =>
      `defmodule Keys do\n  defdelegate key(a), to: String, as: :${name}\nend\n`;
    const project = sandbox({ "a.ex": keys("to_atom") });
    project.exfmt("codemod String.to_atom");
    expect(project.read("a.ex")).toBe(keys("to_existing_atom"));
  });

  test("--check exits with 1 only while there is something to change", () => {
    const project = sandbox({ "a.ex": KEYS, "b.ex": SAFE_KEYS });
    expect(project.exfmt("codemod String.to_atom --check a.ex").status).toBe(1);
    expect(project.exfmt("codemod String.to_atom --check b.ex").status).toBe(0);
  });

  test.each([
    ["y\nn\ny\n", "a c"],
    ["what\nno\nall\n", "b c"],
    ["y\nq\n", "a"],
    ["", ""],
  ])("--interactive with the answers %j changes %j", (input, changed) => {
    const lines = (names) =>
      ["a", "b", "c"]
        .map((name) => `String.to_${names.includes(name) ? "existing_" : ""}atom(${name})\n`)
        .join("");
    const project = sandbox({ "a.exs": lines("") });
    expect(project.exfmt("codemod String.to_atom --interactive", { input }).status).toBe(0);
    expect(project.read("a.exs")).toBe(lines(changed));
  });

  test("filters standard input, with an option", () => {
    const result = sandbox().exfmt("codemod List.to_atom --option to=unsafe -", {
      input: "List.to_atom( a )",
    });
    expect(result.stdout).toBe("List.to_unsafe_atom( a )");
  });

  test("leaves a file that does not parse, and does the others", () => {
    const project = sandbox({ "a.ex": "String.to_atom(", "b.ex": KEYS });
    const { status, stderr } = project.exfmt("codemod String.to_atom");
    expect([status, project.read("b.ex")]).toEqual([2, SAFE_KEYS]);
    expect(stderr).toContain("a.ex:1:15");
  });

  test("reports as JSON", () => {
    const { stdout } = sandbox({ "a.ex": KEYS }).exfmt(
      "codemod String.to_atom --check --reporter json",
    );
    expect(JSON.parse(stdout).findings.map(({ line, rule }) => [line, rule])).toEqual([
      [5, "String.to_atom"],
      [2, "String.to_atom"],
    ]);
  });

  test("lists and explains", () => {
    const project = sandbox();
    expect(project.exfmt("codemod --list").stdout).toMatch(/^String.to_atom +review +Turns/m);
    expect(project.exfmt("codemod --explain String.to_atom").stdout).toContain(
      "--option to=existing|unsafe",
    );
  });

  test.each([
    ["codemod String.to_atmo", "did you mean String.to_atom?"],
    ["codemod String.to_atom --option to=safe", "one of existing, unsafe"],
    ["codemod String.to_atom --option too=unsafe", "no option `too`"],
    ["codemod String.to_atom --elixir new", "takes a version"],
    ["codemod ./none.js", "no such codemod file"],
    ["codemod", "name a codemod"],
  ])("%s is refused", (command, message) => {
    const { status, stderr } = sandbox({ "a.ex": KEYS }).exfmt(command);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe("a user's codemod", () => {
  const body = `{ name: "mine", description: "", safety: "safe", examples: [], run(file) {
    if (file.text.includes("boom")) throw new Error("no luck");
    for (const call of file.calls("Old.f/1")) file.replace(call, quote\`\${call.args[0]} + \${file.supports("1.16") ? 2 : STEP}\`);
  } }`;

  test.each([
    [
      "mine.ts",
      `import { type Codemod, quote } from "exfmt";\nimport { STEP } from "./step.js";\nexport default ${body} satisfies Codemod;`,
    ],
    [
      "mine.mjs",
      `import { quote } from "exfmt";\nconst STEP = import.meta.url ? 1 : 0;\nexport default ${body};`,
    ],
    ["mine.js", `const { quote } = require("exfmt");\nconst STEP = 1;\nmodule.exports = ${body};`],
  ])("runs from %s with no exfmt installed, for the Elixir of mix.exs", (name, source) => {
    const project = sandbox({
      [name]: source,
      "step.ts": "export const STEP: number = 1;",
      "mix.exs": 'defmodule P do\n  def project, do: [app: :p, elixir: "~> 1.15"]\nend\n',
      "a.ex": "Old.f(a)\n",
      "b.ex": "Old.f(boom)\n",
    });
    const { status, stderr } = project.exfmt(`codemod ./${name} --jobs 2`);
    expect([status, project.read("a.ex"), project.read("b.ex")]).toEqual([
      2,
      "a + 1\n",
      "Old.f(boom)\n",
    ]);
    expect(stderr).toMatch(/b.ex.*mine failed: no luck \(at mine\.\w+:\d+\)/);
  });

  test("--test runs its examples, and names the line that throws", () => {
    const mine = (examples) => `import { defineCodemod } from "exfmt";
import { next } from "./next.js";
export default defineCodemod({ name: "mine", description: "", safety: "safe", examples: ${examples},
  run(file) { for (const { node } of file.matches("1")) file.replace(node, next(file.text)); } });`;
    const good = '{ before: "1", after: "2" }';
    const project = sandbox({
      "next.ts":
        "export function next(text: string): number {\n  if (text[0] === '-') throw new Error('no');\n  return 2;\n}",
      "good.ts": mine(`[${good}]`),
      "bad.ts": mine(`[${good}, { before: "1", after: "3" }, { before: "-1", after: "-2" }]`),
    });
    expect(project.exfmt("codemod --test ./good.ts")).toMatchObject({
      status: 0,
      stderr: "1 example passed.\n",
    });
    const { status, stdout, stderr } = project.exfmt("codemod --test bad.ts");
    expect([status, stderr]).toEqual([1, "1 example passed, and 2 failed.\n"]);
    expect(stdout).toContain("Example 2 of mine gives\n\n2\n\nwhere it should give\n\n3");
    expect(stdout).toContain("Example 3 of mine fails: mine failed: no (at next.ts:2)");
  });
});

describe("in a project", () => {
  const files = {
    "mix.exs": "defmodule P do\n  def project, do: [app: :p]\nend\n",
    ".formatter.exs": '[inputs: ["lib/*.ex"], locals_without_parens: [plug: 1]]\n',
    "lib/a.ex": "alias Shop.Repo\ndef a, do: Repo.all(1)\ndefp b, do: Repo.all(2)\nold(:a)\n",
  };

  test.each([
    [["search", "Repo.all($q)"], 1],
    [["rewrite", "Repo.all($q)", "Repo.one($q)"], 0],
  ])("%j says which full name to use", (args, status) => {
    expect(sandbox(files).exfmt(args)).toMatchObject({
      status,
      stderr: expect.stringContaining("Repo is an alias in these files; write Shop.Repo"),
    });
  });

  test("--inside and --not-inside narrow the matches", () => {
    const project = sandbox(files);
    const found = project.exfmt(["search", "Shop.Repo.$f($_)", "--inside", "def $_($$$_)"]);
    expect(found.stdout).toBe("lib/a.ex:2:12: Repo.all(1)\n");
    project.exfmt(["rewrite", "Shop.Repo.all($q)", "$q", "--not-inside", "def $_($$$_)"]);
    expect(project.read("lib/a.ex")).toBe(files["lib/a.ex"].replace("Repo.all(2)", "2"));
  });

  test("a rewrite follows locals_without_parens, and an empty replacement deletes", () => {
    const project = sandbox(files);
    project.exfmt(["rewrite", "old($x)", "plug $x"]);
    expect(project.read("lib/a.ex")).toContain("\nplug :a\n");
    project.exfmt(["rewrite", "plug($_)", ""]);
    expect(project.read("lib/a.ex")).not.toContain("plug");
  });
});

describe("search", () => {
  test("prints each match with its place, and tells by its status", () => {
    const project = sandbox({ "a.ex": KEYS });
    expect(project.exfmt(["search", "String.to_atom(name)"])).toMatchObject({
      status: 0,
      stdout: "a.ex:4:20: String.to_atom(name)\n",
    });
    expect(project.exfmt(["search", "--count", "String.to_atom($_)"]).stdout).toBe("3\n");
    expect(project.exfmt(["search", "--count", "Enum.map($_, $_)"])).toMatchObject({
      status: 1,
      stdout: "0\n",
    });
  });

  test("notes what a use or a broken template may hide, and does not count it", () => {
    const project = sandbox({ "a.ex": 'use Keys\nto_atom(a)\n~H"<p>{to_atom(b)}"\n' });
    const { status, stdout, stderr } = project.exfmt(["search", "String.to_atom($_)"]);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toContain("a.ex:2:1: note: this may match, but `use Keys` may import it");
    expect(stderr).toContain("a.ex:3:1: note: this template cannot be read");
  });

  test("shows where a pattern is wrong", () => {
    const { status, stderr } = sandbox().exfmt(["search", "f($a,, 1)"]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/in the pattern: expected an expression.*\n.*f\(\$a,, 1\)\n.*\^/);
  });
});

test("rewrite changes files and warns of side effects", () => {
  const project = sandbox({ "a.ex": "square(read())\n" });
  const { status, stderr } = project.exfmt(["rewrite", "square($x)", "$x * $x"]);
  expect([status, project.read("a.ex")]).toEqual([0, "read() * read()\n"]);
  expect(stderr).toContain("$x may have side effects, and the replacement repeats it");
});

describe("braces in a tag's body", () => {
  const page = (inCode, inBody, text = "") =>
    `<p id={Old.${inCode}(1)}>{Old.${inBody}(2)} <%= Old.${inCode}(3) %>${text}</p>`;
  const projectOn = (version, template) =>
    sandbox({
      "mix.exs": "",
      "mix.lock": `%{"phoenix_live_view": {:hex, :phoenix_live_view, "${version}"}}`,
      "lib/a.html.heex": template,
      "lib/a.ex": `~H"${template}"`,
    });

  test.each([
    ["0.20.17", ["rewrite", "Old.get($x)", "Old.fetch($x)"]],
    ["1.0.0-rc.1", ["rename", "Old.get/1", "fetch"]],
  ])("are text in LiveView %s, and need not pair up", (version, command) => {
    const project = projectOn(version, page("get", "get", " {"));
    expect(project.exfmt(["search", "--count", "Old.get($_)"]).stdout).toBe("4\n");
    expect(project.exfmt(command).status).toBe(0);
    const after = page("fetch", "get", " {");
    expect(project.read("lib/a.html.heex")).toBe(after);
    expect(project.read("lib/a.ex")).toBe(`~H"${after}"`);
  });

  test("are code from 1.0", () => {
    const project = projectOn("1.0.0", page("get", "get"));
    project.exfmt(["rewrite", "Old.get($x)", "Old.fetch($x)"]);
    expect(project.read("lib/a.html.heex")).toBe(page("fetch", "fetch"));
  });
});
