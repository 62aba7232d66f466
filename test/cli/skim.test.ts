import { join } from "node:path";
import { expect, test } from "vitest";
import { faultyExecutable } from "../support/faulty";
import { sandbox } from "../support/sandbox";

test("deeply nested bodies with one blank line missing are formatted", () => {
  const margin = (depth) => "  ".repeat(depth + 2);
  const depths = Array.from({ length: 30 }, (_, depth) => depth);
  const text = (blank) =>
    "case a do\n  <<b::8*2>> ->\n" +
    depths.map((depth) => `${margin(depth)}if a do\n`).join("") +
    `${margin(30)}a = 1\n`.repeat(300) +
    `${blank}${margin(30)}if b do\n${margin(31)}c\n${margin(30)}end\n` +
    depths.map((depth) => `${margin(29 - depth)}end\n`).join("") +
    "end\n";
  const box = sandbox({ "a.ex": text("") });
  expect(box.exfmt("format a.ex").status).toBe(0);
  expect(box.read("a.ex")).toBe(text("\n"));
});

test("a name that is too long is an error inside an interpolation too", () => {
  const box = sandbox({ "a.ex": `"#{${"a".repeat(256)}}"\n` });
  const { status, stderr } = box.exfmt("check a.ex");
  expect([status, stderr]).toEqual([2, expect.stringContaining("longer than 255 characters")]);
});

test("a formatter's fault in an edited statement never reaches the file", async () => {
  const tidy = "first = call(one, two)\nsecond = call(one, two)\n\n";
  const files = { "code.ex": `${tidy}x  = 1\n`, "comment.ex": `${tidy}x  = 3 # old\n` };
  const box = sandbox(files);
  const executable = await faultyExecutable(join(box.home, "faulty.cjs"), {
    "formatter/format.ts": `import { formatParsed as real } from "real";
      export const formatParsed = (...args) => real(...args).replace("= 1", "= 2").replace("old", "new");`,
  });
  box.spawn(process.execPath, [executable, "format", "--no-cache"]);
  expect(box.read("code.ex")).toMatch(/x += 1\n$/);
  expect(box.read("comment.ex")).toContain("# old");
});

test("a project that sets every option still has its formatted code skimmed", async () => {
  const box = sandbox({
    ".formatter.exs": `[
      inputs: ["*.ex"], line_length: 300, locals_without_parens: [plug: 1], import_deps: [:absent],
      plugins: [Phoenix.LiveView.HTMLFormatter], heex_line_length: 80, inline_matcher: ["a"],
      migrate_eex_to_curly_interpolation: false, force_do_end_blocks: true, migrate_unless: true,
      normalize_charlists_as_sigils: false, normalize_bitstring_modifiers: false,
      exfmt: [elixir_style: "1.17", live_view_style: "1.1", doctests: true, markdown: true]
    ]`,
    "tidy.ex": "defmodule A do\n  plug :a\n\n  def f(a) do\n    a |> g()\n  end\nend\n",
    "untidy.ex": "x  = 1\n",
  });
  const executable = await faultyExecutable(join(box.home, "faulty.cjs"), {
    "formatter/format.ts":
      "export const formatParsed = () => process.exit(9), toDocument = formatParsed;",
  });
  const check = (name) =>
    box.spawn(process.execPath, [executable, "check", "--migrate", name]).status;
  expect([check("tidy.ex"), check("untidy.ex")]).toEqual([0, 9]);
});
