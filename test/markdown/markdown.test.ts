import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { formatterFor } from "../../src/languages/index";
import { repository } from "../hook/support";
import { sandbox } from "../support/sandbox";
import { CASES, block } from "./cases";

const PLUGIN = { fencesIn: [".md", ".markdown"] };
const [UNTIDY, TIDY] = [block("1+1\n"), block("1 + 1\n")];

async function settle(text, options = { fencesIn: [".md"] }, language = "markdown") {
  return (await formatterFor(text, { language, settings: { options } })).settle(text);
}

test.each(CASES)("$name", async ({ before, after, lineLength }) => {
  expect(await settle(before, { ...PLUGIN, lineLength })).toEqual({ text: after, left: [] });
  expect(await settle(after, { ...PLUGIN, lineLength })).toEqual({ text: after, left: [] });
});

test.each([
  ["in a quote", (code) => `> Note\n> \`\`\`elixir\n> ${code}\n>\n> a\n> \`\`\`\n`],
  ["on the line of a list's marker", (code) => `1. \`\`\`elixir\n   ${code}\n   \`\`\`\n`],
  ["with CRLF", (code) => `a\r\n\`\`\`elixir\r\n${code}\r\n\`\`\`\r\nb\n`],
  ["with a string over two lines", (code) => `  \`\`\`elixir\n  ${code}\n\n  "a\n  b"\n  \`\`\`\n`],
  ["closed by a longer fence", (code) => `\`\`\`elixir\n${code}\n\`\`\`\`\n`],
  ["after any label", (code) => block("", "sh-session") + block(`${code}\n`)],
  ["with an example in a doc", (code) => block(`@doc """\niex> 1+1\n"""\n${code}\n`)],
])("beyond the plugin, a block %s is formatted", async (_what, around) => {
  expect(await settle(around("1+1"))).toEqual({ text: around("1 + 1"), left: [] });
});

test.each([
  ["does not parse", block("a\nb = )\n"), 6],
  ["iex> prompts", block("iex> 1+1\n2\n"), 4],
  ["lone CR", UNTIDY.replaceAll("\n", "\r"), 4],
  ["never closed", "```elixir\n1+1\n", 4],
  ["come to close it", block('    """\n    ```\n    """\n'), 4],
])("a note says: %s", async (message, text, line) => {
  expect(await settle(UNTIDY + text)).toEqual({
    text: TIDY + text,
    left: [{ line, column: 1, message: expect.stringContaining(message) }],
  });
});

test("the plugin formats ~M sigils too", async () => {
  const sigil = (text) => `~M"""\n${text}"""\n`;
  expect((await settle(sigil(UNTIDY), PLUGIN, "elixir")).text).toBe(sigil(TIDY));
  expect((await settle(sigil(UNTIDY), undefined, "elixir")).text).toBe(sigil(UNTIDY));
});

describe("which files", () => {
  const FILES = { "a.md": UNTIDY, "b.livemd": UNTIDY, "c.markdown": UNTIDY, "docs/d.md": UNTIDY };
  const configured = (key) => ({ ".formatter.exs": `[inputs: ["*.*"], ${key}]\n` });
  const ON = configured("exfmt: [markdown: true]");
  const picked = (box, words) =>
    JSON.parse(box.exfmt(`${words} --reporter json`).stdout).changes.map(({ path }) => path);

  test.each([
    ["plugins: [MarkdownCodeBlockFormatter]", ["a.md", "c.markdown"], ["docs/d.md"]],
    ["exfmt: [markdown: true]", ["a.md", "b.livemd"], ["docs/d.md"]],
    ["line_length: 98", [], []],
  ])("with %s", (key, listed, inFolder) => {
    const repo = repository(configured(key));
    repo.stage(FILES);
    for (const words of [
      "check",
      "check --staged",
      "check --since main",
      `check --force-exclude ${Object.keys(FILES).join(" ")}`,
    ]) {
      expect(picked(repo, words)).toEqual(listed);
    }
    expect(picked(repo, "check docs")).toEqual(inFolder);
  });

  test("the hook formats a commit of Markdown alone", () => {
    const repo = repository(ON);
    repo.exfmt("hook install");
    repo.stage({ "a.md": UNTIDY });
    expect([repo.commit().status, repo.committed("a.md"), repo.read("a.md")]).toEqual([
      0,
      TIDY,
      TIDY,
    ]);
  });

  test("search and the codemods pass over it", () => {
    const box = sandbox({ ...ON, "a.md": block("f(1)\n"), "b.ex": "f(2)\n" });
    expect(box.exfmt("search --count f($x)")).toEqual({ status: 0, stdout: "1\n", stderr: "" });
    expect(picked(box, "rewrite f($x) g($x) .")).toEqual(["b.ex"]);
  });

  test("a file that is named is left with a note, unless the project formats it", () => {
    const { status, stderr } = sandbox({ "a.md": UNTIDY }).exfmt("check a.md");
    expect([status, stderr]).toEqual([0, expect.stringContaining("does not format Markdown")]);
  });

  test("a broken configuration is an error, except to a hook", () => {
    const box = sandbox({ ".formatter.exs": "[", "a.md": UNTIDY });
    const statuses = ["check *.md", "check --force-exclude a.md"].map(
      (words) => box.exfmt(words).status,
    );
    expect(statuses).toEqual([2, 0]);
  });

  test("a file with a note is not cached, so the note comes every time", () => {
    const box = sandbox({ ...ON, "a.md": block("(\n"), "b.md": TIDY });
    expect([box.exfmt("check").status, box.exfmt("check --strict").status]).toEqual([0, 2]);
  });

  test.each(["utf8", "utf16le"])("a file in %s keeps its byte-order mark", (encoding) => {
    const box = sandbox({ ...ON, "a.md": Buffer.from(`\ufeff${UNTIDY}`, encoding) });
    expect(box.exfmt("format").stderr).toBe("1 of 2 files reformatted.\n");
    expect(fs.readFileSync(box.path("a.md"), encoding)).toBe(`\ufeff${TIDY}`);
    expect(box.exfmt("check").status).toBe(0);
  });
});

test("a block with mixed line ends is left, with a note", async () => {
  const text = '```elixir\r\nf  "a\nb"\r\n```\r\n';
  expect(await settle(text)).toMatchObject({
    text,
    left: [{ line: 1, message: expect.stringContaining("CRLF") }],
  });
});
