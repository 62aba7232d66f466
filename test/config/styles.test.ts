import { describe, expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { hex, lockFile, mixFile, settingsOf } from "./settings-of";

describe("Elixir's version", () => {
  const styleOf = (files, options) =>
    settingsOf(
      { "app/mix.exs": mixFile('elixir: "~> 1.15"'), ...files },
      { cwd: "app", ...options },
    ).options.elixirStyle;

  test.each([
    [".tool-versions", "erlang 27.3\nelixir 1.18.4-otp-27\n", "1.18.4"],
    [".tool-versions", "# elixir 1.15.0\r\nelixir   v1.17.3 1.16.0 # old\r\n", "1.17.3"],
    [".tool-versions", "elixir-ls 0.2.0\nelixir 1.19-otp-28", "1.19"],
    [".tool-versions", "elixir ref:v1.19.0-rc.1", "1.19.0-rc.1"],
    [".tool-versions", "elixir main-otp-28", undefined],
    [".tool-versions", "nodejs 20.1.0", undefined],
    ["mise.toml", '[env]\nelixir = "1.15"\n[tools]\nelixir = "1.17.3-otp-27" # pin', "1.17.3"],
    [".mise.toml", "[tools]\n'core:elixir' = { os = ['linux'], version = '1.16' }", "1.16"],
    ["mise/config.toml", '[tools]\nelixir = [\n  # first\n  "prefix:1.18",\n  "1.15",\n]', "1.18"],
    [".config/mise.toml", '[tools.elixir]\nversion = "1.18.1"', "1.18.1"],
    [".config/mise/config.toml", 'tools.elixir = "1.18.1"', "1.18.1"],
    ["mise.toml", '[tools]\nelixir = "latest"', undefined],
    ["mise.toml", '[tools]\nelixir-ls = "0.2"\n[tasks.a]\nelixir = "1.15"', undefined],
  ])("from %s with %j", (name, text, version) => {
    expect(styleOf({ [name]: text })).toBe(version);
  });

  test("the flag wins, then the key, then the nearest file that names Elixir", () => {
    const files = { ".tool-versions": "elixir 1.15.8", "app/.tool-versions": "nodejs 20.1.0" };
    expect(styleOf(files)).toBe("1.15.8");
    files["app/mise.toml"] = '[tools]\nelixir = "1.16"';
    expect(styleOf(files)).toBe("1.16");
    files["app/.formatter.exs"] = '[exfmt: [elixir_style: "1.17"]]';
    expect(styleOf(files)).toBe("1.17");
    expect(styleOf(files, { elixirStyle: "1.18" })).toBe("1.18");
  });

  test("the search stops at the top of the repository", () => {
    expect(styleOf({ ".tool-versions": "elixir 1.15.8", "app/.git/HEAD": "" })).toBe(undefined);
  });

  test("is what System.version/0 gives", () => {
    const files = {
      ".tool-versions": "elixir 1.17.3",
      ".formatter.exs":
        '[line_length: if(Version.match?(System.version(), ">= 1.18.0"), do: 1, else: 2)]',
    };
    expect(settingsOf(files).options.lineLength).toBe(2);
  });
});

describe("LiveView's version", () => {
  const NAME = "phoenix_live_view";
  const PLUGIN = { ".formatter.exs": "[plugins: [Phoenix.LiveView.HTMLFormatter]]" };
  const OLD = hex(NAME, "0.20.17");
  const git = (options) => `{:git, "https://example.com/lv.git", "0a", [${options}]}`;
  const asking = (entry) => ({ "mix.exs": mixFile(`deps: [{:${NAME}, ${entry}}]`) });
  const SOURCE = 'defmodule L do\n  @version "0.20.3"\n  def project, do: [version: @version]\nend';

  test.each([
    ["nothing", {}, undefined],
    ["the lock", { "mix.lock": lockFile({ [NAME]: OLD }), ...asking('">= 0.0.0"') }, "0.20.17"],
    [
      "the lock, after a package whose name ends the same",
      { "mix.lock": lockFile({ [`my_${NAME}`]: hex(`my_${NAME}`, "1.2.0"), [NAME]: OLD }) },
      "0.20.17",
    ],
    [
      "a lock with two entries on a line",
      { "mix.lock": lockFile({ a: `${hex("a", "1.0.0")}, "${NAME}": ${OLD}` }) },
      "0.20.17",
    ],
    [
      "the requirement, where the lock is of a newer release that it rules out",
      { "mix.lock": lockFile({ [NAME]: hex(NAME, "1.1.0") }), ...asking('"~> 0.20.1"') },
      "0.20.17",
    ],
    [
      "a lock that was laid out anew",
      { "mix.lock": `%{\n  # "${NAME}": ${hex(NAME, "1.2.0")},\n  ${NAME}:\n    ${OLD}\n}` },
      "0.20.17",
    ],
    [
      "the lockfile: option",
      { "mix.exs": mixFile('lockfile: "a/b.lock"'), "a/b.lock": lockFile({ [NAME]: OLD }) },
      "0.20.17",
    ],
    [
      "deps/, for a git entry",
      { "mix.lock": lockFile({ [NAME]: git("") }), [`deps/${NAME}/mix.exs`]: SOURCE },
      "0.20.3",
    ],
    ["a git entry's tag", { "mix.lock": lockFile({ [NAME]: git('tag: "v1.0.2"') }) }, "1.0.2"],
    [
      "a path, whatever an old lock says",
      {
        ...asking('path: "lv"'),
        "lv/mix.exs": SOURCE,
        "mix.lock": lockFile({ [NAME]: hex(NAME, "1.2.0") }),
      },
      "0.20.3",
    ],
    ["~> 0.20.2", asking('"~> 0.20.2"'), "0.20.17"],
    ["~> 1.0.0", asking('"~> 1.0.0"'), "1.0.19"],
    ["~> 1.0", asking('"~> 1.0"'), "1.2.10"],
    ["an exact requirement", asking('"1.1.3"'), "1.1.3"],
    ["a requirement that spans 1.0", asking('"~> 0.20 or ~> 1.0"'), "0.20.17"],
    ["a requirement that allows a candidate of 1.0", asking('"~> 1.0.0-rc.1"'), "1.0.0-rc.1"],
    [
      "the requirement, where the lock has a conflict",
      { ...asking('"~> 0.20.2"'), "mix.lock": `%{\n<<<<<<< HEAD\n  "${NAME}": ${OLD},\n}` },
      "0.20.17",
    ],
    [
      "the requirement of an umbrella's app",
      {
        "mix.exs": mixFile('apps_path: "apps"'),
        "apps/web/mix.exs": asking('"~> 0.20.2"')["mix.exs"],
      },
      "0.20.17",
    ],
  ])("from %s", (_, files, version) => {
    const { options, missing } = settingsOf({ ...PLUGIN, ...files });
    expect([options.liveViewStyle, missing]).toEqual([version, []]);
  });

  test.each([
    asking('github: "a/b"'),
    { "mix.exs": mixFile(`deps: [Mod.dep(:${NAME}, "~> 0.20")]`) },
  ])("where it is used but unknown, nothing is migrated and a note says so", (files) => {
    expect(settingsOf({ ...PLUGIN, ...files })).toMatchObject({
      options: { heex: true, migrateEexToCurlyInterpolation: false },
      missing: [{ kind: "style", name: expect.stringContaining("live_view_style") }],
    });
  });

  test("without the plugin it is there for codemods, and is never a shortfall", () => {
    const { options, missing } = settingsOf({
      "mix.lock": lockFile({ [NAME]: hex(NAME, "0.18.3") }),
    });
    expect([options.liveViewStyle, options.heex, missing]).toEqual(["0.20.17", undefined, []]);
  });
});

test("a version outside the table gets the nearest style and a note, which --strict makes an error", () => {
  const box = sandbox({ ".tool-versions": "elixir 1.14.5", "a.ex": "x = 1\n" });
  const { status, stderr } = box.exfmt("check --verbose");
  expect(status).toBe(0);
  expect(stderr).toContain("does not have the layout of Elixir 1.14.5, so it gives that of 1.15.8");
  expect(stderr).toContain("the layout is that of Elixir 1.15.8, as .tool-versions has 1.14.5");
  expect(box.exfmt("check --strict").status).toBe(2);
});

test("the command line and the codemods keep to a project on LiveView 0.20", () => {
  const box = sandbox({
    ".formatter.exs": '[plugins: [Phoenix.LiveView.HTMLFormatter], inputs: "*.heex"]',
    "mix.exs": mixFile('deps: [{:phoenix_live_view, "~> 0.20.2"}]'),
    "a.heex": "<p><%=  old(@name) %> {old(text)}</p>\n",
  });
  expect(box.exfmt("format --strict").status).toBe(0);
  expect(box.exfmt(["rewrite", "old($x)", "new($x)"]).status).toBe(0);
  expect(box.read("a.heex")).toBe("<p><%= new(@name) %> {old(text)}</p>\n");
});
