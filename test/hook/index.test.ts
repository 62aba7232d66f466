import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { TIDY, UNTIDY } from "../support/sandbox";
import { PARTLY, repository } from "./support";

test.each([
  [["--skip-worktree"], "S"],
  [["--assume-unchanged"], "h"],
  [["--skip-worktree", "--assume-unchanged"], "s"],
])("restaging keeps %j, so that commit -a leaves a private edit out", (flags, tag) => {
  const repo = repository();
  repo.stage({ "a.exs": UNTIDY, "b.exs": UNTIDY });
  for (const flag of flags) repo.git(["update-index", flag, "a.exs"]);
  repo.write({ "a.exs": "password = 1\n" });
  expect(repo.exfmt("format --staged").status).toBe(0);
  expect(repo.git("ls-files -v a.exs b.exs")).toBe(`${tag} a.exs\nH b.exs\n`);
  repo.commit(["-a"]);
  expect([repo.committed("a.exs"), repo.read("a.exs")]).toEqual([TIDY, "password = 1\n"]);
});

test("a working copy whose unstaged part lefthook is holding is not touched", () => {
  const repo = repository();
  repo.stage({ "a.exs": PARTLY.staged, "b.exs": UNTIDY });
  repo.write({ "a.exs": PARTLY.working });
  const patch = ".git/info/lefthook-unstaged.patch";
  repo.write({ [patch]: repo.git("diff --unified=0"), "a.exs": PARTLY.staged });
  repo.exfmt("format --staged");
  repo.git(`apply --unidiff-zero ${patch}`);
  expect([repo.staged("a.exs"), repo.read("a.exs"), repo.read("b.exs")]).toEqual([
    PARTLY.formatted,
    PARTLY.working,
    TIDY,
  ]);
});

describe("in a merge", () => {
  const lines = (first, last) => `${first}\na\nb\nc\nd\n${last}\n`;
  const OTHER_PROJECT = {
    "far/mix.exs": "",
    "far/.formatter.exs": "[locals_without_parens: [go: 1]]\n",
  };

  /** Both sides change `both`, and only the other side changes `theirs`. */
  function diverged(both, theirs, committed = {}) {
    const repo = repository({ [both]: lines(0, 0), [theirs]: "0\n", ...committed });
    repo.git("checkout -qb other");
    repo.stage({ [both]: lines(0, "go  1"), [theirs]: UNTIDY });
    repo.commit();
    repo.git("checkout -q main");
    repo.stage({ [both]: lines(1, 0) });
    repo.commit();
    return repo;
  }

  test("only what differs from both sides is formatted, and the merge can be aborted", () => {
    const repo = diverged("both.exs", "theirs.exs");
    repo.git("merge -q --no-commit other");
    expect(repo.exfmt("format --staged").status).toBe(0);
    expect([repo.staged("both.exs"), repo.staged("theirs.exs")]).toEqual([
      lines(1, "go(1)"),
      UNTIDY,
    ]);
    repo.git("merge --abort");
    expect([repo.status(), repo.read("both.exs")]).toEqual(["", lines(1, 0)]);
  });

  test.each([
    ["that is not on disk", {}],
    ["whose configuration is not on disk", { "far/a.exs": lines(1, "go  1") }],
  ])("a file outside a sparse checkout %s is left with a note", (_what, onDisk) => {
    const repo = diverged("far/a.exs", "far/b.exs", { ".formatter.exs": "[]\n", ...OTHER_PROJECT });
    repo.git("sparse-checkout set lib");
    repo.git("merge -q --no-commit other");
    repo.write(onDisk);
    expect(repo.exfmt("format --staged")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^far\/a.exs: note: .* outside the sparse checkout\n$/),
    });
    expect([repo.staged("far/a.exs"), repo.staged("far/b.exs")]).toEqual([
      lines(1, "go  1"),
      UNTIDY,
    ]);
    expect(fs.existsSync(repo.path("far/b.exs"))).toBe(false);
  });
});
