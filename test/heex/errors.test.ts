import { describe, expect, test } from "vitest";
import { formatSource } from "../../src/formatter/format";
import { sigilFormatter } from "../../src/heex/format";
import { ElixirSyntaxError, format, formatHeex } from "../../src/index";

function errorFrom(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(ElixirSyntaxError);
    return error;
  }
  throw new Error("nothing was thrown");
}

test.each([
  ["<div>\n  <p>", 2, 3, "this `<p>` needs `</p>`"],
  ["<div>\n</p>", 2, 1, "does not match what is open"],
  ["a</p>", 1, 2, "has nothing to close"],
  ["<br></br>", 1, 5, "takes no closing tag"],
  ["<p></p >", 1, 7, "expected `>`"],
  ["a < b", 1, 4, "&lt;"],
  ["<.>", 1, 2, "a component's name"],
  ["<.a><:inner_block /></.a>", 1, 6, "cannot be called"],
  ["<p><:a /></p>", 1, 4, "directly inside a component"],
  ["<p a=b>", 1, 6, "value must be"],
  ["<p a}>", 1, 5, "cannot hold `}`"],
  ["<p =>", 1, 4, "expected an attribute"],
  ['<p a="<%= b %>">', 1, 7, "EEx cannot stand inside"],
  ["<p\n a", 2, 3, "ends inside a tag"],
  ["<!DOCTYPE a", 1, 12, "ends inside a doctype"],
  ["a\n {b", 2, 2, "never closed"],
  ["a <!-- b", 1, 3, "needs `-->`"],
  ["<%= a", 1, 1, "needs `%>`"],
  ["<%!-- a %>", 1, 1, "needs `--%>`"],
  ["\n<%= if a do %>", 2, 1, "needs `<% end %>`"],
  ["<%= if a do %><p><% end %>", 1, 15, "needs `</p>`"],
  ["<%= if a do %><!-- <% end %> -->", 1, 15, "must end in the EEx block"],
  ["a <% end %>", 1, 6, "nothing to close"],
  ["<p>\n  😀 {f(a]}</p>", 2, 7, "needs `)`"],
  ["<p a={\n  1 +} />", 2, 5, "expected"],
  ["<%=\n\n  f( %>", 3, 4, "never closed"],
])("%j is refused at %i:%i", (source, line, column, message) => {
  const error = errorFrom(() => formatHeex(source));
  expect([error.line, error.column]).toEqual([line, column]);
  expect(error.message).toContain(message);
});

describe("in a sigil, the place is in the file", () => {
  const asCommand = (source) => formatSource(source, { formatSigil: sigilFormatter({}) });

  test.each([
    ['def a do\n    ~H"""\n    <p>\n\n      {f(]}\n    </p>\n    """\nend', 5, 9],
    ['x\r\n  ~H"""\r\n  <p>\r\n </b>\r\n  """', 4, 2],
    ['x = ~H"<p a=\\"b\\"></b>"', 1, 19],
  ])("%j", (source, line, column) => {
    const error = errorFrom(() => asCommand(source));
    expect([error.line, error.column]).toEqual([line, column]);
  });

  test("and so is the related place", () => {
    const source = '\n  ~H"""\n  <p>\n  </b>\n  """';
    const { related } = errorFrom(() => asCommand(source));
    expect(related).toMatchObject({ line: 3, column: 3, offset: source.indexOf("<p>") });
  });

  test("but the library's format counts from the sigil, as LiveView does", () => {
    const error = errorFrom(() => format('x\n  ~H"""\n  <p>\n  </b>\n  """', { heex: true }));
    expect(error).toMatchObject({ line: 2, column: 1, related: { line: 4, column: 3 } });
  });
});

describe("depth", () => {
  const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);

  test.each([
    ["<div>", "</div>"],
    ["<%= if a do %>", "<% end %>"],
  ])("%s may nest 256 deep, and no more", (open, close) => {
    expect(formatHeex(nested(open, "\ncore", close, 256))).toContain(`\n${" ".repeat(512)}core\n`);
    const error = errorFrom(() => formatHeex(nested(open, "core", close, 20_000)));
    expect(error.message).toContain("more than 256 levels");
    expect(error.offset).toBe(open.length * 256);
  });

  test("deep code around and inside a deep template never overflows the stack", () => {
    const template = nested("<div>", `{${nested("f(", "1", ")", 490)}}`, "</div>", 256);
    const source = nested("f(", `~H"${template}"`, ")", 490);
    let outcome;
    try {
      outcome = format(source, { heex: true });
    } catch (error) {
      outcome = error.message;
    }
    // How much fits depends on how far Node has optimised the formatter.
    expect(outcome).toMatch(/^f\(|nested too deep for exfmt/);
  });

  test("a long template is not a deep one", () => {
    const source = "<p>a</p>\n".repeat(20_000);
    expect(formatHeex(source)).toBe(source);
  });
});
