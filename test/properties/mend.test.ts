import { expect, test, vi } from "vitest";
import { formatSource, toDocument } from "../../src/formatter/format";
import { sigilSettler } from "../../src/heex/index";
import { settleInBatches } from "../../src/skim/batches";
import { settleChanges } from "../../src/skim/settle";
import { settleCode } from "../../src/verify/settle-code";
import { PROPERTIES } from "./check.mjs";
import { nudged } from "./nudges.mjs";
import { nestedProgram, program, seededRandom } from "./programs.mjs";
import { mends } from "./shortcuts.mjs";
import { workDone } from "../../src/parser/parse";

vi.mock("../../src/formatter/format", { spy: true });

function tally(property, generate, runs) {
  const random = seededRandom(1);
  const outcomes = Array.from({ length: runs }, () =>
    PROPERTIES[property](generate(random), random),
  );
  return (outcome) => outcomes.filter((each) => each === outcome).length;
}

test("formatting only the edited statements gives what formatting everything gives", () => {
  expect(tally("mend", nestedProgram, 80)("mended")).toBeGreaterThan(40);
});

test("so does formatting a long body in batches", () => {
  expect(tally("batches", nestedProgram, 300)("batched")).toBeGreaterThan(30);
});

test.each(["f do # c\na\nb\nc\nd\nend\n", "f do\na\nb\nc\nd end # c\n"])(
  "the body of %j, which shares a line with a comment outside it, is not cut",
  (source) => {
    expect(settleInBatches(source, {}, undefined, 2)).toBe(null);
    expect(settleInBatches("f do\na\nb\nc\nd\nend\n", {}, undefined, 2)).toBe(
      "f do\n  a\n  b\n  c\n  d\nend\n",
    );
  },
);

test("a file too large to be formatted at once never comes to the formatter whole", () => {
  const module = (line) => `defmodule A do\n${`${line} "${"a".repeat(70)}"\n`.repeat(6500)}end\n`;
  toDocument.mockClear();
  expect(settleChanges(module("def f,do:"), {})).toBe(module("  def f, do:"));
  const sizes = toDocument.mock.calls.map(([{ start, end }]) => end - start);
  expect(Math.max(...sizes)).toBeLessThan(50_000);
  expect(sizes.length).toBeGreaterThan(10);
});

test.each(["\t", "    ", ""])("a file that is indented by %j is read only as a whole", (step) => {
  const module = (by) =>
    `defmodule A do\n${`${by}def f do\n${by}${by}g(1,2)\n${by}end\n\n`.repeat(3)}${by}h()\nend\n`;
  const [source, formatted] = [module(step), module("  ").replaceAll(",", ", ")];
  const before = workDone.characters;
  expect(settleChanges(source, {})).toBe(formatted);
  expect(workDone.characters - before).toBe(source.length + formatted.length);
});

test("texts with the same tokens have the same tree", () => {
  expect(tally("tokens", program, 400)("same")).toBeGreaterThan(200);
});

const definition = (name) => `
  # Says hello.
  @spec ${name}(map) :: :ok
  def ${name}(user) do
    case user do
      %{name: name} ->
        name
        |> greet()

      _ ->
        :ok
    end
  end
`;
const NAMES = Array.from({ length: 21 }, (_, index) => `f${index}`);
const MODULE = `defmodule Greeter do\n  use Base\n${NAMES.map(definition).join("")}end\n`;

test("whichever line is indented wrongly, the formatter sees little but its function", () => {
  const lines = MODULE.split("\n");
  const first = lines.indexOf("  @spec f10(map) :: :ok") - 2;
  for (let index = first; index < first + 13; index++) {
    for (const line of [
      ` ${lines[index]}`,
      `  ${lines[index]}`,
      lines[index].slice(2),
      lines[index].trim(),
    ]) {
      const edited = lines.with(index, line).join("\n");
      const before = workDone.characters;
      expect(settleChanges(edited, {})).toBe(MODULE);
      expect(workDone.characters - before, line).toBeLessThan(MODULE.length / 3);
    }
  }
});

test("of a statement that is not formatted, nothing else is parsed", () => {
  const edited = MODULE.replace("  use Base", "  use  Base");
  const before = workDone.characters;
  expect(settleChanges(edited, {})).toBe(MODULE);
  expect(workDone.characters - before).toBe("  use  Base\n".length + "  use Base\n".length);
});

