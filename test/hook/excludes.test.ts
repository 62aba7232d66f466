import * as fs from "node:fs";
import { expect, test } from "vitest";
import { TIDY, UNTIDY } from "../support/sandbox";
import { repository } from "./support";

const TEMPLATE = "defmodule <%= @module %> do\nend\n";
const FILES = {
  "backend/mix.exs": "[]\n",
  "backend/.formatter.exs": `[
    inputs: ["lib/**/*.ex"],
    excludes: ["lib/generated/**", "lib/fixture/**"],
    subdirectories: ["priv/*/migrations"]
  ]`,
  "backend/lib/a.ex": UNTIDY,
  "backend/lib/generated/b.ex": UNTIDY,
  "backend/lib/fixture/mix.exs": "[]\n",
  "backend/lib/fixture/.formatter.exs": '[inputs: "*.ex"]\n',
  "backend/lib/fixture/c.ex": UNTIDY,
  "backend/deps/d/.formatter.exs": '[inputs: "*.ex"]\n',
  "backend/deps/d/mix.exs": "[]\n",
  "backend/deps/d/d.ex": UNTIDY,
  "backend/priv/repo/migrations/.formatter.exs": '[inputs: "*.exs"]\n',
  "backend/priv/repo/migrations/e.exs": UNTIDY,
  "backend/priv/templates/f.ex": TEMPLATE,
  "scripts/g.exs": UNTIDY,
  "notes.txt": UNTIDY,
};
const WANTED = ["backend/lib/a.ex", "backend/priv/repo/migrations/e.exs", "scripts/g.exs"];

function monorepo() {
  const repo = repository(null);
  repo.stage(FILES);
  const picked = (args, options) => {
    const { stdout } = repo.exfmt(["check", "--reporter", "json", ...args], options);
    const { changes, errors, notices } = JSON.parse(stdout);
    return [...errors, ...notices, ...changes].map(({ path }) => path);
  };
  return { ...repo, picked };
}

test("the hook keeps to the inputs and excludes of a project in a subfolder", () => {
  const repo = monorepo();
  repo.exfmt("hook install");
  fs.rmSync(repo.path("backend/lib/generated"), { recursive: true });
  expect(repo.commit().status).toBe(0);
  expect(Object.keys(FILES).filter((name) => repo.committed(name) !== FILES[name])).toEqual(WANTED);
});

test.each([
  ["a run with no paths", []],
  ["--force-exclude with every file", ["--force-exclude", ...Object.keys(FILES)]],
  ["--force-exclude with a folder", ["--force-exclude", "."]],
  ["--force-exclude with a glob", ["--force-exclude", "**/*.{ex,exs}"]],
])("so does %s", (_what, args) => {
  expect(monorepo().picked(args)).toEqual(WANTED);
});

test("excludes hold inside a folder, but not for a file that is named", () => {
  const { picked } = monorepo();
  expect(picked(["lib"], { cwd: "backend" })).toEqual(["lib/a.ex"]);
  expect(picked(["--staged", "backend/lib"])).toEqual(["backend/lib/a.ex"]);
  expect(picked(["backend/lib/generated/b.ex"])).toEqual(["backend/lib/generated/b.ex"]);
});

test("--force-exclude passes the standard input of an excluded file through", () => {
  const repo = monorepo();
  const filtered = (name) =>
    repo.exfmt(`format --force-exclude --stdin-filename backend/lib/${name} -`, { input: UNTIDY })
      .stdout;
  expect([filtered("new.ex"), filtered("generated/new.ex")]).toEqual([TIDY, UNTIDY]);
});
