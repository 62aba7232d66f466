import { describe, expect, test } from "vitest";
import { formatHeex } from "../../src/index";
import { sameTemplate } from "../../src/heex/verify/compare";

function formats(name, source, expected, options = {}) {
  test(name, () => {
    expect(formatHeex(source, options)).toBe(expected);
    expect(sameTemplate(source, expected, options)).toBe(true);
  });
}

describe("elements", () => {
  formats(
    "puts a block in a block on its own line",
    "<main><h2>Cart</h2><p>Empty</p></main>",
    "<main>\n  <h2>Cart</h2><p>Empty</p>\n</main>\n",
  );
  formats(
    "moves a long block body to its own line",
    "<p>Nothing in your cart yet</p>",
    "<p>\n  Nothing in your cart yet\n</p>\n",
    { lineLength: 20 },
  );
  formats(
    "never breaks inside the edges of an inline element",
    "<em>Nothing in your cart yet</em>",
    "<em>Nothing in your cart yet</em>\n",
    { lineLength: 20 },
  );
  formats("keeps an inline body on its own line", "<em>\nnew</em>", "<em>\n  new\n</em>\n");
  formats("keeps one space at an inline element's edges", "<b>   sale   </b>", "<b> sale </b>\n");
  formats("closes void elements", '<hr><input name="q">', '<hr /><input name="q" />\n');
  formats(
    "fills lines with inline things",
    "<p>one <br> two <br> three <br> four</p>",
    "<p>\n  one <br /> two\n  <br /> three <br />\n  four\n</p>\n",
    { lineLength: 22 },
  );
  formats(
    "keeps one blank line of several",
    "<p>a</p>\n\n\n\n<p>\nb\n\n\n   c\n</p>",
    "<p>a</p>\n\n<p>\n  b\n\n  c\n</p>\n",
  );
  formats(
    "keeps an element that a word touches",
    "(<div>  a\n b </div>)",
    "(<div>  a\n b </div>)\n",
  );
  formats(
    "keeps an element that an expression touches",
    "<div>  a </div>{@b}",
    "<div>  a </div>{@b}\n",
  );
  formats(
    "lays out slots",
    "<.table rows={@rows}><:col :let={row}>{row.id}</:col>\n<:empty /></.table>",
    "<.table rows={@rows}>\n  <:col :let={row}>{row.id}</:col>\n  <:empty />\n</.table>\n",
  );
  formats(
    "takes link and button components as inline",
    "<.link> Home </.link> <Ui.card> Home </Ui.card>",
    "<.link> Home </.link>\n<Ui.card>Home</Ui.card>\n",
  );
  formats(
    "takes other names from inlineMatcher",
    "<.link> Home </.link> <.chip> Home </.chip>",
    "<.link>Home</.link>\n <.chip> Home </.chip>\n",
    { inlineMatcher: ["chip"] },
  );
  formats(
    "prefers heexLineLength",
    "<p>Nothing in your cart yet</p>",
    "<p>Nothing in your cart yet</p>\n",
    { lineLength: 10, heexLineLength: 40 },
  );
  formats("counts text in graphemes", "<p>ééééé</p>", "<p>ééééé</p>\n", { lineLength: 12 });
  formats("counts attributes in bytes", '<p a="éé">b</p>', '<p a="éé">\n  b\n</p>\n', {
    lineLength: 15,
  });
  formats("reads CRLF", "<ul>\r\n<li>a</li>\r\n</ul>\r\n", "<ul>\n  <li>a</li>\n</ul>\n");
  formats("prints nothing for white space", " \n\n", "");
});

describe("attributes", () => {
  formats(
    "breaks all or none",
    '<a href="/orders" class="muted" download>x</a>',
    '<a\n  href="/orders"\n  class="muted"\n  download\n>x</a>\n',
    { lineLength: 30 },
  );
  formats("keeps one to a line", '<img src="a"\n alt="b">', '<img\n  src="a"\n  alt="b"\n/>\n');
  formats(
    "puts :let, :for and :if first",
    "<.row id={1} :if={a} :for={a<-b} :let={c} />",
    "<.row :let={c} :for={a <- b} :if={a} id={1} />\n",
  );
  formats("prefers double quotes", "<p a='b' c='\"d\"'></p>", '<p a="b" c=\'"d"\'></p>\n');
  formats("unwraps a plain string", '<p a={"b"} c={"\\"d"}></p>', '<p a="b" c={"\\"d"}></p>\n');
  formats(
    "leaves built strings and root attributes",
    '<p a={"b"<>c} d={"#{ e }"} { @rest }></p>',
    '<p a={"b"<>c} d={"#{ e }"} { @rest }></p>\n',
  );
  formats(
    "hugs a list",
    '<p class={["wide", @on && "lit"]}></p>',
    '<p class={[\n  "wide",\n  @on && "lit"\n]}>\n</p>\n',
    { lineLength: 20 },
  );
  formats(
    "indents other code",
    "<p hidden={@closed or @empty}></p>",
    "<p hidden={\n  @closed or @empty\n}>\n</p>\n",
    { lineLength: 22 },
  );
  formats("keeps a comment in code", "<p a={# why\nb}></p>", "<p a={\n  # why\n  b\n}>\n</p>\n");
});

