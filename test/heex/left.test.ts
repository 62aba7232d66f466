import { expect, test } from "vitest";
import { settleTemplate } from "../../src/heex/index";
import { formatHeex } from "../../src/index";
import { sandbox } from "../support/sandbox";

const CONFIG = '[inputs: "*.{ex,heex}", plugins: [Phoenix.LiveView.HTMLFormatter]]';

/** A name, a piece that must stay as written, the column of its note, and words from that note. */
const PIECES = [
  ["never-settles", "<button> Save <%= if @a do %>now<% end %></button>", 1, "on every run"],
  ["legacy-comment", "<%# note %>", 1, "Write `<%!-- ... --%>`"],
  ["legacy-comment-in-script", "<script>a <%# note %></script>", 1, "drops a comment"],
  ["plain-braces", "<p phx-no-curly-interpolation><%= @a %></p>", 31, "plain text here"],
  ["loose-brace", '<%= "}" <> @a <> "{" %>', 1, "move the end of `{...}`"],
  ["final-backslash", "{?\\\\ }", 1, "move the end of `{...}`"],
  ["plural", "item<%= if @n > 1 do %>s<% end %>", 5, "add a space"],
  ["loop", "<%= for c <- @letters do %>{c}<% end %>", 1, "add a space"],
  ["comment-between-outputs", "{@a}<!-- and -->{@b}", 5, "add a space"],
  ["space-inside-a-tag", "a<b> {@c}</b>", 2, "remove a space"],
  ["pre-wrap", '<p class="whitespace-pre-wrap"> {@a}</p>', 1, "style shows white space"],
  ["no-break-space", "<td>\u00a0</td>", 5, "&nbsp;"],
  ["template-literal", "<script>a = `b\nc`</script>", 1, "a text that spans lines"],
  ["quoted-eex", "<script><%%= a %></script>", 1, "`<%%` into `<%`"],
  ["reference", '<p title={"&amp;"}></p>', 4, "decode the `&`"],
  ["escape", '<p title={"a\\nb"}></p>', 4, "mean something else"],
  ["joined-tags", "<%= with 1 <- @a do %>b<% else %><% c -> %>d<% end %>", 1, "together"],
  ["counted-void", "<i phx-no-curly-interpolation><br></i>\n{ a }<br />", 31, "`/>`"],
  ["code", "{(@a not in @b) + 1}", 1, "what its code means"],
];

const page = (piece, first, last) => `${first}\n${piece}\n${last}\n`;
const untidy = (piece) => page(piece, "<h1   id='a'>Hi</h1>", '<hr   id="b" />');
const tidy = (piece) => page(piece, '<h1 id="a">Hi</h1>', '<hr id="b" />');
const inSigil = (spacing, template) =>
  `def a do\n  b =${spacing}~H"""\n${template.replace(/^(?=.)/gm, "  ")}  """\nend\n`;

const files = (make) => Object.fromEntries(PIECES.flatMap(make));
const notesOn = (name, { stderr }) => stderr.split("\n").filter((line) => line.startsWith(name));

test("the command leaves each piece, formats the rest, and says the same on a second run", () => {
  const box = sandbox({
    ".formatter.exs": CONFIG,
    ...files(([name, piece]) => [
      [`${name}.heex`, untidy(piece)],
      [`${name}.ex`, inSigil("   ", untidy(piece))],
    ]),
  });
  const first = box.exfmt("format");
  expect(first.status).toBe(0);
  expect(first.stderr).not.toContain("bug");
  const second = box.exfmt("check");
  expect(second.status).toBe(0);
  for (const [name, piece, column, words] of PIECES) {
    expect(box.read(`${name}.heex`)).toBe(tidy(piece));
    expect(box.read(`${name}.ex`)).toBe(inSigil(" ", tidy(piece)));
    for (const [file, place] of [
      [`${name}.heex:`, `2:${column}:`],
      [`${name}.ex:`, `4:${column + 2}:`],
    ]) {
      expect(notesOn(file, first)).toEqual([expect.stringContaining(file + place)]);
      expect(notesOn(file, first)[0]).toContain(words);
      expect(notesOn(file, second)).toEqual(notesOn(file, first));
    }
  }
  expect(box.exfmt("check --strict").status).toBe(2);
});

const lines = ({ left }) => left.map(({ line }) => line);

test("only the smallest piece is left, and a note has the line of the text that was given", () => {
  const source =
    '\r\n\r\n<ul><li   a={ 1 } b={"&lt;"}>{ @n } item<%= if @n>1 do %>s<% end %></li></ul>';
  const settled = settleTemplate(source, {});
  expect(settled.text).toBe(
    '<ul>\n  <li a={1} b={"&lt;"}>{@n} item<%= if @n>1 do %>s<% end %></li>\n</ul>\n',
  );
  expect(lines(settled)).toEqual([3, 3]);
});

test("a syntax error in a piece that is left is still an error", () => {
  expect(() => settleTemplate("<p phx-no-curly-interpolation><%= 1 + %></p>", {})).toThrow(
    expect.objectContaining({ name: "ElixirSyntaxError" }),
  );
});

test("bad code that only a later pass lays out is an error at its own place", () => {
  expect(() => settleTemplate("\n<b>{1 +}</b><!-- a -->", {})).toThrow(
    expect.objectContaining({ name: "ElixirSyntaxError", line: 2 }),
  );
});

test.each([
  ["0.20.14", "<% if @a do %>b<% end %>\n", "would make it print"],
  ["0.20.17", '<p a={"b\\"c"}></p>\n', "mean something else"],
  ["1.1.33", "<p>a</b>\n", "another name"],
  ["1.1.33", "<b>a</b><img />\n", "add a space"],
])("LiveView %s would harm %j, which is left", (liveViewStyle, text, words) => {
  expect(settleTemplate(text, { liveViewStyle })).toEqual({
    text,
    left: [expect.objectContaining({ line: 1, message: expect.stringContaining(words) })],
  });
});

test.each([
  ["around a block's body", "<p><%= if @a do %>b<% else %>c<% end %></p>"],
  ["where there is a space already", "a <%= if @b do %>c<% end %> d"],
  ["between the blocks of a loop", "<%= for a <- @b do %><li>{a}</li><% end %>"],
  ["in a flex container", '<p class="flex"><%= for a <- @b do %><b>{a}</b><% end %></p>'],
  ["inside a button", "a<button><%= if @b do %>c<% end %></button>"],
  ["before the clauses of a case", "a<%= case @b do %><% 1 -> %> c <% end %>d"],
  [
    "in a script with one-line literals",
    "<script>a(`b${c({d: `e`})}`)\nf(/`/, '`') // `\ng()</script>",
  ],
  ["in a literal's code", "<script>a = `${b(\nc)}`</script>"],
  ["with an `&` that starts no reference", '<a href={"/?a=1&copy=2&debug"} title={"R&D"}></a>'],
  ["with a reference in a component's attribute", '<.card title={"&amp;"} />'],
  ["where nothing is laid out", "<pre><%# a %> b</pre>  <br>"],
])("LiveView's layout is given %s", (_, source) => {
  expect(settleTemplate(source, {})).toEqual({ text: formatHeex(source), left: [] });
});

test("content is copied whole, even where an older LiveView repeats a character", () => {
  const source = "<pre>❤️</pre>\n";
  const options = { liveViewStyle: "1.1.33" };
  expect(formatHeex(source, options)).toBe("<pre>❤️<</pre>\n");
  expect(settleTemplate(source, options)).toEqual({ text: source, left: [] });
});
