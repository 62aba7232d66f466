import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { UNTIDY, sandbox } from "../support/sandbox";

function project(names, others = {}) {
  return sandbox({ ...Object.fromEntries(names.map((name) => [name, UNTIDY])), ...others });
}

function picked(box, args = [], options = {}) {
  const { changes, errors } = JSON.parse(
    box.exfmt(["check", "--reporter", "json", ...args], options).stdout,
  );
  expect(errors).toEqual([]);
  return changes.map(({ path }) => path);
}

describe("inputs", () => {
  const NAMES = [".a.ex", "config/a.ex", "lib/!(a).ex", "lib/[b].ex", "lib/b.ex", "lib/x/.y/c.exs"];

  test.each([
    ['"*.ex"', [".a.ex"]],
    ['["{config}/*.ex"]', ["config/a.ex"]],
    ['["lib/**/*.{ex, exs}"]', ["lib/!(a).ex", "lib/[b].ex", "lib/b.ex"]],
    ['["lib/!(a).*"]', ["lib/!(a).ex"]],
    ['["lib/[b].ex"]', ["lib/[b].ex"]],
    ['["lib/[a-c].e?"]', ["lib/b.ex"]],
    ['["./lib/x/**"]', ["lib/x/.y/c.exs"]],
    ['["**/*.ex"], excludes: ["lib/*", ".a.ex"]', ["config/a.ex"]],
    ['Path.wildcard("*/*.ex") -- ["lib/b.ex"]', ["config/a.ex", "lib/!(a).ex", "lib/[b].ex"]],
    ["[]", []],
  ])("%s", (inputs, names) => {
    expect(picked(project(NAMES, { ".formatter.exs": `[inputs: ${inputs}]` }))).toEqual(names);
  });

  test("the project's own folder may have any name", () => {
    const box = project(["{a} [1]/lib/a.ex"], {
      "{a} [1]/.formatter.exs": '[inputs: Path.join(__DIR__, "lib/*.ex")]',
    });
    expect(picked(box, [], { cwd: "{a} [1]" })).toEqual(["lib/a.ex"]);
  });

  test("links are followed, but not round a circle", () => {
    const box = project(["real/a.ex", "lib/b.ex"], { ".formatter.exs": '[inputs: "lib/**/*.ex"]' });
    symlinkSync("../real", box.path("lib/link"));
    symlinkSync(".", box.path("real/self"));
    expect(picked(box)).toEqual(["lib/b.ex", "lib/link/a.ex"]);
  });

  test("subdirectories add theirs, and a subfolder keeps to those below it", () => {
    const box = project(
      ["a.ex", "apps/x/b.ex", "apps/x/c.exs", "apps/y/d.ex", "lib/e.ex", "lib/f.exs"],
      {
        ".formatter.exs": '[inputs: ["*.ex", "lib/*.ex"], subdirectories: ["apps/*", "."]]',
        "apps/x/.formatter.exs": '[inputs: "*.ex"]',
      },
    );
    expect(picked(box)).toEqual(["a.ex", "apps/x/b.ex", "lib/e.ex"]);
    expect(picked(box, [], { cwd: "lib" })).toEqual(["e.ex"]);
    expect(picked(box, [], { cwd: "apps" })).toEqual(["x/b.ex"]);
  });
});

describe("paths", () => {
  test("come in their order, once each, and excludes do not hold for them", () => {
    const box = project(["a.ex", "b.ex", "lib/[id].ex", "lib/i.ex"], {
      ".formatter.exs": '[excludes: "*.ex"]',
    });
    expect(picked(box, ["lib/[id].ex", "b.ex", "*.ex"])).toEqual(["lib/[id].ex", "b.ex", "a.ex"]);
  });

  test("a folder is its Elixir files, less dependencies, builds and what git ignores", () => {
    const box = project(
      [
        "a.ex",
        "deps/b.ex",
        "x/_build/c.ex",
        "node_modules/d.ex",
        "gen/e.ex",
        "x/f.gen.ex",
        "x/g.exs",
        "x/h.txt",
      ],
      { ".gitignore": "/gen\n*.gen.ex\n" },
    );
    box.git("init -q");
    expect(picked(box)).toEqual(["a.ex", "x/g.exs"]);
    expect(picked(box, ["x", "deps", "gen"])).toEqual(["x/g.exs", "deps/b.ex", "gen/e.ex"]);
  });

  test("fast-glob is loaded for a folder, and not for inputs", () => {
    const box = project(["lib/a.ex"], { ".formatter.exs": '[inputs: "lib/**/*.ex"]' });
    const env = box.preloading(
      'process.on("exit", () => fs.writeSync(2, Object.keys(require.cache).join()));',
    );
    const loads = (words) => box.exfmt(words, { env }).stderr.includes("fast-glob");
    expect([loads("check"), loads("check lib")]).toEqual([false, true]);
  });

  test("a folder may hold any name, and a link to a file", () => {
    const names = [
      "!a.ex",
      ".x/(b).ex",
      "[c]/two\nlines.ex",
      "back\\slash.ex",
      "new\nline/d.ex",
      "z.ex",
    ];
    const box = project(names.map((name) => `{top} [1]/${name}`));
    symlinkSync("z.ex", box.path("{top} [1]/zz.ex"));
    symlinkSync(".", box.path("{top} [1]/self"));
    expect(picked(box, ["."], { cwd: "{top} [1]" })).toEqual([...names, "zz.ex"]);
  });

  test("a folder deep inside an ignored one is taken when it is named", () => {
    const box = project(["gen/x/y/a.ex"], { ".gitignore": "/gen\n" });
    box.git("init -q");
    expect(picked(box, ["gen/x/y"])).toEqual(["gen/x/y/a.ex"]);
  });

  test("a repository that git refuses is an error, and its files are left alone", () => {
    const box = project(["a.ex", "ignored.ex"], { ".gitignore": "ignored.ex\n" });
    box.git("init -q");
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
    for (const words of ["format .", "format --staged"]) {
      const { status, stderr } = box.exfmt(words, { env });
      expect([status, stderr]).toEqual([
        2,
        expect.stringMatching(/dubious.*--add safe\.directory/),
      ]);
    }
    expect(box.read("ignored.ex")).toBe(UNTIDY);
  });

  test("with no git to ask, a note says that nothing is ignored", () => {
    const box = project(["a.ex"]);
    box.git("init -q");
    const { status, stderr } = box.exfmt("check .", { env: { PATH: box.home } });
    expect([status, stderr]).toEqual([1, expect.stringContaining("would ignore are included")]);
  });

  test("a repository below the folder has its own ignore rules", () => {
    const box = project(["one/a.ex", "one/b.ex"], { "one/.gitignore": "b.ex\n" });
    box.git("init -q", { cwd: "one" });
    expect(picked(box)).toEqual(["one/a.ex"]);
  });
});