describe("code", () => {
  formats(
    "migrates EEx output",
    "<%= total( @cart ) %> <% log( 1 ) %>",
    "{total(@cart)} <% log(1) %>\n",
  );
  formats("can keep EEx output", "<%= total( @cart ) %>", "<%= total(@cart) %>\n", {
    migrateEexToCurlyInterpolation: false,
  });
  formats("keeps EEx around a lone brace", '<%= "}" %>', '<%= "}" %>\n');
  formats(
    "follows the Elixir options",
    "{field f, :a} {unless a, do: b}",
    "{field f, :a} {if !a, do: b}\n",
    { localsWithoutParens: [["field", 2]], migrate: true },
  );
  formats("respells charlists, but not under a key", "{f('a', b: 'c')}", "{f(~c\"a\", b: 'c')}\n");
  formats(
    "respells interpolated keys",
    '{[a: 1, "b#{c}": 2]} {%{a: 1, "b#{c}": 2}}',
    '{[{:a, 1}, {:"b#{c}", 2}]} {%{:a => 1, "b#{c}": 2}}\n',
  );
  formats("drops the brackets of keywords in an access", "{a[[b: 1]]}", "{a[b: 1]}\n");
  formats(
    "keeps the brackets of keywords in an interpolation",
    '{~p"/a?#{[b: 1]}"}',
    '{~p"/a?#{[b: 1]}"}\n',
  );
  formats(
    "fills a tuple's keywords",
    "{{:a, :b, cc: 1, dd: 2, ee: 3}}",
    "{{:a, :b, cc: 1,\n dd: 2, ee: 3}}\n",
    { lineLength: 20 },
  );
});

describe("blocks", () => {
  formats(
    "indents branches and leaves their code",
    "<%= if  @a do%>yes<%else%>no<% end %>",
    "<%= if  @a do %>\n  yes\n<% else %>\n  no\n<% end %>\n",
  );
  formats(
    "indents clauses",
    "<%= case @a do %><% 1 -> %>one<% 2 -> %><% _ -> %>many<% end %>",
    "<%= case @a do %>\n  <% 1 -> %>\n    one\n  <% 2 -> %>\n  <% _ -> %>\n    many\n<% end %>\n",
  );
  formats(
    "joins else and its first clause",
    "<%= with :ok <- @a do %>b<% else %> <% _ -> %>c<% end %>",
    "<%= with :ok <- @a do %>\n  b\n  <% else _ -> %>\n    c\n<% end %>\n",
  );
  formats(
    "follows fn",
    "<%= each(@a, fn b -> %>{b}<% end, fn -> %>none<% end) %>",
    "<%= each(@a, fn b -> %>\n  {b}\n  <% end, fn -> %>\n    none\n<% end) %>\n",
  );
  formats(
    "sees past a comment",
    "<%= if @a do # why\n%>b<% end # done %>",
    "<%= if @a do # why %>\n  b\n<% end # done %>\n",
  );
  formats(
    "is not misled by block words",
    '<%= f(do: "end", a: :do) %><%= a.end %><%= "do" # do\n%>',
    '{f(do: "end", a: :do)}{a.end}{# do\n"do"}\n',
  );
});

describe("what stays as written", () => {
  formats(
    "pre and textarea",
    "<div><pre>\n a\n   {b( )}</pre>\n<textarea> c </textarea></div>",
    "<div>\n  <pre>\n a\n   {b( )}</pre>\n  <textarea> c </textarea>\n</div>\n",
  );
  formats(
    "phx-no-format",
    "<div phx-no-format   a='b'><p>  c</p></div>",
    '<div phx-no-format a="b"><p>  c</p></div>\n',
  );
  formats(
    "contenteditable unless false",
    '<p contenteditable> a </p>\n<p contenteditable="false"> a </p>',
    '<p contenteditable> a </p>\n<p contenteditable="false">a</p>\n',
  );
  formats(
    "braces under phx-no-curly-interpolation",
    "<p phx-no-curly-interpolation><b>{ a</b></p>\n{ b }",
    "<p phx-no-curly-interpolation><b>{ a</b></p>\n{b}\n",
  );
  formats(
    "comments",
    "<div><!--  a\n  <b> { --><%!--  c  --%></div>",
    "<div>\n  <!--  a\n  <b> { -->\n  <%!--  c  --%>\n</div>\n",
  );
  formats(
    "a comment with EEx in it",
    "<!-- a <%=  b( )  %>\n c -->",
    "<!-- a <%= b( ) %>\n c -->\n",
  );
  formats("a doctype", "<!DOCTYPE html>\n<html></html>", "<!DOCTYPE html>\n<html></html>\n");
  formats(
    "a script, moved as a whole",
    "<div><script>\n\n      if (a < b) {\n        c(<%= @d %>)\n\n\n      }\n</script></div>",
    "<div>\n  <script>\n    if (a < b) {\n      c(<%= @d %>)\n\n    }\n  </script>\n</div>\n",
  );
  formats(
    "a style with tabs",
    "<style>\n\ta {\n\t\tb: c\n\t}\n</style>",
    "<style>\n  a {\n  \tb: c\n  }\n</style>\n",
  );
  formats("an empty script", '<script src="a.js"></script>', '<script src="a.js">\n</script>\n');
});
