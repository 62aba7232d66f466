/** The widths and layouts here are those that the real plugins gave. */
import { describe, expect, test } from "vitest";
import { formatterFor } from "../../src/languages/index";
import { hex, lockFile, settingsOf } from "./settings-of";

const listing = (plugins, rest = "") => ({ ".formatter.exs": `[plugins: [${plugins}], ${rest}]` });
const widthOf = (files, file) => settingsOf(files, { file }).options.lineLength ?? 98;

test.each([
  ["Styler", "", "a.ex", 122],
  ["Styler", "line_length: 80", "a.ex", 80],
  ["Styler, MarkdownCodeBlockFormatter", "", "a.md", 98],
  ["Styler, Spark.Formatter", "", "a.ex", 98],
  ["Spark.Formatter, Styler", "", "a.ex", 122],
  ["Styler, DoctestFormatter", "", "a.ex", 98],
  ["Styler, DoctestFormatter", "", "a.exs", 122],
  ["Styler, Recode.FormatterPlugin", "", "a.ex", 122],
  ["Some.Other", "", "a.ex", 98],
])("with %s and %j, %s is %i wide", (plugins, rest, file, width) => {
  expect(widthOf(listing(plugins, rest), file)).toBe(width);
});

test("templates and doctests do not get Styler's width", () => {
  const files = listing("Phoenix.LiveView.HTMLFormatter, DoctestFormatter, Styler");
  expect(settingsOf(files)).toMatchObject({
    options: { lineLength: 122, heexLineLength: 98, doctestLineLength: 98, doctests: true },
    missing: [{ kind: "plugin", name: "Styler" }],
  });
});

test("a plugin that exfmt stands in for is missing only if the exfmt: key turns it off", () => {
  const plugins = "DoctestFormatter, MarkdownCodeBlockFormatter";
  expect(settingsOf(listing(plugins, "exfmt: [markdown: true]"))).toMatchObject({
    options: { doctests: true, fencesIn: [".md", ".livemd", ".markdown"] },
    missing: [],
  });
  const { options, missing } = settingsOf(listing(plugins, "exfmt: [doctests: false]"));
  expect([options.doctests, missing]).toEqual([
    undefined,
    [{ kind: "plugin", name: "DoctestFormatter" }],
  ]);
});

test("FreedomFormatter is refused, or with --mix left to mix", () => {
  const files = listing("FreedomFormatter");
  expect(() => settingsOf(files)).toThrow(/^\.formatter\.exs:1:11: .*only with --mix/);
  expect(settingsOf(files, { mix: true }).missing).toMatchObject([{ kind: "configuration" }]);
});

describe("Quokka's width", () => {
  const CHECK = "Credo.Check.Readability.MaxLineLength";
  const limit = (width) => `[{${CHECK}, max_length: ${width}}]`;
  const credo = (checks, name = ".credo.exs") => ({
    [name]: `%{configs: [%{name: "default", files: Mod.files(), checks: ${checks}}]}`,
  });
  const OLD = { "mix.lock": lockFile({ quokka: hex("quokka", "2.1.0") }) };
  const EXCLUDED = 'quokka: [files: %{excluded: ["a."]}]';

  test.each([
    ["", {}, 98],
    ["line_length: 125", {}, 125],
    ["line_length: 125", credo("[]"), 125],
    ["", credo(limit(110)), 110],
    ["", credo(limit(110), "config/.credo.exs"), 110],
    ["line_length: 80", credo(`%{enabled: ${limit(70)}}`), 70],
    ["line_length: 80", credo(limit(110)), 80],
    ["", credo(`%{enabled: [{${CHECK}, []}, {Other, Mod.call()}]}`), 98],
    ["", credo(`%{extra: ${limit(110)}}`), 98],
    ["", credo(`%{enabled: ${limit(110)}, disabled: [{${CHECK}, []}]}`), 110],
    ["line_length: 80", { ...credo(limit(110)), ...OLD }, 110],
    [EXCLUDED, credo(limit(110)), 98],
    [
      "",
      credo(
        'get_in(elem(Code.eval_file("deps/credo/.credo.exs"), 0), [:configs, Access.at(0), :checks])',
      ),
      120,
    ],
  ])("with %j and %j is %i", (rest, files, width) => {
    expect(widthOf({ ...listing("Quokka", rest), ...files })).toBe(width);
  });

  test("is not guessed", () => {
    const files = { ...listing("Quokka"), ...credo(limit("Mod.call()")) };
    expect(() => settingsOf(files)).toThrow(
      ".credo.exs: exfmt cannot evaluate the max_length (Quokka takes",
    );
  });

  test("does not apply to a file that an old Quokka leaves unformatted", () => {
    expect(settingsOf({ ...listing("Quokka", EXCLUDED), ...OLD }).options.leavesCode).toBe(true);
  });
});

describe("plain layout", () => {
  async function format(text, plugins, rest = "") {
    const settings = settingsOf(listing(plugins, `line_length: 40, ${rest}`));
    return (await formatterFor(text, { language: "elixir", settings })).settle(text);
  }

  const HEAD =
    "defp handle(\n       the_first_argument,\n       the_second_argument\n     ), do: :ok\n";
  const TUPLE = '{:ex_doc, "~> 0.21", only: :docs,\n runtime: false}\n';

  test.each([
    ["Styler", "", [HEAD, TUPLE, "\n", ""], []],
    ["Quokka", "", [HEAD, TUPLE, "\n"], []],
    ["Quokka", "quokka: [only: [:pipes]]", [TUPLE], [HEAD]],
    ["Quokka", "quokka: [exclude: [:defs]]", [TUPLE], [HEAD]],
    ["DoctestFormatter", "", [TUPLE, "\n"], [HEAD]],
    ["Spark.Formatter", "", ["\n"], [HEAD, TUPLE]],
    ["", "", [], [HEAD, TUPLE, "\n"]],
  ])("under %j with %j", async (plugins, rest, kept, changed) => {
    for (const text of kept) expect((await format(text, plugins, rest)).text).toBe(text);
    for (const text of changed) expect((await format(text, plugins, rest)).text).not.toBe(text);
  });

  test("stays the plugin's while the rest of the file is formatted", async () => {
    const { text } = await format(`x  =  1\n\n${HEAD}\n${TUPLE}`, "Styler");
    expect(text).toBe(`x = 1\n\n${HEAD}\n${TUPLE}`);
  });

  test.each([
    "def f(\n      # why\n      a,\n      b\n    ),\n    do: a\n",
    "# exfmt:off\ndef f(a,\n  b), do:   {1, 2,   c: 3}\n# exfmt:on\n",
  ])("moves no comment, and keeps to exfmt:off, in %j", async (code) => {
    expect((await format(`x  =  1\n\n${code}`, "Styler")).text).toBe(`x = 1\n\n${code}`);
  });

  test("formats a template after do:", async () => {
    const plugins = "Phoenix.LiveView.HTMLFormatter, Styler";
    const { text } = await format('def f(a),\n  do: ~H"""\n  <p>{ @a }</p>\n  """\n', plugins);
    expect(text).toContain("<p>{@a}</p>");
  });
});

test("the keys of LiveView's plugin are needed only where it is listed", () => {
  const configured = (plugins) =>
    settingsOf({ ".formatter.exs": `[plugins: [${plugins}], heex_line_length: Team.width()]` });
  expect(configured("").missing).toEqual([]);
  expect(() => configured("Phoenix.LiveView.HTMLFormatter")).toThrow(/Team\.width/);
});
