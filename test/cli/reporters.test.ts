import { expect, test } from "vitest";
import { TIDY, UNTIDY, sandbox } from "../support/sandbox";

const PROJECT = {
  ".formatter.exs": '[inputs: "*.ex", plugins: [Styler]]',
  "a.ex": `a\n${UNTIDY}${UNTIDY}b\n`,
  "b.ex": "\n[1)",
  "c.ex": TIDY,
};

test("json is one document with everything in it", () => {
  const { status, stdout, stderr } = sandbox(PROJECT).exfmt("check --reporter json");
  expect([status, stderr]).toEqual([2, ""]);
  const message = expect.any(String);
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    command: "check",
    changes: [
      {
        path: "a.ex",
        message: "not formatted",
        written: false,
        ranges: [{ line: 2, endLine: 3 }],
        diff: expect.stringMatching(/^--- a\/a.ex\n\+\+\+ b\/a.ex\n@@ -1,4 \+1,4 @@\n/),
      },
    ],
    findings: [],
    errors: [
      { path: "b.ex", line: 2, column: 1, message, related: { line: 2, column: 3, message } },
    ],
    notices: [{ path: null, line: null, column: null, message: expect.stringContaining("Styler") }],
    summary: { files: 3, changed: 1, cached: 0, errors: 1 },
  });
});

test("github annotates the lines that change, by their path in the checkout", () => {
  const box = sandbox({
    "app/a.ex": `a\n${UNTIDY}b\ndef f do\nend\n`,
    "app/b.ex": "\n[1)",
  });
  const { stdout } = box.exfmt("check --reporter github", {
    cwd: "app",
    env: { GITHUB_WORKSPACE: box.root },
  });
  expect(stdout.split("\n")).toEqual([
    "::error file=app/a.ex,line=2,endLine=2,title=exfmt check::app/a.ex:2: not formatted%0A-x  =  1%0A+x = 1",
    "::error file=app/a.ex,line=3,endLine=3,title=exfmt check::app/a.ex:3: not formatted%0A+",
    expect.stringMatching(
      /^::error file=app\/b.ex,line=2,col=1,title=exfmt check::app\/b.ex:2:1: .*%0Aline 2: /,
    ),
    "",
  ]);
});

test("github's paths start at the repository, wherever that is checked out", () => {
  const box = sandbox({
    "main/backend/a.ex": UNTIDY,
    "main/backend/vendored/.git": "gitdir: ../../.git/modules/vendored\n",
    "main/backend/vendored/b.ex": UNTIDY,
  });
  box.git("init -q", { cwd: "main" });
  for (const env of [{ GITHUB_WORKSPACE: box.root }, {}]) {
    const args = "check --reporter github a.ex vendored/b.ex";
    const { stdout } = box.exfmt(args, { cwd: "main/backend", env });
    expect(stdout.match(/(?<=file=)[^,]*/g)).toEqual(["backend/a.ex", "backend/vendored/b.ex"]);
  }
});

test("names and source stay text in an annotation", () => {
  const box = sandbox({ "a,b:\n::warning.ex": 'x  =  "100%\x1b[2J"\n' });
  expect(box.exfmt("check --reporter github").stdout).toBe(
    "::error file=a%2Cb%3A%0A%3A%3Awarning.ex,line=1,endLine=1,title=exfmt check::" +
      'a,b:\\n::warning.ex:1: not formatted%0A-x  =  "100%25\\u001b[2J"%0A+x = "100%25\\u001b[2J"\n',
  );
});

test("names and source stay text in a terminal", () => {
  const box = sandbox({ "\x1b[2J.ex": '"\x1b[2J" +', "b.ex": 'x  =  "\x1b[2J"\n' });
  const { stdout, stderr } = box.exfmt("check", { env: { FORCE_COLOR: "1" } });
  expect(stdout + stderr).not.toContain("\x1b[2J");
  expect(stdout).toContain('+x = "\\u001b[2J"');
  expect(stderr).toContain("\\u001b[2J.ex:1:");
});
