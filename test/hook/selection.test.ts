import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { EXECUTABLE, TIDY, UNTIDY } from "../support/sandbox";
import { repository } from "./support";

const filesIn = ({ stdout }) => [...stdout.matchAll(/^--- a\/(.*)$/gm)].map(([, name]) => name);

describe("--staged", () => {
  test("judges what is staged, not what is on disk", () => {
    const repo = repository({ "lib/old.ex": UNTIDY });
    repo.stage({ "lib/bad.ex": UNTIDY, "lib/good.ex": TIDY, "lib/empty.ex": "" });
    repo.write({ "lib/bad.ex": TIDY, "lib/good.ex": UNTIDY, "lib/intended.ex": UNTIDY });
    repo.git("add -N lib/intended.ex");
    const result = repo.exfmt("check --staged");
    expect([result.status, filesIn(result)]).toEqual([1, ["lib/bad.ex"]]);
  });

  test("narrows the inputs, the paths that are given, or the current folder", () => {
    const repo = repository();
    repo.stage({ "a.exs": UNTIDY, "lib/b.ex": UNTIDY, "priv/template.ex": UNTIDY });
    expect(filesIn(repo.exfmt("check --staged"))).toEqual(["a.exs", "lib/b.ex"]);
    expect(filesIn(repo.exfmt("check --staged priv"))).toEqual(["priv/template.ex"]);
    expect(filesIn(repo.exfmt("check --staged", { cwd: "lib" }))).toEqual(["b.ex"]);
  });

  test("gives a project in a subfolder its own options, from a worktree's hook too", () => {
    const repo = repository({ "app/mix.exs": "", "app/.formatter.exs": "[line_length: 8]\n" });
    const linked = { cwd: "../linked" };
    repo.git("worktree add -q ../linked");
    const hook = `#!/bin/sh\ncd app && node "${EXECUTABLE}" format --staged\n`;
    repo.write({ ".git/hooks/pre-commit": hook, "../linked/app/a.ex": "[one, two]\n" });
    fs.chmodSync(repo.path(".git/hooks/pre-commit"), 0o755);
    repo.git("add .", linked);
    expect(repo.commit([], linked).status).toBe(0);
    expect(repo.committed("app/a.ex", linked)).toBe("[\n  one,\n  two\n]\n");
  });

  test("formats on several threads, and not under --dry-run", () => {
    const repo = repository();
    const names = Array.from({ length: 20 }, (_, index) => `lib/f${index}.ex`);
    repo.stage(Object.fromEntries(names.map((name, index) => [name, `x  =  ${index}\n`])));
    repo.exfmt("format --staged --dry-run");
    expect(repo.staged(names[1])).toBe(UNTIDY);
    expect(repo.exfmt("format --staged --jobs 2").status).toBe(0);
    expect(names.map(repo.staged)).toEqual(names.map((_, index) => `x = ${index}\n`));
    expect(repo.git("diff")).toBe("");
  });

  test("changes nothing while the index is locked", () => {
    const repo = repository();
    repo.stage({ "a.exs": UNTIDY });
    repo.write({ ".git/index.lock": "" });
    const { status, stderr } = repo.exfmt("format --staged");
    expect([status, repo.staged("a.exs"), repo.read("a.exs")]).toEqual([2, UNTIDY, UNTIDY]);
    expect(stderr).toContain("index.lock");
    expect(stderr).not.toContain("reformatted");
  });

  test("keeps the line ends that core.autocrlf gives a working copy", () => {
    const repo = repository();
    repo.git("config core.autocrlf true");
    repo.stage({ "a.exs": "x  =  1\r\n" });
    repo.exfmt("format --staged");
    expect([repo.staged("a.exs"), repo.read("a.exs")]).toEqual([TIDY, "x = 1\r\n"]);
  });

  test.each([
    ["", "false", "\n"],
    ["", "true", "\r\n"],
    [" eol=crlf", "false", "\r\n"],
  ])("reads and writes a file through its filter,%s with autocrlf %s", (eol, autocrlf, end) => {
    const repo = repository({ ".gitattributes": `secret.exs filter=hide${eol}\n` });
    repo.git(["config", "filter.hide.clean", "tr x '('"]);
    repo.git(["config", "filter.hide.smudge", "tr '(' x"]);
    repo.git(`config core.autocrlf ${autocrlf}`);
    repo.git("config core.safecrlf true");
    repo.stage({ "secret.exs": `x  =  1${end}` });
    expect(repo.exfmt("format --staged").status).toBe(0);
    expect([repo.staged("secret.exs"), repo.read("secret.exs")]).toEqual([
      "( = 1\n",
      `x = 1${end}`,
    ]);
    expect(repo.exfmt("check --staged").status).toBe(0);
  });

  test("takes a file that inputs reach through a link to its folder", () => {
    const repo = repository({ "lib/a.ex": TIDY });
    fs.symlinkSync("../shared", repo.path("lib/shared"));
    repo.stage({ "shared/b.ex": UNTIDY });
    expect(filesIn(repo.exfmt("check --staged"))).toEqual(["lib/shared/b.ex"]);
  });

  test("makes search and a codemod's --check read the index", () => {
    const repo = repository({ "old.exs": "String.to_atom(old)\n" });
    repo.stage({ "a.exs": "String.to_atom(a)\n" });
    repo.write({ "a.exs": "a\n" });
    expect(repo.exfmt("search --staged --count String.to_atom($x)").stdout).toBe("1\n");
    const result = repo.exfmt("codemod String.to_atom --staged --check");
    expect([result.status, filesIn(result)]).toEqual([1, ["a.exs"]]);
  });

  test("makes a codemod write the working copies of staged files, and stage nothing", () => {
    const repo = repository({ "old.exs": "f(0)\n" });
    repo.stage({ "a.exs": "f(1)\n" });
    repo.write({ "a.exs": "f(1)\nunstaged\n" });
    expect(repo.exfmt("rewrite --staged f($x) g($x)").status).toBe(0);
    expect([repo.read("a.exs"), repo.staged("a.exs"), repo.read("old.exs")]).toEqual([
      "g(1)\nunstaged\n",
      "f(1)\n",
      "f(0)\n",
    ]);
  });
});

