import { describe, expect, test } from "vitest";
import { formatTemplate, sigilFormatter, sigilSettler } from "../../src/heex/index";
import { ElixirSyntaxError, format, formatHeex } from "../../src/index";

describe("sigils", () => {
  const heredoc = 'def a do\n  ~H"""\n  <ul><li>{ b }</li></ul>\n  """\nend\n';

  test("are formatted only with heex", () => {
    expect(format(heredoc)).toBe(heredoc);
    expect(format(heredoc, { heex: true })).toBe(
      'def a do\n  ~H"""\n  <ul>\n    <li>{b}</li>\n  </ul>\n  """\nend\n',
    );
  });

  test("on one line get no final newline", () => {
    expect(format('~H"<p> { a } </p>"', { heex: true })).toBe('~H"<p>{a}</p>"\n');
  });

  test.each(['~H"<p> a"noformat\n', '~S"<p> a </p>"\n'])("%j is left alone", (source) => {
    expect(format(source, { heex: true })).toBe(source);
  });

  test("inside a template's code are formatted in a file, but not in a sigil", () => {
    const options = { formatSigil: sigilFormatter({}) };
    expect(formatTemplate("{~H|<p> a </p>|}", options)).toBe("{~H|<p>a</p>|}\n");
    expect(format('~H"{~H|<p> a </p>|}"', { heex: true })).toBe('~H"{~H|<p> a </p>|}"\n');
  });
});

test("inlineMatcher takes regular expressions, and a global one keeps no state", () => {
  const source = "<.tag> a </.tag>\n<.tag> a </.tag>\n<.tags> a </.tags>\n";
  expect(formatHeex(source, { inlineMatcher: [/tag$/g] })).toBe(
    "<.tag> a </.tag>\n<.tag> a </.tag>\n<.tags>a</.tags>\n",
  );
});

test("text after </style> on its line is copied whole", () => {
  expect(formatHeex("<style>a</style><pre>bc</pre>")).toBe("<style>\n  a\n</style><pre>bc</pre>\n");
});

// The answers are those of these releases of LiveView, compiled and run on these Elixirs.
describe("on an older Elixir", () => {
  const on = (elixirStyle, source, options = {}) =>
    formatHeex(source, { elixirStyle, liveViewStyle: "1.1.33", ...options });

  test("an empty template stays empty in releases that otherwise give it a newline", () => {
    const empty = (elixirStyle, liveViewStyle) => on(elixirStyle, "\n", { liveViewStyle });
    expect(empty("1.18", "1.0.17")).toBe("");
    expect(empty("1.19", "1.0.17")).toBe("\n");
  });

  test("a line is filled only if what follows the body fits too", () => {
    const source = "<b><%= if @a do %>b<% end %>\n<br> <br></b><i>one two</i>";
    const options = { lineLength: 20, liveViewStyle: "1.2.10" };
    const lastLines = (elixirStyle) => on(elixirStyle, source, options).split("<% end %>\n")[1];
    expect(lastLines("1.18")).toBe("<br />\n<br /></b><i>one two</i>\n");
    expect(lastLines("1.19")).toBe("<br /> <br /></b><i>one two</i>\n");
  });

  test("a charlist is left to the formatter's own migration", () => {
    const options = { normalizeCharlistsAsSigils: false };
    expect(on("1.17", "{'a'}", options)).toBe("{'a'}\n");
    expect(on("1.18", "{'a'}", options)).toBe('{~c"a"}\n');
  });

  test("the values of do keywords are respelled", () => {
    expect(on("1.17", "{if a, do: c[[b: 1]]}")).toBe("{if a, do: c[b: 1]}\n");
    expect(on("1.18", "{if a, do: c[[b: 1]]}")).toBe("{if a, do: c[[b: 1]]}\n");
  });
});

test("a heredoc is vouched for only if it is formatted, valid and needs no note", () => {
  const { isSettledHeredoc } = sigilSettler({});
  const contents = ["<p>a</p>\n", "<p> a</p>\n", "<p>\n", "<%# a %>\n"];
  expect(contents.map(isSettledHeredoc)).toEqual([true, false, false, false]);
});

test("code is laid out again when the caller changes its options", () => {
  const options = {};
  expect(formatHeex("{field f, :a}", options)).toBe("{field(f, :a)}\n");
  options.localsWithoutParens = [["field", 2]];
  expect(formatHeex("{field f, :a}", options)).toBe("{field f, :a}\n");
});

test.each(["{do}", "{@end}", "{not}", "{when.a}", "<p a={fn} />"])(
  "%s is no plain name",
  (source) => {
    expect(() => formatHeex(source)).toThrow(ElixirSyntaxError);
  },
);
