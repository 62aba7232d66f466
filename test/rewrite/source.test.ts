import { Atom, Pair, applyCodemods, build, defineCodemod, format, quote, testCodemod } from "exfmt";
import { describe, expect, test } from "vitest";
import { edit, rewriting } from "./support";
import { oldestAllowed } from "../../src/versions/requirement";

const named = (file, name) => file.nodes().find(({ form }) => form === name);

describe("moved code keeps its text", () => {
  const unwrap = (source) =>
    rewriting("wrap do $body end", "$body", source, { format: undefined }).text;

  test("and is indented anew, heredocs included", () => {
    expect(unwrap('  wrap do\n    f( 1,\n      """\n       a\n\n      """)\n  end')).toBe(
      '  f( 1,\n    """\n     a\n\n    """)',
    );
  });

  test("but a string's own lines stay", () => {
    expect(unwrap('wrap do\n  f("a\n  b",\n    1)\nend')).toBe('f("a\n  b",\n  1)');
  });

  test("and a heredoc moves no further than its closing quotes can", () => {
    expect(unwrap('wrap do\n    """\n    a\n  """\nend')).toBe('"""\n  a\n"""');
  });

  test("with the comments that were around it", () => {
    expect(unwrap("wrap do\n  # above\n  a\n  b # beside\n  # below\nend\nc")).toBe(
      "# above\na\n# beside\nb\n# below\nc",
    );
  });

  test("and the file's line ends", () => {
    expect(rewriting("f($x)", "if $x do 1 end", "a\r\n  f(b)\r\n").text).toBe(
      "a\r\n  if b do\r\n    1\r\n  end\r\n",
    );
  });
});

test("a formatted file is formatted afterwards, and another is not", () => {
  const long = "x".repeat(90);
  expect(rewriting("f($x)", "longer_name($x)", `f(${long})\n`).text).toBe(
    `longer_name(\n  ${long}\n)\n`,
  );
  expect(rewriting("f($x)", "longer_name($x)", `f(${long})\n1+1`).text).toBe(
    `longer_name(${long})\n1+1`,
  );
});

describe("remove", () => {
  test.each([
    ["a\nx\nb\n", "a\nb\n"],
    ["a\n\nx\n\nb\n", "a\n\nb\n"],
    ["f do\n  a\n\n  x\nend", "f do\n  a\nend"],
    ["f do\n  x\nend", "f do\nend"],
    ["a\n  x # why\nb", "a\n  # why\nb"],
    ["x; a", "a"],
    ["fn ->\n  x\nend", "fn ->\n  nil\nend"],
    ["[a,  x, b]", "[a,  b]"],
    ["f(a, x)", "f(a)"],
    ["[x]", "[]"],
    ["[\n  a,\n  # why\n  x\n]", "[\n  # why\n  a\n]"],
  ])("%j", (before, after) => {
    expect(edit(before, (file) => file.remove(named(file, "x")))).toBe(after);
  });
});

describe("insertAfter", () => {
  test.each([
    ["f do\n  x\nend", "f do\n  x\n  y\nend"],
    ["a\nx # why\nb", "a\nx # why\ny\nb"],
    ["[a,x]", "[a,x, y]"],
    ["[\n  x # why\n]", "[\n  x, # why\n  y\n]"],
    ["[\n  x, # why\n  a\n]", "[\n  x, # why\n  y,\n  a\n]"],
    ["if a, do: x", "if a, do: (\n  x\n  y\n)"],
  ])("%j", (before, after) => {
    expect(edit(before, (file) => file.insertAfter(named(file, "x"), quote`y`))).toBe(after);
  });

  test("a keyword entry", () => {
    const add = (file) =>
      file.insertAfter(named(file, "f").args[0][0], new Pair(new Atom("b"), "two"));
    expect(edit("f(a:  1)", add)).toBe('f(a:  1, b: "two")');
  });
});

test("a change at the far end of a long chain is made", () => {
  const source = `f(1)${"\n|> g()".repeat(20_000)}\n`;
  expect(rewriting("f($x)", "h($x)", source).text).toBe(source.replace("f", "h"));
});

test.each([
  ["  x  = f(1)", "  x  = (\n    a = 1\n    g(a)\n  )"],
  ["h(f(1),  2)\r\n", "h((\r\n  a = 1\r\n  g(a)\r\n),  2)\r\n"],
  ["case  x do\n  1 -> f(1)\nend", "case  x do\n  1 ->\n    a = 1\n    g(a)\nend"],
  ["if  x do\n  f(1)\nend", "if  x do\n  a = 1\n  g(a)\nend"],
])("new statements are indented in the unformatted %j", (before, after) => {
  expect(rewriting("f($x)", "a = $x; g(a)", before).text).toBe(after);
});

test("statements that move into parentheses are indented too", () => {
  const { text } = rewriting("run(do: $x)", "y = $x", "run  do\n  a\n  b\nend");
  expect(text).toBe("y = (\n  a\n  b\n)");
});

