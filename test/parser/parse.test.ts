import { Atom, ElixirSyntaxError, Float, Pair, isNode, parse } from "exfmt";
import { describe, expect, test } from "vitest";

/** A tree as `(form args...)`, with literals unwrapped. */
function show(quoted) {
  if (Array.isArray(quoted)) return `[${quoted.map(show).join(" ")}]`;
  if (quoted instanceof Pair) return `{${show(quoted.left)} ${show(quoted.right)}}`;
  if (quoted instanceof Atom) return `:${quoted.name}`;
  if (quoted instanceof Float) return quoted.value.toFixed(1);
  if (!isNode(quoted)) return typeof quoted === "string" ? JSON.stringify(quoted) : String(quoted);
  if (quoted.kind === "variable") return quoted.form;
  if (quoted.form === "__block__" && quoted.kind !== "block") return show(quoted.args[0]);
  const form = typeof quoted.form === "string" ? quoted.form : show(quoted.form);
  return `(${[form, ...quoted.args.map(show)].join(" ")})`;
}

test.each([
  ["f -1", "(f (- 1))"],
  ["f - 1", "(- f 1)"],
  ["f-1", "(- f 1)"],
  ["f (1) + 2", "(f (+ 1 2))"],
  ["f [1]", "(f [1])"],
  ["f[1]", "((. :Elixir.Access :get) f 1)"],
  ["f g a, b", "(f (g a b))"],
  ["f g a do b end", "(f (g a) [{:do b}])"],
  ["!f do a end || b", "(! (|| (f [{:do a}]) b))"],
  ["a when b = c", "(when a (= b c))"],
  ["a when b: 1", "(when a [{:b 1}])"],
  ["a not in b", "(not (in a b))"],
  ["not a in b", "(not (in a b))"],
  ["(not a) in b", "(in (__block__ (not a)) b)"],
  ["a..b//c", "(..// a b c)"],
  ["a ++ b ++ c - d - e", "(++ a (++ b (- (- c d) e)))"],
  ["&a + &1 | b", "(| (& (+ a (& 1))) b)"],
  ["... + 1", "(... (+ 1))"],
  ["@a.b", "((. (@ a) :b))"],
  ["@a[1]", "((. :Elixir.Access :get) (@ a) 1)"],
  ["a\n|> b\n-c", "(__block__ (|> a b) (- c))"],
  ["A.\nB\n.c", "((. (__aliases__ :A :B) :c))"],
  ["fn a, b when c -> d; e end", "(fn (-> [(when a b c)] (__block__ d e)))"],
  ["fn () when a -> end", "(fn (-> [(when a)] :nil))"],
  ["%{a | b => c}", "(%{} (| a [{b c}]))"],
  ["&//2", "(& (/ / 2))"],
  ["[?a, 0x10, 1_0.0, 9007199254740993]", "[97 16 10.0 9007199254740993]"],
  ['"""\n  a\\n\n   b\n  """', '"a\\\\n\\n b\\n"'],
])("%j is %s", (source, tree) => expect(show(parse(source).quoted)).toBe(tree));

test("metadata has Elixir's keys, and columns count graphemes inside strings", () => {
  const [call] = parse('f(\n"👍🏽", ((a))) do b end\n\nc').quoted.args;
  expect(call.meta).toEqual({
    end_of_expression: { newlines: 2, line: 2, column: 21 },
    do: { line: 2, column: 13 },
    end: { line: 2, column: 18 },
    newlines: 1,
    closing: { line: 2, column: 11 },
    line: 1,
    column: 1,
  });
  expect(call.args[1].meta).toMatchObject({
    parens: { column: 6, closing: { column: 10 } },
    shadowed: { parens: { column: 7, closing: { column: 9 } } },
  });
});

test("a call of the name `->` gets no end_of_expression, as in Elixir", () => {
  expect(parse("(-> / / 2)\n").quoted.meta.end_of_expression).toBeUndefined();
});

test("the comment table counts the newlines around each comment", () => {
  expect(parse("a # one\n\n\n  # two\nb").comments).toMatchObject([
    { line: 1, column: 3, previous_eol_count: 0, next_eol_count: 3, text: "# one" },
    { line: 4, column: 3, previous_eol_count: 3, next_eol_count: 1, text: "# two" },
  ]);
});

describe("a syntax error", () => {
  function errorIn(source) {
    try {
      parse(source);
    } catch (error) {
      expect(error).toBeInstanceOf(ElixirSyntaxError);
      return error;
    }
    throw new Error("it parsed");
  }

  test.each([
    ["a\n[b\nc]", 3, "expected `,` or `]`, but found `c`"],
    ["a +\n", 1, "expected an expression after this"],
    ["[f a,\nb]", 1, "needs parentheses"],
    ["f (a,\nb)", 1, "remove the space"],
    ["f(a: 1,\nb)", 1, "only keywords can follow"],
    ["{\na: 1}", 1, "keywords cannot come first"],
    ["a[1,\n2]", 1, "takes one key"],
    ["fn\na end", 1, "needs `->`"],
    ["f do\na\nb -> c\nend", 3, "must start with one"],
    ["if a,\ndo", 2, "cannot follow a comma"],
    ["a // b", 1, "must follow a range"],
    ["a:b", 1, "needs a space"],
    ["Cart(1)", 1, "cannot be called"],
    ["1a", 1, "directly after a number"],
    ["~ab(c)", 1, "a sigil's name"],
    ['"""a', 1, "must start on the line after"],
    ["a\n\u00a0b", 2, "no-break space"],
    ["“a”", 1, "curly quote"],
    ["a\rb", 1, "carriage return"],
    ["# a \u202e", 1, "bidirectional control"],
    ["a\n<<<<<<< HEAD", 2, "merge conflict"],
    ["aб = 1", 1, "mixes scripts"],
    ["a\nend", 2, "nothing to close"],
  ])("%j is on line %i", (source, line, message) => {
    expect(errorIn(source)).toMatchObject({ line, message: expect.stringContaining(message) });
  });

  test.each([
    ["def f do\n  a\n", 1, 7, 2],
    ["[a,\n b)", 1, 1, 2],
    ['x = "a\nb', 1, 5, 2],
    ['"#{a\n\nb', 1, 1, 3],
  ])("%j shows where it opened and where it went wrong", (source, line, column, relatedLine) => {
    expect(errorIn(source)).toMatchObject({ line, column, related: { line: relatedLine } });
  });
});
