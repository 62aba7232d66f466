// `--mix`, with a real Elixir and a plugin that is compiled as part of the project.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { connect } from "../lsp/client";
import { TIDY, UNTIDY, sandbox } from "../support/sandbox";

const MIX = spawnSync("sh", ["-c", "command -v mix"], { encoding: "utf8" }).stdout.trim();
if (!MIX) console.warn("There is no `mix` on the PATH, so the tests of --mix are skipped.");

const PLUGIN = `defmodule Shout do
  def features(_), do: [extensions: [".ex", ".txt"]]

  def format(text, options) do
    if text =~ "refuse" <> "d", do: raise("no such thing")

    cond do
      options[:extension] == ".txt" -> String.upcase(text)
      text =~ "brea" <> "ks" -> "("
      true -> "#{Code.format_string!(String.replace(text, ":qui" <> "et", ":loud"), options)}\\n"
    end
  end
end
`;

const PROJECT = {
  "mix.exs": `defmodule P.MixProject do
  use Mix.Project
  def project, do: [app: :p, version: "0.1.0", elixirc_paths: ["plugin"]]
end
`,
  "plugin/shout.ex": PLUGIN,
  "config/runtime.exs": 'raise "a secret is missing"\n',
  ".gitignore": "_build\n",
  ".formatter.exs": '[plugins: [Shout], inputs: "lib/*", subdirectories: ["plain", "narrow"]]\n',
  "plain/.formatter.exs": '[inputs: "*.ex"]\n',
  "narrow/.formatter.exs": '[plugins: [Shout], inputs: "*.ex", line_length: 10]\n',
};

/** A project whose `mix` counts its runs. */
function project(files) {
  const box = sandbox({ ...PROJECT, ...files });
  const [bin, log] = [join(box.home, "bin"), join(box.home, "runs")];
  fs.mkdirSync(bin);
  fs.writeFileSync(log, "");
  fs.writeFileSync(join(bin, "mix"), `#!/bin/sh\necho >>"${log}"\nexec "${MIX}" "$@"\n`, {
    mode: 0o755,
  });
  const env = { PATH: bin + delimiter + process.env.PATH };
  return {
    ...box,
    exfmt: (args, options) => box.exfmt(args, { env, ...options }),
    runs: () => fs.readFileSync(log, "utf8").length,
  };
}

