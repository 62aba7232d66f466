import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EXECUTABLE, TIDY, UNTIDY, sandbox } from "../support/sandbox";
import { repository } from "./support";

const HOOK = ".git/hooks/pre-commit";

function hooked(committed, words = "hook install") {
  const repo = repository(committed);
  expect(repo.exfmt(words).status).toBe(0);
  return repo;
}

function withHook(text, mode = 0o755) {
  const repo = repository();
  repo.write({ [HOOK]: text });
  fs.chmodSync(repo.path(HOOK), mode);
  return repo;
}

describe("a commit", () => {
  test("is formatted even if it is the first, whatever its files are called", () => {
    const repo = hooked(null);
    const names = [
      "a b.ex",
      "-n.ex",
      ":x.ex",
      "*.ex",
      'é"\\$(x).ex',
      "two\nlines\t.exs",
      "😀/a.ex",
    ];
    repo.stage(Object.fromEntries(names.map((name) => [name, UNTIDY])));
    expect(repo.commit().status).toBe(0);
    for (const name of names) expect([repo.committed(name), repo.read(name)]).toEqual([TIDY, TIDY]);
    expect(repo.status()).toBe("");
  });

  test("is formatted if a name is not UTF-8", () => {
    const repo = hooked(null);
    fs.writeFileSync(Buffer.from(repo.path("caf\xe9.ex"), "latin1"), UNTIDY);
    repo.git("add .");
    expect(repo.commit().status).toBe(0);
    expect(repo.git("grep x HEAD")).toBe(`HEAD:"caf\\351.ex":${TIDY}`);
  });

  test("holds only the staged part of a file, whose working copy is not touched", () => {
    const repo = hooked({ "lib/a.ex": "a = 1\n", "lib/b.ex": TIDY });
    repo.stage({ "lib/a.ex": "a  =  2\n" });
    const unstaged = { "lib/a.ex": "a  =  2\nhalf_done(\n", "lib/b.ex": UNTIDY, "c.exs": UNTIDY };
    repo.write(unstaged);
    const { status, stderr } = repo.commit();
    expect(status).toBe(0);
    expect(stderr).toContain("lib/a.ex: note: has unstaged changes");
    expect(repo.committed("lib/a.ex")).toBe("a = 2\n");
    expect(repo.git("show --name-only --format=")).toBe("lib/a.ex\n");
    for (const [name, text] of Object.entries(unstaged)) expect(repo.read(name)).toBe(text);
  });

  test("may rename, delete, link and keep a mode", () => {
    const repo = hooked({ "lib/old.ex": UNTIDY, "lib/gone.ex": "y  =  2\n" });
    repo.git("mv lib/old.ex lib/new.ex");
    repo.git("rm -q lib/gone.ex");
    repo.write({ "run.exs": "z  =  3\n" });
    fs.chmodSync(repo.path("run.exs"), 0o755);
    fs.symlinkSync("../run.exs", repo.path("lib/link.ex"));
    repo.git("add .");
    expect(repo.commit().status).toBe(0);
    expect(repo.git(["ls-files", "--format=%(objectmode) %(path)", "lib", "run.exs"])).toBe(
      "120000 lib/link.ex\n100644 lib/new.ex\n100755 run.exs\n",
    );
    expect(["lib/new.ex", "lib/link.ex", "run.exs"].map((name) => repo.committed(name))).toEqual([
      TIDY,
      "../run.exs",
      "z = 3\n",
    ]);
    expect(repo.status()).toBe("");
  });

  test("formats a staged file that has left the disk, and does not bring it back", () => {
    const repo = hooked();
    repo.stage({ "lib/a.ex": UNTIDY });
    fs.rmSync(repo.path("lib"), { recursive: true });
    expect(repo.commit().status).toBe(0);
    expect(repo.committed("lib/a.ex")).toBe(TIDY);
    expect(repo.status()).toBe(" D lib/a.ex\n");
  });

  test.each([
    [["-a"], ""],
    [["lib/a.ex"], "M  lib/b.ex\n"],
  ])("made with %j leaves the index in step", (args, status) => {
    const repo = hooked({ "lib/a.ex": "a\n", "lib/b.ex": "b\n" });
    repo.stage({ "lib/b.ex": UNTIDY });
    repo.write({ "lib/a.ex": UNTIDY });
    expect(repo.commit(args).status).toBe(0);
    expect(repo.committed("lib/a.ex")).toBe(TIDY);
    expect(repo.status()).toBe(status);
  });

  test("is stopped by a syntax error", () => {
    const repo = hooked();
    repo.stage({ "lib/a.ex": "x = (\n" });
    const { status, stderr } = repo.commit();
    expect([status, repo.git("rev-list --count HEAD")]).toEqual([1, "1\n"]);
    expect(stderr).toMatch(/lib\/a\.ex:\d+:\d+: error/);
  });

  test("is only refused under --check", () => {
    const repo = hooked({}, "hook install --check");
    repo.stage({ "lib/a.ex": UNTIDY });
    expect(repo.commit()).toMatchObject({ status: 1, stderr: expect.stringContaining(`+${TIDY}`) });
    expect([repo.staged("lib/a.ex"), repo.read("lib/a.ex")]).toEqual([UNTIDY, UNTIDY]);
    repo.stage({ "lib/a.ex": TIDY });
    expect(repo.commit().status).toBe(0);
  });

  test("with no Elixir in it passes in silence, even if the configuration is broken", () => {
    const repo = hooked({ ".formatter.exs": "[" });
    repo.stage({ "README.md": "x  =  1\n" });
    expect(repo.commit()).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

describe("hook install", () => {
  test("follows core.hooksPath, from any folder", () => {
    const repo = repository({ "lib/a.ex": "a\n" });
    repo.git(["config", "core.hooksPath", "my hooks"]);
    expect(repo.exfmt("hook install", { cwd: "lib" }).stderr).toBe(
      "../my hooks/pre-commit now runs exfmt format --staged.\n",
    );
    repo.stage({ "a.exs": UNTIDY });
    repo.commit();
    expect([repo.committed("a.exs"), fs.existsSync(repo.path(HOOK))]).toEqual([TIDY, false]);
  });

  test("works in a linked worktree, on that one's index", () => {
    const repo = repository();
    const linked = { cwd: "../linked" };
    repo.git("worktree add -q ../linked");
    repo.stage({ "a.exs": UNTIDY });
    repo.exfmt("hook install", linked);
    repo.write({ "../linked/a.exs": "y  =  2\n" });
    repo.git("add .", linked);
    expect(repo.commit([], linked).status).toBe(0);
    expect([repo.committed("a.exs", linked), repo.staged("a.exs")]).toEqual(["y = 2\n", UNTIDY]);
  });

  test("needs neither node nor exfmt in the PATH of the commit", () => {
    const repo = hooked();
    const bin = join(repo.home, "bin");
    fs.mkdirSync(bin);
    fs.symlinkSync(repo.spawn("sh", ["-c", "command -v git"]).stdout.trim(), join(bin, "git"));
    repo.stage({ "a.exs": UNTIDY });
    expect(repo.commit([], { env: { PATH: bin } }).status).toBe(0);
    expect(repo.committed("a.exs")).toBe(TIDY);
  });

  test("keeps a shell script that is there, and uninstall puts it back", () => {
    const text = '#!/usr/bin/env bash\n[ "${0##*/}" = pre-commit ] && exec test ! -e veto\n';
    const repo = withHook(text);
    repo.exfmt("hook install --check");
    repo.exfmt("hook install");
    expect(repo.read(HOOK).match(/>>> exfmt/g)).toHaveLength(1);
    repo.stage({ "a.exs": UNTIDY });
    repo.write({ veto: "" });
    expect(repo.commit().status).toBe(1);
    fs.rmSync(repo.path("veto"));
    expect(repo.commit().status).toBe(0);
    expect(repo.committed("a.exs")).toBe(TIDY);
    repo.exfmt("hook uninstall");
    expect([repo.read(HOOK), fs.statSync(repo.path(HOOK)).mode & 0o777]).toEqual([text, 0o755]);
  });

  const DISPATCHER = '#!/bin/sh\n[ "${0##*/}" != pre-commit ]\n';
  const NAMED = "#!/usr/bin/env node\nprocess.exit(+process.argv[1].endsWith('pre-commit'))\n";
  test.each([
    ["is not a shell script", NAMED, () => {}],
    [
      "serves other hooks too",
      DISPATCHER,
      (hook) => fs.symlinkSync(hook, join(hook, "../commit-msg")),
    ],
    [
      "is a link",
      DISPATCHER,
      (hook) => {
        fs.renameSync(hook, join(hook, "../dispatch"));
        fs.symlinkSync("dispatch", hook);
      },
    ],
  ])("is refused if the hook %s, which goes on guarding", (reason, text, arrange) => {
    const repo = withHook(text);
    arrange(repo.path(HOOK));
    expect(repo.exfmt("hook install --check")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(`this hook ${reason}; .*: exfmt check --staged\n$`),
    });
    repo.stage({ "a.exs": TIDY });
    expect([repo.commit().status, repo.read(HOOK)]).toEqual([1, text]);
  });

  test("upgrades and removes a hook of version 0.1.0 that moved another aside", () => {
    const repo = withHook(`#!/bin/sh
# >>> exfmt: \`exfmt hook uninstall\` removes these lines
(
  node='${process.execPath}'
  [ -x "$node" ] || node=node
  for script in node_modules/exfmt/bin/exfmt.js '${EXECUTABLE}'; do
    if [ -f "$script" ]; then exec "$node" "$script" format --staged; fi
  done
  exec exfmt format --staged
) || exit
earlier="$(dirname "$0")/pre-commit.before-exfmt"
if [ -x "$earlier" ]; then "$earlier" "$@" || exit; fi
# <<< exfmt
`);
    const earlier = "#!/usr/bin/env node\nconsole.log('earlier ran')\n";
    fs.writeFileSync(repo.path(`${HOOK}.before-exfmt`), earlier, { mode: 0o755 });
    repo.stage({ "a.exs": UNTIDY });
    expect([repo.commit().stderr, repo.committed("a.exs")]).toEqual([
      expect.stringContaining("earlier ran"),
      TIDY,
    ]);
    expect(repo.exfmt("hook install --check").stderr).toContain("it guards nothing there");
    repo.stage({ "b.exs": TIDY });
    expect(repo.commit()).toMatchObject({ status: 0, stderr: "earlier ran\n" });
    repo.exfmt("hook uninstall");
    expect([repo.read(HOOK), fs.existsSync(repo.path(`${HOOK}.before-exfmt`))]).toEqual([
      earlier,
      false,
    ]);
  });

  test("puts --mix on the hook's command line", () => {
    expect(hooked({}, "hook install --mix").read(HOOK)).toContain(
      '"$script" format --staged --mix;',
    );
  });

  test("does not switch on a hook that was off", () => {
    const repo = withHook("#!/bin/sh\nexit 1\n", 0o644);
    repo.exfmt("hook install");
    repo.stage({ "a.exs": UNTIDY });
    expect([repo.commit().status, repo.committed("a.exs")]).toEqual([0, TIDY]);
  });

  test("is undone by uninstall, which keeps lines added since", () => {
    const repo = hooked();
    repo.exfmt("hook uninstall");
    expect(fs.existsSync(repo.path(HOOK))).toBe(false);
    expect(repo.exfmt("hook uninstall").stderr).toBe(`exfmt is not in ${HOOK}.\n`);
    repo.exfmt("hook install");
    fs.appendFileSync(repo.path(HOOK), "echo mine\n");
    repo.exfmt("hook uninstall");
    expect(repo.read(HOOK)).toBe("#!/bin/sh\necho mine\n");
  });

  test.each([
    ["hook install", "not a git repository"],
    ["hook instal", "did you mean install?"],
  ])("refuses %s outside a repository", (words, message) => {
    const { status, stderr } = sandbox().exfmt(words);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
