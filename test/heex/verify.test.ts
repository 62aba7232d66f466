import { expect, test } from "vitest";
import { findDamage } from "../../src/verify/code";
import { formatHeex } from "../../src/index";
import { parseSource } from "../../src/parser/parse";
import { sameTemplate, sigilJudge } from "../../src/heex/verify/compare";

test.each([
  ["a tag", "<p>a</p>", "<b>a</b>"],
  ["nesting", "<p></p><b></b>", "<p><b></b></p>"],
  ["a word", "<p>a b</p>", "<p>a c</p>"],
  ["a space between words", "a b", "ab"],
  ["a space between outputs", "{a} {b}", "{a}{b}"],
  ["a space before an output", "a {b}", "a{b}"],
  ["an attribute's name", "<p a />", "<p b />"],
  ["an attribute's value", '<p a="b  c" />', '<p a="b c" />'],
  ["the order of attributes", "<p a b />", "<p b a />"],
  ["a lost attribute", "<p a b />", "<p a />"],
  ["text made code", '<p a="b" />', "<p a={b} />"],
  ["code", "{a + b}", "{a - b}"],
  ["a comment in code", "{# a\nb}", "{b}"],
  ["output made silent", "<%= a %>", "<% a %>"],
  ["a block's head", "<%= if a do %><% end %>", "<%= if b do %><% end %>"],
  ["a branch", "<%= if a do %>b<% else %><% end %>", "<%= if a do %><% else %>b<% end %>"],
  ["an HTML comment", "<!-- a -->", "<!-- b -->"],
  ["an EEx comment", "<%!-- a --%>", ""],
  ["space in pre", "<pre>a  b</pre>", "<pre>a b</pre>"],
  ["a script's lines", "<script>// a\nb</script>", "<script>// a b</script>"],
  ["a migration that was not asked for", "{unless a, do: b}", "{if !a, do: b}"],
  ["validity", "<p></p>", "<p>"],
])("notices a change to %s", (_, before, after) => {
  expect(sameTemplate(before, after, {})).toBe(false);
});

test.each([
  ["drops an old-style comment", "a<%# b %>"],
  ["drops a no-break space", "<p>\na\u00a0\n</p>"],
  ["turns an escape into text", '<p a={"b\\n"} />'],
  ["turns output into text", "<p phx-no-curly-interpolation><%= a %></p>"],
  ["makes a quoted EEx tag live", "<script><%%= a %></script>"],
  ["runs two tags into one word", "<%= with a do %>b<% else %><% c -> %>d<% end %>"],
])("refuses where LiveView %s", (_, source) => {
  expect(sameTemplate(source, formatHeex(source), {})).toBe(false);
});

test("the judge compares ~H sigils as templates, and no others", () => {
  const damage = (before, after) =>
    findDamage(parseSource(before), parseSource(after), {}, sigilJudge({}));
  expect(damage('f(~H"<p> <%= a( ) %></p>")', 'f(~H"<p>{a()}</p>")')).toBe(null);
  expect(damage('f(~H"<p>{a}</p>")', 'f(~H"<p>{b}</p>")')).toBe("code");
  expect(damage('~H"<p> a</p>"noformat', '~H"<p>a</p>"noformat')).toBe("code");
  expect(damage('~H"<p>a</p>"b', '~H"<p>a</p>"')).toBe("code");
  expect(damage('~S"<p> a</p>"', '~S"<p>a</p>"')).toBe("code");
});
