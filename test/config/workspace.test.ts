import { expect, test } from "vitest";
import { readMixFile } from "../../src/config/mix-file";
import { decode, encode } from "../../src/files/read";
import { Workspace } from "../../src/config/workspace";
import { sandbox } from "../support/sandbox";

test("a workspace names the files that its answer depends on", () => {
  const box = sandbox({
    "mix.exs": "",
    ".formatter.exs": 'elem(Code.eval_file("style.exs"), 0)',
    "style.exs": "[line_length: 60, import_deps: [:absent]]",
  });
  const workspace = new Workspace({ cwd: box.root });
  expect(workspace.fileAt("lib/a.heex")).toMatchObject({
    language: "template",
    settings: {
      root: box.root,
      options: { lineLength: 60 },
      missing: [{ kind: "dependency", name: "absent" }],
    },
  });
  const names = [
    ".formatter.exs",
    "style.exs",
    "lib/.formatter.exs",
    "deps/absent/.formatter.exs",
    "mix.lock",
    ".tool-versions",
    "mise.toml",
  ];
  expect([...workspace.sources]).toEqual(expect.arrayContaining(names.map(box.path)));
});

test("mix.exs is read for its facts", () => {
  const box = sandbox({
    "mix.exs": `defmodule Shop.MixProject do
      @elixir "~> 1.15"
      def project, do: [app: :shop, version: "1.0.0", elixir: @elixir, deps: deps(), docs: [path: "x"]]
      defp deps do
        [{:plug, "~> 1.0", only: :test}, {:core, path: "../core"}, {:edge, github: "a/b"}]
      end
    end`,
  });
  expect(readMixFile(box.root)).toEqual({
    app: "shop",
    version: "1.0.0",
    elixir: "~> 1.15",
    lockfile: null,
    knowsDependencies: true,
    depsPath: null,
    appsPath: null,
    dependencies: [
      { name: "plug", requirement: "~> 1.0", path: null, subfolder: "", overrides: false },
      {
        name: "core",
        requirement: null,
        path: box.path("../core"),
        subfolder: "",
        overrides: false,
      },
      { name: "edge", requirement: null, path: null, subfolder: "", overrides: false },
    ],
  });
  expect(readMixFile(box.home)).toBe(null);
});

test.each(["UTF-8", "UTF-8 with a byte-order mark", "UTF-16LE", "UTF-16BE"])(
  "%s can be written back",
  (encoding) => {
    expect(decode(encode("é😀\r\n", encoding))).toMatchObject({ text: "é😀\r\n", encoding });
  },
);