test.each([
  ["gets longer", `a\n  b =  if c do d end\n  e`],
  ["gets shorter", `a\n  Mod.f((\n    -> []\n  ))\n  b`],
  ["has a comment below it", `a =~ (\n    b\n  )\n  # c\n\n  d`],
  ["has a comment at its end", `a\n  b  =  1 # c\n  d`],
  ["goes on from the line above", `a\n     .b\n  c`],
  ["ends in a newline as a character", `a  = ?\n  + 1`],
  ["is in a body that is read twice", `f a,\n    fn ->\n      b  = 1\n    end`],
])("a statement that %s is mended as the plain path does", (_, body) => {
  expect(mends(`def f do\n  ${body}\nend\n`, {})).toBe(true);
});

const FILLER = "first = call(one, two)\nsecond = call(one, two)";

test.each([
  [
    "a heredoc that looks like code",
    `x  = """ \nif a do\n  ${FILLER.replace("\n", "\n  ")}\nend\n"""\n`,
  ],
  [
    "a statement that the next line continues",
    `if a do\n  ${FILLER.replace("\n", "\n  ")}\n|> b()\nend\n`,
  ],
  ["statements in parentheses", `a\n(\nb\n)\n(\n${FILLER}\n)\n`],
  [
    "a body that is found twice",
    `x  = 1\n# c\nif a do\n  b\nend\n\n if c do\n  ${FILLER.replace("\n", "\n  ")}\nend\n`,
  ],
  ["a newline as a character", `f  ?\n\nif a do\n  ${FILLER.replace("\n", "\n  ")}\nend\n`],
  ["a body that moves", `x = if a do\n  ${FILLER.replace("\n", "\n  ")}\nend\n`],
  [
    "a comment that lets a tuple hang",
    "x  = {a, fn ->\n  b(one, two)\n  # c\n  d(one, two)\nend}\n",
  ],
  ["an attribute that asks for no blank line", `${FILLER}\n@a 1\nif a do  b end\n`],
  ["a name like a placeholder", `${FILLER}\n\nx  = 1\n_0run0\n`],
  ["line ends of CRLF", `${FILLER}\n\nx  = 1\n`.replaceAll("\n", "\r\n")],
  ["no newline at the end", FILLER],
])("%s is mended as the plain path does", (_, source) => {
  expect(mends(source, {})).toBe(true);
});

test("in older styles, an attribute outside all blocks is laid out with the statement after it", () => {
  const options = { elixirStyle: "1.18" };
  const attribute = "@a {(\n      f()\n      :ok\n    ), fn -> f() end}\n";
  for (const source of [attribute, attribute.replace("@a ", "@a  ")]) {
    expect(mends(`${source}a\n|> f(one, two, three)\n`, options)).toBe(true);
  }
});

test("a file with templates is mended as the plain path does", () => {
  const options = { heex: true };
  const page = (name) =>
    `  def ${name}(assigns) do\n    ~H"""\n    <div>\n      <p class={@a}>{@b}</p>\n\n      <pre>\n      é \\" </pre>\n    </div>\n    """\n  end\n`;
  const random = seededRandom(1);
  const tidy = `defmodule Page do\n${["a", "b", "c"].map(page).join("\n")}end\n`;
  let mended = 0;
  for (let run = 0; run < 300; run++) {
    const source = run === 0 ? tidy : nudged(tidy, random);
    const text = settleChanges(source, {}, sigilSettler(options));
    if (text === null) continue;
    expect(settleCode(source, options, { sigils: sigilSettler(options) })).toEqual({
      text,
      left: [],
    });
    mended++;
  }
  expect(mended).toBeGreaterThan(150);
});

test("a file's own `unless` is not migrated, although its definition needs no formatting", () => {
  const source = "defmacro unless(a, b) do\n  other(a, b)\nend\n\nunless  a, do: b\n";
  expect(settleChanges(source, { migrate: true })).toBe(formatSource(source, {}));
});

test.each([
  ["a syntax error", `${FILLER}\n\nx = )\n`],
  ["a piece that needs a note", `${FILLER}\n\n(a not in b) + 1\n`],
  ["a last line that ends in CR", `${FILLER}\n\na\r`],
  ["a region that is switched off", `${FILLER}\n\n# exfmt:off\nx  = 1\n`],
  [
    "code nested too deeply",
    `${"f(".repeat(490)}fn ->\n  ${"g(".repeat(20)}${")".repeat(20)}\nend${")".repeat(490)}\n`,
  ],
])("%s is left to the plain path", (_, source) => {
  expect(settleChanges(source, {})).toBe(null);
});