describe.runIf(MIX)("with Elixir", () => {
  test("one run does the plugin's files, each under its own configuration", () => {
    const box = project({
      "lib/a.ex": "x  = :quiet\n",
      "lib/note.txt": "hello\n",
      "narrow/b.ex": "[:quiet, :other]\n",
      "plain/c.ex": "x  = :quiet\n",
    });
    const check = box.exfmt("check --mix --strict");
    expect([check.status, box.runs(), box.read("lib/a.ex")]).toEqual([1, 1, "x  = :quiet\n"]);
    expect(check.stdout).toContain("-x  = :quiet\n+x = :loud\n");
    expect(check.stderr).toBe("4 of 4 files would be reformatted.\n");

    expect(box.exfmt("format --mix").status).toBe(0);
    expect(["lib/a.ex", "lib/note.txt", "narrow/b.ex", "plain/c.ex"].map(box.read)).toEqual([
      "x = :loud\n",
      "HELLO\n",
      "[\n  :loud,\n  :other\n]\n",
      "x = :quiet\n",
    ]);
    expect(box.spawn("mix", ["format", "--check-formatted"]).status).toBe(0);
    expect([box.exfmt("check --mix plain").status, box.runs()]).toEqual([0, 2]);
  });

  test("without the flag nothing runs, and the cache of such a run hides nothing", () => {
    const box = project({ "lib/a.ex": "x = :quiet\n", "lib/b.ex": TIDY });
    const { status, stderr } = box.exfmt("check");
    expect([status, box.runs(), stderr]).toEqual([0, 0, expect.stringContaining("--mix")]);
    const report = JSON.parse(box.exfmt("check --mix --reporter json").stdout);
    expect(report.changes.map(({ path }) => path)).toEqual(["lib/a.ex"]);
  });

  test("a file that fails is named and left, and the others are done", () => {
    const files = { "lib/a.ex": "\n[1)", "lib/b.ex": ":refused\n", "lib/c.ex": ":breaks\n" };
    const box = project({ ...files, "lib/d.ex": UNTIDY });
    const { status, stderr } = box.exfmt("format --mix");
    expect(status).toBe(2);
    expect(stderr).toMatch(/a\.ex:2:1: error[^]*b\.ex: .*no such thing[^]*c\.ex: .*does not parse/);
    expect(Object.keys(files).map(box.read)).toEqual(Object.values(files));
    expect(box.read("lib/d.ex")).toBe(TIDY);
  });

  test("a file whose meaning mix format would change is left, with the place and the cause", () => {
    const harmed = "x  = 1\n(a not in b) + 1\n";
    const files = { "lib/a.ex": harmed, "lib/b.ex": `# exfmt:off\n${harmed}` };
    const box = project({ ...files, "lib/c.ex": UNTIDY });
    const { status, stderr } = box.exfmt("format --mix");
    expect(status).toBe(2);
    expect(stderr).toMatch(/a\.ex:2:1: error: .*harm[^]*`a not in b \+ 1`[^]*b\.ex:3:1: error/);
    expect(Object.keys(files).map(box.read)).toEqual(Object.values(files));
    expect(box.read("lib/c.ex")).toBe(TIDY);
  });

  test("a failure of mix is told once", () => {
    const box = project({ "plugin/shout.ex": "", "lib/a.ex": UNTIDY, "lib/b.ex": UNTIDY });
    const { status, stderr } = box.exfmt("format --mix");
    expect([status, box.read("lib/a.ex")]).toEqual([2, UNTIDY]);
    expect(stderr).toMatch(/^exfmt: error: mix failed: .*plugin Shout cannot be found\n$/);
  });

  test("standard input goes through it, after the safe codemods", () => {
    const box = project({
      ".formatter.exs": '[plugins: [Shout], exfmt: [codemods: ["Logger.warn"]]]',
    });
    const input = "Logger.warn  :quiet\n";
    const { stdout } = box.exfmt("format --mix --stdin-filename lib/new.ex -", { input });
    expect(stdout).toBe("Logger.warning(:loud)\n");
  });

  test("the hook formats what is staged, and keeps what is not", () => {
    const box = project({ "lib/a.ex": "if a do :quiet end\n" });
    box.git("init -q");
    expect(box.exfmt("hook install --mix").status).toBe(0);
    box.git("add .");
    box.write({ "lib/a.ex": "if a do :quiet end\nunstaged  :quiet\n" });
    box.git("commit -qm first");
    expect(box.git("show HEAD:lib/a.ex")).toBe("if a do\n  :loud\nend\n");
    expect(box.read("lib/a.ex")).toBe("if a do :quiet end\nunstaged  :quiet\n");
  });

  test("the language server formats an unsaved buffer with it", async () => {
    const { open } = await connect(PROJECT, { flags: ["--mix"] });
    expect(await open("lib/a.ex", "x  = :quiet\n").formatted()).toBe("x = :loud\n");
    expect(await open("plain/a.ex", "x  = :quiet\n").formatted()).toBe("x = :quiet\n");
    await expect(open("lib/b.ex", "(a not in b) + 1\n").formatted()).rejects.toThrow(
      /^1:1: .*harm/,
    );
  });
});

test("without mix, --mix says so and does the other files", () => {
  const box = sandbox({ ...PROJECT, "lib/a.ex": UNTIDY, "plain/b.ex": UNTIDY });
  const { status, stderr } = box.exfmt("format --mix", { env: { PATH: "" } });
  expect([status, stderr]).toEqual([2, expect.stringContaining("no `mix` on the PATH")]);
  expect([box.read("lib/a.ex"), box.read("plain/b.ex")]).toEqual([UNTIDY, TIDY]);
});