describe("templates", () => {
  const rename = (source, path) =>
    rewriting("Shop.Money.show($x)", "Shop.Money.text($x)", source, { path }).text;

  test("a sigil's code has its module's aliases, and its markup stays", () => {
    const view = (name) =>
      `alias Shop.Money\n~H"""\n<p   title={Money.${name}(@a)}>Money.show(1) <%= if @b do %>{@b |> Money.${name}()}<% end %></p>\n"""`;
    expect(rename(view("show"))).toBe(view("text"));
  });

  test("a component is a call, with its closing tag", () => {
    const view = (name) => `<Shop.Money.${name} a="1">\n  x\n</Shop.Money.${name}>\n`;
    expect(rename(view("show"), "page.html.heex")).toBe(view("text"));
    const local = (name) => `import Shop.Money, only: [${name}: 1]\n~H"<.${name}>x</.${name}>"`;
    expect(rename(local("show"))).toBe(local("text"));
  });

  test("a comment in a sigil's code outlives a move of the sigil, and its removal", () => {
    const sigil = '~H"""\n<%= f(1, # why\n2) %>\n"""';
    expect(rewriting("f($x)", "g($x)", `f(${sigil})`).text).toBe(`g(${sigil})`);
    expect(rewriting("f($_)", "g()", `f(${sigil})`).text).toBe("# why\ng()");
  });

  test.each([
    ["if $c, do: $a, else: $b", "if !$c, do: $b, else: $a", "markup"],
    ["if $c, do: $_, else: $b", "if $c, do: 1, else: $b", "markup"],
    ["f($_)", "", "empty"],
  ])("%s => %s cannot take the markup along", (pattern, replacement, reason) => {
    const source = "<%= if @a do %><b>{@b}</b><% else %><i>{@c}</i><% end %>{f(1)}{@d}";
    const { text, left } = rewriting(pattern, replacement, source, { path: "a.heex" });
    expect([text, left[0].message]).toEqual([source, expect.stringContaining(reason)]);
  });

  test("the head of a block can change", () => {
    const view = (head) => `<%= ${head} do %><b>{@b}</b><% end %>`;
    const settings = { path: "a.heex" };
    const { text } = rewriting("unless $c, do: $a", "if !$c, do: $a", view("unless @a"), settings);
    expect(text).toBe(view("if !@a"));
  });

  test("a change that would reach into the markup is reported", () => {
    const source = "<%= if @a do %>\n  <b>x</b>\n<% end %>\n";
    const { text, left } = rewriting("if $c do $$$b end", "$c", source, { path: "a.heex" });
    expect(text).toBe(source);
    expect(left[0].message).toContain("markup");
  });
});

describe("a codemod", () => {
  test("that is async is refused, as its later changes would be lost", () => {
    expect(() => edit("a", () => Promise.reject(new Error("late")))).toThrow("must be synchronous");
  });

  const codemod = (run, rest = {}) =>
    defineCodemod({ name: "mine", description: "", safety: "safe", examples: [], run, ...rest });
  const xToY = (file) =>
    file
      .nodes("variable")
      .forEach((node) => node.form === "x" && file.replace(node, build.variable("y")));

  test("is exempted by name, for the whole expression below", () => {
    const source = "# exfmt:ignore mine\nf(x,\n  x)\n# exfmt:ignore other\nx\n";
    expect(applyCodemods(source, [codemod(xToY)]).text).toBe(source.replace(/x\n$/, "y\n"));
  });

  test("is exempted on the line that the comment trails too", () => {
    const source = "x\nf(x) # exfmt:ignore\nx\nx\n";
    expect(applyCodemods(source, [codemod(xToY)]).text).toBe("y\nf(x) # exfmt:ignore\nx\ny\n");
  });

  test("that never comes to rest is stopped", () => {
    const grow = codemod((file) => file.replace(file.tree, quote`f(${file.tree})`));
    expect(() => applyCodemods("1\n", [grow], { format })).toThrow(
      "mine still had changes to make after 30 passes",
    );
  });

  test("whose change does not read back is refused", () => {
    const stray = codemod((file) => file.replace(file.nodes("integer")[0], build.string('"')));
    expect(applyCodemods('~H"{1}"\n', [stray]).left[0].message).toContain("would not parse");
  });

  test("is held to its examples by the tester", () => {
    expect(() =>
      testCodemod(codemod(xToY, { examples: [{ before: "x + 1", after: "y + 1" }] })),
    ).not.toThrow();
    expect(() => testCodemod(codemod(xToY, { examples: [{ before: "x", after: "z" }] }))).toThrow(
      "where it should give",
    );
    expect(() => testCodemod(codemod(xToY))).toThrow("no examples");
  });
});

test.each([
  ["~> 1.14", "1.14"],
  [">= 1.12.3 and < 2.0.0", "1.12.3"],
  ["~> 1.15 or ~> 1.9", "1.9"],
  ["< 2.0.0", "1.0"],
])("the oldest Elixir for %s is %s", (requirement, oldest) => {
  expect(oldestAllowed(requirement)).toBe(oldest);
});

test("keywords in the place of a last argument have no brackets", () => {
  const text = edit("f(a,  b)", (file) => {
    const [call] = file.calls();
    file.retarget(call, "A.f", [call.args[0], build.keywords({ to: call.args[1] })]);
  });
  expect(text).toBe("A.f(a, to: b)");
});

test.each([
  ["f( 1)", "f( 1, a: 1, b: 2)"],
  ["f 1,  2", "f 1,  2, a: 1, b: 2"],
])("keywords that are added to %s have no brackets", (before, after) => {
  expect(rewriting("f($$$x)", "f($$$x, a: 1, b: 2)", before).text).toBe(after);
});