describe("--since", () => {
  function branched() {
    const untidy = (name) => [`lib/${name}.ex`, `${name}  =  1\n`];
    const repo = repository(Object.fromEntries(["old", "theirs", "moved", "gone"].map(untidy)));
    repo.git("branch feature");
    repo.stage({ "lib/theirs.ex": UNTIDY });
    repo.commit();
    repo.git("checkout -q feature");
    repo.stage({ "lib/added.ex": UNTIDY });
    repo.git("mv lib/moved.ex lib/renamed.ex");
    repo.git("rm -q lib/gone.ex");
    repo.commit();
    return repo;
  }

  test("takes this branch's work, committed or not, and none of the other's", () => {
    const repo = branched();
    repo.write({ "lib/new.ex": UNTIDY, "lib/ignored.ex": UNTIDY, ".gitignore": "ignored.ex\n" });
    expect(filesIn(repo.exfmt("check --since main"))).toEqual([
      "lib/added.ex",
      "lib/new.ex",
      "lib/renamed.ex",
    ]);
    repo.exfmt("format --since main lib/added.ex lib/old.ex");
    expect([repo.read("lib/added.ex"), repo.read("lib/old.ex")]).toEqual([TIDY, "old  =  1\n"]);
    expect(repo.staged("lib/added.ex")).toBe(UNTIDY);
  });

  test("says when a clone is too shallow", () => {
    const repo = branched();
    repo.git(["clone", "-q", "--depth=1", "--no-single-branch", `file://${repo.root}`, "../ci"]);
    const { status, stderr } = repo.exfmt("check --since origin/main", { cwd: "../ci" });
    expect([status, stderr]).toEqual([2, expect.stringContaining("this clone is shallow")]);
  });
});

test.each([
  ["check --since nowhere", 'git knows no commit "nowhere"'],
  ["check --since=--all", 'git knows no commit "--all"'],
  ["check --since main --staged", "do not go together"],
  ["check --staged -", "do not go with -"],
  ["check --staged lib/typo.ex", "no such file"],
])("refuses %s", (words, message) => {
  const { status, stderr } = repository().exfmt(words);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
