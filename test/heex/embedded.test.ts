import { expect, test } from "vitest";
import { embeddedCode } from "../../src/heex/index";
import { parse } from "../../src/index";

const whole = (text) => embeddedCode(text, 0, text.length);

// prettier-ignore
test.each([
  ['<p a="b" :if={@c}>{d}{-e}</p>',
   "              @c;  d; -e;    "],
  ["<p {a: 1} {@b}>{}{ }</p>",
   "   [a: 1]; @b;          "],
  ["<%= if a do %>{b}<% else %><% end %>",
   "    if a do    b;   else;     end;  "],
  ["<%= case a do %><% 1 -> %>x<% _ -> %><% end %>",
   "    case a do;     1 ->;      _ ->;     end;  "],
  ["<%= f(fn a -> %>{a}<% end) %>",
   "    f(fn a ->    a;   end);  "],
  ["<% a # b %>{c}<% # d %>",
   "   a ;      c;         "],
  ["<% ;a; %>{b # c\n}",
   "    a;    b # c\n;"],
  ["<!-- {a} <%= b %> --><script>{c}</script>",
   "             b;                          "],
  ["😀\r\n{a}\r<%!-- <%= b %> --%>",
   "  \r\n a;                    "],
])("%j", (template, expected) => {
  const { code } = whole(template);
  expect(code).toBe(expected);
  expect(code).toHaveLength(template.length);
  expect(() => parse(code)).not.toThrow();
});

test("an operator never joins two pieces", () => {
  expect(() => parse(whole("{a +}\n{b}").code)).toThrow();
  expect(() => parse(whole("{a}\n{|> b}").code)).toThrow();
  expect(parse(whole("{a}\n{-b}").code).quoted.args).toHaveLength(2);
});

test("spans are offsets in the file", () => {
  const file = 'x\n  ~H"""\n  <Ui.card a={b}>\n    <:c><.icon /><%= d %></:c>\n  </Ui.card>\n  """';
  const { components, fragments } = embeddedCode(file, file.indexOf("  <Ui"), file.length - 3);
  const span = (start, length) => ({ start, end: start + length });
  expect(fragments).toEqual([span(file.indexOf("b}"), 1), span(file.indexOf("d %"), 1)]);
  expect(components).toEqual([
    { name: "Ui.card", ...span(file.indexOf("Ui"), 7), closing: span(file.lastIndexOf("Ui"), 7) },
    { name: ".icon", ...span(file.indexOf(".icon"), 5), closing: null },
  ]);
});

test("escaped quotes in a one-line sigil are quotes", () => {
  const file = '~H"<p a=\\"b\\">{f(\\"c\\")}</p>"';
  expect(embeddedCode(file, 3, file.length - 1).code).toBe('            f( "c" );    ');
});

test("before LiveView 1.0, braces in a body are text", () => {
  const template = "<p a={b}>{c</p>";
  expect(embeddedCode(template, 0, template.length, false).code).toBe("      b;       ");
});

test("a bad template is refused at its place in the file", () => {
  expect(() => embeddedCode('\n~H"<p>"', 4, 7)).toThrow(
    expect.objectContaining({ line: 2, column: 4 }),
  );
});
