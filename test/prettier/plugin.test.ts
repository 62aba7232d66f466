import { fileURLToPath } from "node:url";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { TIDY, UNTIDY, sandbox } from "../support/sandbox";

const fromRoot = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const PLUGIN = fromRoot("dist/prettier.mjs");
const PRETTIER = fromRoot("node_modules/prettier/bin/prettier.cjs");

const CONFIGURATION = `[
  plugins: [Phoenix.LiveView.HTMLFormatter],
  locals_without_parens: [plug: 1],
  subdirectories: ["narrow"]
]
`;
const HEREDOC = 'x  = """\nspaces  \n\ntab\t\n"""';
const WIDE = `[${"element, ".repeat(9)}element]`;

function project(files) {
  const box = sandbox({
    ".formatter.exs": CONFIGURATION,
    "narrow/.formatter.exs": "[line_length: 8]\n",
    ...files,
  });
  return {
    ...box,
    prettier: (...args) => box.spawn(process.execPath, [PRETTIER, "--plugin", PLUGIN, ...args]),
    format: (name, text, options) =>
      prettier.format(text, { filepath: box.path(name), plugins: [PLUGIN], ...options }),
  };
}

test("Prettier writes the bytes that the command line does", () => {
  const files = {
    "a.ex": `plug  :a\nrun  :b\n\n${HEREDOC}\n${WIDE}`,
    "b.exs": '"😀"  <>  "a  \r\n  b"\r\n',
    "blank.ex": " \n\n",
    "sigil.ex": '~H"""\n<p  >{ @a }</p>\n"""\n',
    "page.html.heex": "<pre>a  \n b</pre>\n<p  >{ @a }</p>",
    "narrow/c.ex": "[one, two]\n",
    "narrow/kept.heex": "<p  >a</p>  \n\n  ",
  };
  const [ours, theirs] = [project(files), project(files)];
  expect(ours.exfmt("format .").status).toBe(0);
  expect(theirs.prettier("--write", "--print-width=20", "--use-tabs", ".").status).toBe(0);
  for (const name of Object.keys(files)) expect(theirs.read(name), name).toBe(ours.read(name));
  expect(theirs.read("a.ex")).toBe(
    `plug :a\nrun(:b)\n\n${HEREDOC.replace("  =", " =")}\n\n${WIDE}\n`,
  );
  expect(theirs.prettier("--check", ".").status).toBe(0);
});

test("the examples of a script's docs are left, as on the command line", async () => {
  const box = project({ ".formatter.exs": "[exfmt: [doctests: true]]\n" });
  const doc = (code) => `@doc """\niex> ${code}\n"""\n`;
  expect(await box.format("a.ex", doc("1+1"))).toBe(doc("1 + 1"));
  expect(await box.format("a.exs", doc("1+1"))).toBe(doc("1+1"));
});

test("an error says where it is", async () => {
  const box = project({ "a.ex": "a\n1 2\n" });
  const { status, stderr } = box.prettier("a.ex");
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/SyntaxError: .*\(2:3\)[^]*> 2 \| 1 2/),
  ]);
  box.write({ ".formatter.exs": "[line_length: :wide]" });
  await expect(box.format("a.ex", TIDY)).rejects.toThrow(".formatter.exs:1:15: line_length:");
});

test("an editor's calls work: with no file, with a cursor, and after a change of options", async () => {
  const plugins = [PLUGIN];
  expect(await prettier.format(UNTIDY, { parser: "elixir", plugins })).toBe(TIDY);
  expect(
    await prettier.formatWithCursor(UNTIDY, { parser: "elixir", plugins, cursorOffset: 7 }),
  ).toMatchObject({ formatted: TIDY, cursorOffset: 5 });
  const box = project({});
  expect(await box.format("a.ex", "plug :a")).toBe("plug :a\n");
  box.write({ ".formatter.exs": "[]" });
  expect(await box.format("a.ex", "plug :a")).toBe("plug(:a)\n");
});

describe("a Markdown fence", () => {
  const fence = (code, language = "elixir") => `\`\`\`${language}\n${code}\n\`\`\`\n`;

  test("has its project's options and width, not Markdown's", async () => {
    const { format } = project({});
    expect(await format("a.md", fence(`plug  :a\n${WIDE}`))).toBe(fence(`plug :a\n${WIDE}`));
    expect(await format("narrow/a.md", fence("[one, two]"))).toBe(fence("[\n  one,\n  two\n]"));
    expect(await format("a.md", fence("<p  >a</p>", "heex"))).toBe(fence("<p>a</p>", "heex"));
  });

  test.each([
    ["at the top", (text) => text],
    ["in a list", (text) => `- item\n\n${text.replace(/^(?=.)/gm, "  ")}`],
    ["in a quotation", (text) => text.replace(/^(?=.)/gm, "> ").replace(/^(?=\n)/gm, ">")],
  ])("keeps a heredoc's trailing spaces %s", async (_place, nested) => {
    expect(await project({}).format("a.md", nested(fence(HEREDOC)))).toBe(
      nested(fence(HEREDOC.replace("  =", " ="))),
    );
  });

  test.each(["def  half(", "iex> 1+1\n2", "iex(1)> f  :a"])(
    "is left as it is for %j",
    async (code) => {
      expect(await project({}).format("a.md", fence(code))).toBe(fence(code));
    },
  );
});

test("a range is refused, so that a check of one cannot pass by mistake", () => {
  const box = project({ "a.ex": `${UNTIDY}${UNTIDY}` });
  for (const flag of ["--range-start=8", "--range-end=8"]) {
    const { status, stderr } = box.prettier("--check", flag, "a.ex");
    expect([status, stderr]).toEqual([2, expect.stringContaining("whole files only")]);
  }
});

test.each([
  ["requirePragma", "a.ex", UNTIDY, UNTIDY],
  ["requirePragma", "a.ex", `${UNTIDY}# @format\n`, `${UNTIDY}# @format\n`],
  ["requirePragma", "a.ex", `# Shop\n# @prettier\n${UNTIDY}`, `# Shop\n# @prettier\n${TIDY}`],
  ["requirePragma", "a.heex", "<br  />\n", "<br  />\n"],
  ["requirePragma", "a.heex", "<%!-- @format --%>\n<br  />\n", "<%!-- @format --%>\n<br />\n"],
  ["checkIgnorePragma", "a.ex", `# @noformat\n${UNTIDY}`, `# @noformat\n${UNTIDY}`],
  ["checkIgnorePragma", "a.ex", UNTIDY, TIDY],
  ["insertPragma", "a.exs", `#!/bin/elixir\n${UNTIDY}`, `#!/bin/elixir\n# @format\n\n${TIDY}`],
  ["insertPragma", "a.ex", `# @format\n${UNTIDY}`, `# @format\n${TIDY}`],
  ["insertPragma", "a.heex", "<br  />\n", "<%!-- @format --%>\n<br />\n"],
])("%s on %s with %j", async (option, name, before, after) => {
  expect(await project({}).format(name, before, { [option]: true })).toBe(after);
});
