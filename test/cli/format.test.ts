import { describe, expect, test } from "vitest";
import { EXECUTABLE, TIDY, UNTIDY, sandbox } from "../support/sandbox";

const QUIET = { status: 0, stdout: "", stderr: "" };
const DIFF = "--- a/a.ex\n+++ b/a.ex\n@@ -1,1 +1,1 @@\n-x  =  1\n+x = 1\n";

describe("format", () => {
  test("rewrites what is untidy, and then has nothing to say", () => {
    const box = sandbox({ "a.ex": UNTIDY, "b.exs": TIDY, "empty.ex": "" });
    expect(box.exfmt("format")).toEqual({ ...QUIET, stderr: "1 of 3 files reformatted.\n" });
    expect(box.read("a.ex")).toBe(TIDY);
    expect(box.exfmt("format")).toEqual(QUIET);
  });

  test("filters standard input", () => {
    const box = sandbox();
    expect(box.exfmt("format -", { input: UNTIDY })).toEqual({ ...QUIET, stdout: TIDY });
    expect(box.exfmt("format -", { input: TIDY.repeat(30_000) }).stdout).toBe(TIDY.repeat(30_000));
    expect(box.exfmt("format -", { input: "x = (" })).toMatchObject({ status: 2, stdout: "" });
  });

  test("leaves other kinds of file as they are", () => {
    const box = sandbox({ "notes.md": UNTIDY });
    expect(box.exfmt("format notes.md").stderr).toContain("notes.md: note: left alone");
    expect(box.read("notes.md")).toBe(UNTIDY);
    expect(box.exfmt("format --stdin-filename a.md -", { input: UNTIDY }).stdout).toBe(UNTIDY);
  });

  test("shows a syntax error with both its places, and does the other files", () => {
    const box = sandbox({ "a.ex": "if x do\r\n  [1, 2)\r\nend\r\n", "b.ex": UNTIDY });
    const { status, stderr } = box.exfmt("format");
    expect(status).toBe(2);
    expect(stderr).toMatch(/^a\.ex:2:3: error: .*\n {3}2 \| {3}\[1, 2\)\n {5}\| {3}\^\n/);
    expect(stderr).toMatch(/\na\.ex:2:8: note: .*\n {3}2 \| {3}\[1, 2\)\n {5}\| {8}\^\n/);
    expect(box.read("a.ex")).toBe("if x do\r\n  [1, 2)\r\nend\r\n");
    expect(box.read("b.ex")).toBe(TIDY);
  });

  test("a path that matches nothing is an error", () => {
    const box = sandbox({ "a.ex": UNTIDY });
    expect(box.exfmt("format none.ex a.ex")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("none.ex: error: no such file"),
    });
    expect(box.read("a.ex")).toBe(TIDY);
  });
});

describe("check", () => {
  test("shows a diff and writes nothing", () => {
    const box = sandbox({ "a.ex": UNTIDY });
    expect(box.exfmt("check")).toMatchObject({ status: 1, stdout: DIFF });
    expect(box.read("a.ex")).toBe(UNTIDY);
    expect(box.exfmt("check -", { input: TIDY })).toEqual(QUIET);
  });

  test("is in colour when asked, unless NO_COLOR is set", () => {
    const box = sandbox({ "a.ex": UNTIDY });
    const env = { FORCE_COLOR: "1" };
    expect(box.exfmt("check", { env }).stdout).toContain("\x1b[31m-x  =  1\x1b[0m\n\x1b[32m+x = 1");
    expect(box.exfmt("check", { env: { ...env, NO_COLOR: "1" } }).stdout).toBe(DIFF);
  });

  test("git applies the diff, whatever the names and the ends of lines", () => {
    const files = {
      "with space.ex": "x  =  1",
      'quo"te\n.ex': "x = 1\r\n",
      "é.ex": `\ufeff${TIDY}`,
      "far.ex": UNTIDY + TIDY.repeat(20) + UNTIDY,
    };
    const box = sandbox(files);
    box.git("apply", { input: box.exfmt("check").stdout });
    expect(Object.keys(files).map(box.read)).toEqual([TIDY, TIDY, TIDY, TIDY.repeat(22)]);
  });

  test("ends quietly when its reader goes away", () => {
    const box = sandbox({ "a.ex": UNTIDY.repeat(30_000) });
    const { stdout, stderr } = box.spawn("sh", [
      "-c",
      '"$0" "$1" check | head -1',
      process.execPath,
      EXECUTABLE,
    ]);
    expect([stdout, stderr]).toEqual(["--- a/a.ex\n", "1 of 1 file would be reformatted.\n"]);
  });
});

describe("the flags of mix format", () => {
  test.each([
    ["--check-formatted", 1, DIFF, UNTIDY],
    ["--check-formatted --dry-run", 1, DIFF, UNTIDY],
    ["--check-formatted --no-exit", 0, DIFF, UNTIDY],
    ["--no-exit", 2, "", UNTIDY],
    ["--dry-run", 0, "", UNTIDY],
    ["--verbose", 0, "* formatting a.ex\n", TIDY],
    ["--force --no-compile --check-equivalent", 0, "", TIDY],
  ])("%s", (flags, status, stdout, content) => {
    const box = sandbox({ "a.ex": UNTIDY });
    expect(box.exfmt(`format ${flags}`)).toMatchObject({ status, stdout });
    expect(box.read("a.ex")).toBe(content);
  });

  test("--migrate", () => {
    const box = sandbox({ ".formatter.exs": "[migrate: false]" });
    const input = "unless a, do: 'b'\n";
    expect(box.exfmt("format --migrate -", { input }).stdout).toBe('if !a, do: ~c"b"\n');
  });

  test("--dot-formatter", () => {
    const box = sandbox({
      ".formatter.exs": "raise",
      "config/style.exs": '[inputs: "*.ex", locals_without_parens: [go: 1]]',
      "a.ex": "go  1\n",
    });
    expect(box.exfmt("format --dot-formatter=config/style.exs").status).toBe(0);
    expect(box.read("a.ex")).toBe("go 1\n");
    expect(box.exfmt("format --dot-formatter none.exs a.ex").stderr).toContain(
      "none.exs: error: cannot read",
    );
  });
});

describe("usage", () => {
  test.each([
    ["chek", "Did you mean check?"],
    ["format --check-formated", "Did you mean --check-formatted?"],
    ["check --reporter xml", "text, json, github"],
    ["check --jobs", "argument missing"],
    ["check --jobs 0", "--jobs takes a number from 1 up"],
    ["check --strict=yes", "unknown option"],
    ["format - --reporter json", "cannot share standard output"],
    [[], "Usage: exfmt"],
  ])("exfmt %s", (args, message) => {
    expect(sandbox().exfmt(args)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  test.each(["--help", "format --help", "help check"])("exfmt %s has examples", (args) => {
    expect(sandbox().exfmt(args)).toEqual({
      ...QUIET,
      stdout: expect.stringMatching(/Examples:\n {2}# .*\n {2}exfmt /),
    });
  });

  test("after --, a word is a path", () => {
    const box = sandbox({ "--strict.ex": UNTIDY });
    box.exfmt("format -- --strict.ex");
    expect(box.read("--strict.ex")).toBe(TIDY);
  });
});
