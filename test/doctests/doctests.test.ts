import { describe, expect, test } from "vitest";
import { formatterFor } from "../../src/languages/index";
import { sandbox } from "../support/sandbox";
import { CASES, inDoc } from "./cases";

async function settle(text, options = {}) {
  const file = {
    path: "a.ex",
    language: "elixir",
    settings: { options: { doctests: true, ...options } },
  };
  return (await formatterFor(text, file)).settle(text);
}

test.each(CASES)("$name", async ({ before, after, lineLength }) => {
  expect(await settle(before, { lineLength })).toEqual({ text: after, left: [] });
  expect(await settle(after, { lineLength })).toEqual({ text: after, left: [] });
});

describe("where the plugin would change a value", () => {
  test.each([
    ["an exception over two lines", "  iex> f()\n  ** (Error) one\n  two\n"],
    ["an exception that ends in a space", "iex> f()\n** (Error) one \n"],
    ["a string over two lines", '  iex> f()\n  "one\n  two"\n'],
  ])("%s stays as it is", async (_what, example) => {
    expect(await settle(inDoc(example))).toEqual({ text: inDoc(example), left: [] });
  });
});

test.each([
  ["code that does not parse", "iex> 1\n...> + (\n", 4, /example .* does not parse/],
  ["a result that does not parse", "iex> 1\n[1, ...\n", 4, /result .* does not parse/],
  ["a result before a fence", "```\niex> 1\n[1,2]\n```\n", 5, /put a blank line/],
  ["code that parses only without escapes", 'iex> f("\\\\"",1)\n', 3, /with ~S/],
  ["a string that would gain a space", 'iex> "a\n...>b"\n', 3, /change what it tests/],
  [
    "code that an escape hides in a comment",
    "iex> [1,2] # a\\n...> |> f()\n",
    3,
    /change what it tests/,
  ],
  [
    "a result that would gain a blank line",
    "iex> 1\nif a do 1 end\n2\n",
    4,
    /result .* change what/,
  ],
])("%s is left with a note", async (_what, example, line, message) => {
  const text = inDoc(example);
  expect(await settle(text)).toEqual({
    text,
    left: [{ line, column: 3, message: expect.stringMatching(message) }],
  });
});

test("a note has the line of the text that was given, though examples above it grow", async () => {
  const { left } = await settle(inDoc("iex> if a do 1 end\n\niex> (\n"));
  expect(left.map(({ line }) => line)).toEqual([5]);
});

test("a doc between exfmt:off and exfmt:on is left", async () => {
  const text = '# exfmt:off\n@doc """\niex> 1+1\n"""\n# exfmt:on\n';
  expect((await settle(text)).text).toBe(text);
});

test("a file with CRLF is formatted as one with LF", async () => {
  const { text } = await settle(inDoc("iex> 1+1\n2\n").replaceAll("\n", "\r\n"));
  expect(text).toBe(inDoc("iex> 1 + 1\n2\n"));
});

test("a template in an example is laid out where templates are", async () => {
  const { text } = await settle(inDoc('iex> ~H"<br   />"\n'), { heex: true });
  expect(text).toBe(inDoc('iex> ~H"<br />"\n'));
});

test.each([
  ["plugins: [DoctestFormatter]", "1 + 1"],
  ["exfmt: [doctests: true]", "1 + 1"],
  ["line_length: 98", "1+1"],
])("with %s, a .ex file gets %s and a script is left", (key, code) => {
  const untidy = inDoc("iex> 1+1\n");
  const box = sandbox({ ".formatter.exs": `[${key}]\n`, "a.exs": untidy, "b.exs": untidy });
  // The script's entry in the cache must not answer for the same text in a .ex file.
  box.exfmt("check");
  box.write({ "a.ex": untidy });
  expect(box.exfmt("format --strict").status).toBe(0);
  expect([box.read("a.ex"), box.read("a.exs")]).toEqual([inDoc(`iex> ${code}\n`), untidy]);
});
