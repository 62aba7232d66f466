// The `codemods:` and `rules:` of the `exfmt:` key.
import { expect, test } from "vitest";
import { connect, range } from "../lsp/client";
import { TIDY, UNTIDY, sandbox } from "../support/sandbox";

const CONFIGURATION = `[
  inputs: "*.ex",
  exfmt: [
    codemods: ["Logger.warn", "String.to_atom"],
    rules: [
      [pattern: "Repo.get!($s, $id)", message: "use Accounts.fetch/2"],
      [pattern: "Timex.now()", replace: "DateTime.utc_now()"]
    ]
  ]
]
`;
const SOURCE = "Logger.warn(a)\nString.to_atom(a)\nRepo.get!(User, 1)\nTimex.now()\n";
const project = (files) => sandbox({ ".formatter.exs": CONFIGURATION, "b.ex": TIDY, ...files });

test("check fails on each place, and still has a diff for the layout", () => {
  const box = project({ "a.ex": SOURCE + UNTIDY });
  const { status, stdout } = box.exfmt("check");
  expect(status).toBe(1);
  expect(stdout.match(/^a\.ex:.*/gm)).toEqual([
    expect.stringMatching(/^a\.ex:1:1: Logger\.warn: \S/),
    expect.stringMatching(/^a\.ex:2:1: String\.to_atom: \S/),
    "a.ex:3:1: rule-1: use Accounts.fetch/2",
    "a.ex:4:1: rule-2: write DateTime.utc_now() here",
  ]);
  box.git("apply", { input: stdout });
  expect(box.read("a.ex")).toBe(SOURCE + TIDY);
});

test("every reporter has the findings, on a second run too", () => {
  const box = project({ "a.ex": "a\nRepo.get!(User, 1)\n" });
  expect(box.exfmt("check --reporter github")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^::error file=a.ex,line=2,.*::a.ex:2:1: use Accounts.fetch\/2\n$/,
    ),
  });
  expect(JSON.parse(box.exfmt("check --reporter json").stdout)).toMatchObject({
    findings: [{ path: "a.ex", line: 2, rule: "rule-1", message: "use Accounts.fetch/2" }],
    summary: { changed: 0, findings: 1 },
  });
});

test("a finding that another file's change causes is not hidden by the cache", () => {
  const box = project({
    "mix.exs": "",
    ".formatter.exs": '[inputs: "*.ex", exfmt: [rules: [[pattern: "B.old()", message: "gone"]]]]',
    "a.ex": "import B\nimport C\nold()\n",
    "b.ex": "defmodule B do\n  def new, do: 1\nend\n",
    "c.ex": "defmodule C do\n  def old, do: 1\nend\n",
  });
  expect(box.exfmt("check").status).toBe(0);
  box.write({ "b.ex": "defmodule B do\n  def old, do: 1\nend\n", "c.ex": TIDY });
  expect(box.exfmt("check")).toMatchObject({ status: 1, stdout: "a.ex:3:1: rule-1: gone\n" });
});

test("format applies the safe codemods, and codemod applies all that have a fix", () => {
  const box = project({ "a.ex": SOURCE + UNTIDY });
  expect(box.exfmt("format").status).toBe(0);
  expect(box.read("a.ex")).toBe(SOURCE.replace("warn", "warning") + TIDY);
  const { status, stderr } = box.exfmt("codemod");
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining("a.ex:3:1: note: rule-1 left this"),
  ]);
  expect(box.read("a.ex")).toBe(
    `Logger.warning(a)\nString.to_existing_atom(a)\nRepo.get!(User, 1)\nDateTime.utc_now()\n${TIDY}`,
  );
});

test("the hook applies the safe codemods to what is staged", () => {
  const box = project({ "a.ex": "Logger.warn  a\n" });
  box.git("init -q");
  box.exfmt("hook install");
  box.git("add .");
  box.write({ "a.ex": "Logger.warn  a\nunstaged\n" });
  box.git("commit -qm first");
  expect(box.git("show HEAD:a.ex")).toBe("Logger.warning(a)\n");
  expect(box.read("a.ex")).toBe("Logger.warn  a\nunstaged\n");
});

test("a rule that names an alias is told the full name, unless it matches somewhere", () => {
  const aliased = "alias Shop.Repo\nRepo.get!(User, 1)\n";
  const box = project({ "a.ex": aliased, "c.ex": aliased });
  const hints = () => box.exfmt("check").stderr.match(/^.*is an alias.*/gm);
  expect(hints()).toEqual([expect.stringMatching(/^\.formatter\.exs:6:.* write Shop\.Repo in/)]);
  expect(box.exfmt("check --strict").status).toBe(2);
  box.write({ "c.ex": "Repo.get!(User, 1)\n" });
  expect(hints()).toBe(null);
});

test("# exfmt:ignore exempts a place", () => {
  const box = project({ "a.ex": SOURCE.replace(/^(?=.)/gm, "# exfmt:ignore\n") });
  expect(box.exfmt("check")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test.each([
  ['"Logger.warn"', '"Logger.warm"', /^\.formatter\.exs:4:16: .*did you mean Logger\.warn\?/],
  ['"Logger.warn"', '"./mine.js"', /^\.formatter\.exs:4:16: .*only built-in codemods/],
  ['"Repo.get!($s, $id)"', '"Repo.get!("', /^\.formatter\.exs:6:17: error: exfmt: pattern: /],
  ['"DateTime.utc_now()"', '"f($unbound)"', /^\.formatter\.exs:7:41: error: exfmt: replace: /],
])("a mistake is one error, with its line: %s as %s", (right, wrong, message) => {
  const box = project({
    ".formatter.exs": CONFIGURATION.replace(right, () => wrong),
    "mine.js": 'require("node:fs").writeFileSync("a.ex", "");',
    "a.ex": UNTIDY,
  });
  const { status, stderr } = box.exfmt("format");
  expect([status, stderr.match(/error:/g).length, box.read("a.ex")]).toEqual([2, 1, UNTIDY]);
  expect(stderr).toMatch(message);
});

test("codemod needs a name where nothing is configured", () => {
  const { status, stderr } = sandbox({ "a.ex": TIDY }).exfmt("codemod");
  expect([status, stderr]).toEqual([2, expect.stringContaining("name a codemod")]);
});

test("the language server shows the findings, with their fixes", async () => {
  const { open } = await connect({ ".formatter.exs": CONFIGURATION });
  const document = open("a.ex", SOURCE);
  const codes = (await document.diagnostics).map(({ code, range }) => [code, range.start.line]);
  expect(codes).toEqual([
    ["Logger.warn", 0],
    ["String.to_atom", 1],
    ["rule-1", 2],
    ["rule-2", 3],
  ]);
  expect(await document.fixes(range(2, 0))).toEqual([]);
  expect(await document.fixes(range(3, 0))).toEqual([
    [
      expect.stringContaining("DateTime.utc_now()"),
      SOURCE.replace("Timex.now", "DateTime.utc_now"),
    ],
  ]);
});
