import { describe, expect, onTestFinished, test, vi } from "vitest";
import { oldestElixir } from "../../src/config/oldest-elixir";
import { sandbox } from "../support/sandbox";
import { hex, lockFile, mixFile, settingsOf } from "./settings-of";

const exporting = (name) =>
  `own = [${name}: 1]\n[locals_without_parens: [private: 1], export: [locals_without_parens: own]]`;

/** The names that `import_deps: [name]` brings into the project in `app/`, or `null` if unknown. */
function importsOf(files, name = "dsl", cwd = "app") {
  const { options, missing } = settingsOf(
    { [`${cwd}/.formatter.exs`]: `[import_deps: [:${name}]]`, ...files },
    { cwd },
  );
  expect(missing).toEqual(options.keepParenlessCalls ? [{ kind: "dependency", name }] : []);
  return options.keepParenlessCalls ? null : options.localsWithoutParens.map((it) => it.join("/"));
}

function stubEnv(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

const deps = (list, rest) => ({ "app/mix.exs": mixFile(`deps: ${list}`, rest) });
const GIT = '{:git, "https://example.com/dsl.git", "0a", [sparse: "a/b"]}';

describe("a dependency is found where Mix has it", () => {
  test.each([
    ["in deps/", "app/deps/dsl", {}],
    ["by path:", "dsl", deps('[{:dsl, "~> 1.0", path: Path.join(@up, "dsl")}]')],
    ["by in_umbrella:", "dsl", deps("[{:dsl, in_umbrella: true}]")],
    ["by deps_path:", "kept/dsl", { "app/mix.exs": mixFile('deps_path: "../kept"') }],
    ["by sparse:", "app/deps/dsl/a/b", deps('[{:dsl, github: "a/b", sparse: "a/b"}]')],
    ["by subdir:", "app/deps/dsl/a/b", deps('[{:dsl, git: "x", subdir: "a/b"}]')],
    ["by both", "app/deps/dsl/a/b", deps('[{:dsl, git: "x", subdir: "b", sparse: "a"}]')],
    ["by sparse: in the lock", "app/deps/dsl/a/b", { "app/mix.lock": lockFile({ dsl: GIT }) }],
    [
      "through another dependency by path",
      "base/dsl",
      {
        ...deps('[{:base, path: "../base"}]'),
        "base/mix.exs": mixFile('deps: [{:dsl, path: "dsl"}]'),
      },
    ],
    [
      "in deps/, where the project overrides another's path",
      "app/deps/dsl",
      {
        ...deps('[{:base, path: "../base"}, {:dsl, "~> 1.0", override: true}]'),
        "base/mix.exs": mixFile('deps: [{:dsl, path: "../dsl"}]'),
      },
    ],
    [
      "by path:, whatever an old lock says",
      "dsl",
      {
        ...deps('[{:dsl, path: "../dsl"}]'),
        "app/mix.lock": lockFile({ dsl: hex("dsl", "1.0.0") }),
      },
    ],
    [
      "in the branch that Mix takes",
      "app/deps/dsl",
      deps(
        "[dsl(Mix.env())]",
        'defp dsl(:local), do: {:dsl, path: "../dsl"}; defp dsl(_), do: {:dsl, "~> 1.0"}',
      ),
    ],
    [
      "in deps/, where the branch is unknown",
      "app/deps/dsl",
      deps('[if(Mod.local?(), do: {:dsl, path: "../dsl"}, else: {:dsl, "~> 1.0"})]'),
    ],
  ])("%s", (_, folder, files) => {
    const decoys = ["dsl", "app/deps/dsl"].map((it) => [
      `${it}/.formatter.exs`,
      exporting("wrong"),
    ]);
    const right = { [`${folder}/.formatter.exs`]: exporting("right") };
    expect(importsOf({ ...Object.fromEntries(decoys), ...right, ...files })).toEqual(["right/1"]);
  });

  test("by a variable of the environment", () => {
    const files = {
      ...deps('[if(p = System.get_env("DSL"), do: {:dsl, path: p}, else: {:dsl, "~> 1.0"})]'),
      "dsl/.formatter.exs": exporting("local"),
      "app/cache/dsl/.formatter.exs": exporting("cached"),
    };
    expect(importsOf(files)).toBe(null);
    stubEnv("MIX_DEPS_PATH", "cache");
    expect(importsOf(files)).toEqual(["cached/1"]);
    stubEnv("DSL", "../dsl");
    expect(importsOf(files)).toEqual(["local/1"]);
  });

  test("by a path in a list that cannot be evaluated, unless the lock has it", () => {
    const files = {
      ...deps('[{:dsl, path: "../dsl"}] ++ Mod.more()'),
      "dsl/.formatter.exs": exporting("local"),
    };
    expect(importsOf(files)).toEqual(["local/1"]);
    expect(importsOf({ ...files, "app/mix.lock": lockFile({ dsl: GIT }) })).toBe(null);
  });

  test("and exports nothing if it has no configuration", () => {
    expect(importsOf({ "app/deps/dsl/mix.exs": "" })).toEqual([]);
  });

  test("but not in a checkout that lacks its subfolder", () => {
    const files = { ...deps('[{:dsl, git: "x", sparse: "a"}]'), "app/deps/dsl/README.md": "" };
    expect(importsOf(files)).toBe(null);
  });
});

describe("in an umbrella", () => {
  const UMBRELLA = {
    "app/mix.exs": mixFile('apps_path: "apps"'),
    "app/apps/web/mix.exs": mixFile('elixir: "~> 1.17", deps: [{:dsl, path: "../../../dsl"}]'),
    "app/apps/core/mix.exs": mixFile('elixir: "~> 1.15"'),
    "app/apps/plain/mix.exs": mixFile(),
    "app/deps/shared/.formatter.exs": exporting("shared"),
    "dsl/.formatter.exs": exporting("local"),
  };

  test("an app sees the shared deps/", () => {
    expect(importsOf(UMBRELLA, "shared", "app/apps/core")).toEqual(["shared/1"]);
  });

  test("the top sees its apps' dependencies by path", () => {
    expect(importsOf(UMBRELLA)).toEqual(["local/1"]);
  });

  test("one app's override holds for the others", () => {
    const files = {
      ...UMBRELLA,
      "app/apps/core/mix.exs": mixFile('deps: [{:dsl, "~> 1.0"}, {:plain, in_umbrella: true}]'),
      "app/apps/web/mix.exs": mixFile('deps: [{:dsl, path: "../../../dsl", override: true}]'),
    };
    expect(importsOf(files)).toEqual(["local/1"]);
  });

  test("the top gets its apps' oldest Elixir", () => {
    const box = sandbox(UMBRELLA);
    const folders = ["app", "app/apps/web", "app/apps/plain", "dsl"].map(box.path);
    expect(folders.map((it) => oldestElixir(it))).toEqual(["1.15", "1.17", "1.15", undefined]);
  });
});

describe("in a bare checkout, the shipped exports", () => {
  const locked = (name, entry, files = {}) =>
    importsOf({ "app/mix.lock": lockFile({ [name]: entry }), ...files }, name);

  test("are those of the locked version", () => {
    expect(locked("phoenix", hex("phoenix", "1.7.21"))).toContain("slot/2");
    expect(locked("phoenix", hex("phoenix", "1.7.21"))).not.toContain("assert_patch/1");
    expect(locked("phoenix", hex("phoenix", "1.8.0"))).toContain("assert_patch/1");
    expect(locked("absinthe", hex("absinthe", "1.6.7"))).toContain("directive/1");
    expect(locked("absinthe", hex("absinthe", "1.6.8"))).not.toContain("directive/1");
    expect(locked("stream_data", hex("stream_data", "1.1.1"))).toContain("all/*");
    expect(locked("phoenix_live_view", hex("phoenix_live_view", "1.1.24"))).toEqual([]);
  });

  test.each([
    ["a newer version", hex("phoenix", "1.99.0")],
    ["an older version", hex("phoenix", "1.3.0")],
    ["a fork on Hex", hex("my_phoenix", "1.7.21")],
    ["a private repository", hex("phoenix", "1.7.21", "hexpm:acme")],
    ["git", GIT],
  ])("are not used for %s", (_, entry) => {
    expect(locked("phoenix", entry)).toBe(null);
  });

  test("give way to the dependency itself, and to a path that is not there", () => {
    const entry = hex("phoenix", "1.7.21");
    const fetched = { "app/deps/phoenix/.formatter.exs": exporting("own") };
    expect(locked("phoenix", entry, fetched)).toEqual(["own/1"]);
    expect(locked("phoenix", entry, deps('[{:phoenix, path: "../phoenix"}]'))).toBe(null);
  });
});
