import { Atom, Bytes, Float, Pair, build, equal, fromTerm, node, normalize } from "exfmt";
import { parse, print, quote, toTerm, update } from "exfmt";
import { describe, expect, it } from "vitest";

const [a, b, c] = ["a", "b", "c"].map(build.variable);
const atom = (name) => new Atom(name);
const entry = (key, value) => new Pair(atom(key), value);
const form = (name, ...args) => node(name, {}, args);
const parsed = (source) => parse(source).quoted;
const notIn = form("not", form("in", a, b));

describe("bare values", () => {
  it.each([
    [1000000, "1_000_000"],
    [-7, "-7"],
    [2n ** 70n, "1_180_591_620_717_411_303_424"],
    [1e21, "1_000_000_000_000_000_000_000"],
    [1.5, "1.5"],
    [new Float(3), "3.0"],
    [new Float(-0), "-0.0"],
    [new Float(0.0001), "0.0001"],
    [new Float(0.00001), "1.0e-5"],
    [new Float(1e22), "1.0e22"],
    ['say "hi"\n', String.raw`"say \"hi\"\n"`],
    ['\\"', String.raw`"\\\""`],
    ["#{x} # {", String.raw`"\#{x} # {"`],
    ["\x80\xa0é", '"\\u0080\\u00A0é"'],
    [new Bytes([97, 255]), String.raw`"a\xFF"`],
    [atom("two words"), ':"two words"'],
    [atom("\\"), String.raw`:"\\"`],
    [atom("\\\\"), String.raw`:\\`],
    [atom("Elixir.Shop.Cart"), "Shop.Cart"],
    [atom("Elixir.Elixir.Shop"), "Elixir.Elixir.Shop"],
    [[104, 105], '~c"hi"'],
    [[1, 2, entry("a", b)], "[1, 2, a: b]"],
    [[entry("a", 1), 2], "[{:a, 1}, 2]"],
    [[entry("\\", 1)], String.raw`["\x5C": 1]`],
    [new Pair(a, [entry("b", 1)]), "{a, b: 1}"],
    [[build.clause([a], b)], "(a -> b)"],
  ])("%o prints as %s", (value, text) => {
    expect(print(value)).toBe(text);
  });

  it.each([[undefined], [null], [true], [{}], [NaN], [new Float(Infinity)], ["\ud83d"]])(
    "%o is refused",
    (value) => {
      expect(() => print([value])).toThrow(TypeError);
    },
  );
});

describe("nodes with no metadata", () => {
  it.each([
    [form("{}", a, b), "{a, b}"],
    [[form("{}", atom("a"), 1)], "[a: 1]"],
    [form("%{}", form("{}", "k", 1), build.tuple([atom("a"), 2])), '%{"k" => 1, a: 2}'],
    [form("%{}", form("|", a, [entry("b", 1)])), "%{a | b: 1}"],
    [form("if", a, [entry("do", b), entry("else", c)]), "if a do\n  b\nelse\n  c\nend"],
    [form("f", a, [entry("do", b), entry("into", c)]), "f(a, do: b, into: c)"],
    [form("for", a, [entry("into", b)], [entry("do", c)]), "for a, into: b do\n  c\nend"],
    [form("quote", [entry("do", form("unquote_splicing", a))]), "quote do: unquote_splicing(a)"],
    [form("@", form("opts", [entry("do", 1)])), "@opts do: 1"],
    [form("<<>>", "a", "b"), '<<"a", "b">>'],
    [build.interpolation(["#", "{", a]), String.raw`"\#{#{a}"`],
    [build.remoteCall(a, "x\ny"), String.raw`a."x\ny"()`],
    [node(".", {}, [a, atom("b")]), "a.b"],
    [build.sigil("r", String.raw`\"`), String.raw`~r/\"/`],
    [build.sigil("s", "#{a}"), String.raw`~s"\#{a}"`],
    [build.sigil("word", "a"), 'sigil_word("a", [])'],
    [form("__block__", form("__block__", form("__block__", 1))), "1"],
    [build.fn([build.clause([a], form("__block__"))]), "fn a -> nil end"],
  ])("%# prints", (tree, text) => {
    expect(print(tree)).toBe(text);
  });

  it("go without parentheses if they are among the locals", () => {
    const tree = form("schema", "carts", [entry("do", form("field", atom("total")))]);
    const localsWithoutParens = [
      ["schema", 2],
      ["field", "*"],
    ];
    expect(print(tree)).toBe('schema("carts") do\n  field(:total)\nend');
    expect(print(tree, { localsWithoutParens })).toBe('schema "carts" do\n  field :total\nend');
  });
});

describe("operands that the formatter would leave open", () => {
  it.each([
    [form("<>", notIn, c), "(a not in b) <> c"],
    [form("in", c, notIn), "c in (a not in b)"],
    [form("and", notIn, c), "a not in b and c"],
    [form("+", parsed("(a not in b)"), c), "(a not in b) + c"],
    [form("in", form("!", a), b), "(!a) in b"],
    [form("++", form("..//", 1, 9, 2), c), "(1..9//2) ++ c"],
    [form("==", form("++", a, form("&", b)), c), "(a ++ &b) == c"],
    [form("|>", form("...", a), b), "(...a) |> b"],
    [form("+", form("..."), 1), "(...) + 1"],
    [form("*", form("__block__", form("+", a, b)), c), "(a + b) * c"],
    [form("-", -1), "-(-1)"],
    [build.field(-1, "abs"), "(-1).abs"],
    [form("@", build.field(a, "b")), "@(a.b)"],
    [form("__block__", a, form("..")), "a\n(..)"],
    [form("<<>>", form("::", form("::", a, b), c)), "<<(a :: b)::c>>"],
    [build.fn([build.clause([form("<-", a, b)], 1, c)]), "fn (a <- b) when c -> 1 end"],
    [build.fn([build.clause([a, b], 1, [entry("k", c)])]), "fn a, b when [k: c] -> 1 end"],
    [form("&&", form("!", quote`f do end`), a), "(!f do\n end) && a"],
    [
      form("when", a, [entry("k", quote`f do end`)]),
      "a\nwhen [\n       k:\n         f do\n         end\n     ]",
    ],
  ])("%# reads back", (tree, text) => {
    expect(print(tree)).toBe(text);
    expect(equal(parsed(text), tree)).toBe(true);
    const once = normalize(tree);
    expect(normalize(once)).toBe(once);
  });
});

describe("parsed nodes among new ones", () => {
  it("keep their spelling, and stay the same objects", () => {
    const list = parsed(String.raw`["\x41", 0xFF, ?a, 'b']`);
    const call = form("f", list, "\\x41");
    expect(print(call)).toBe(String.raw`f(["\x41", 0xFF, ?a, 'b'], "\\x41")`);
    expect(normalize(call).args[0]).toBe(list);
    expect(normalize(list)).toBe(list);
  });

  it("lose a token that no longer fits the value", () => {
    expect(print(update(parsed("0xFF"), { args: [255] }))).toBe("0xFF");
    expect(print(update(parsed("0xFF"), { args: [256] }))).toBe("256");
    expect(print(update(parsed("1.50"), { args: [new Float(2)] }))).toBe("2.0");
  });

  it("stop being a heredoc when the text no longer ends its line", () => {
    const heredoc = parsed('"""\nold\n"""');
    expect(print(update(heredoc, { args: ["new\n"] }))).toBe('"""\nnew\n"""');
    expect(print(update(heredoc, { args: ['a \\"b"'] }))).toBe('"a \\"b\\""');
  });

  it("stop being a keyword once something follows them", () => {
    const list = parsed("[a: 1]");
    const [pair] = list.args[0];
    expect(print(update(list, { args: [[pair, b]] }))).toBe("[{:a, 1}, b]");
    expect(print(form("%{}", pair, new Pair("k", 2)))).toBe('%{:a => 1, "k" => 2}');
    expect(normalize(pair.left).meta.format).toBeUndefined();
  });

  it.each(["%{:a => 1}", "if a, do: b", "[{:a, 1}]", "fn a: 1 -> b end", "f a do\n  b\nend"])(
    "keep the style of %j in a changed copy",
    (source) => {
      expect(print(fromTerm(toTerm(parsed(source))))).toBe(source);
    },
  );

  it("stop being a block when the last argument is no longer one", () => {
    const call = parsed("f a do\n  b\nend");
    expect(print(update(call, { args: [...call.args, c] }))).toBe("f(a, [do: b], c)");
  });
});

it("prints a built chain of 20,000 steps", () => {
  const chain = build.pipeline(1, Array(20_000).fill(build.call("f", [2])));
  expect(print(chain)).toBe(`1${"\n|> f(2)".repeat(20_000)}`);
});

describe("terms", () => {
  it("go there and back with their metadata", () => {
    const term = toTerm(parsed('((a)) + f(1.0, 9007199254740993, k: "x") do\n  nil\nend'));
    expect(toTerm(fromTerm(term))).toEqual(term);
  });

  it("become the code that builds them if they are not code", () => {
    expect(print(fromTerm({ tuple: [1, { tuple: [{ atom: "f" }, [], []] }, 3] }))).toBe(
      "{1, {:f, [], []}, 3}",
    );
  });

  it.each([[null], [true], [1.5], [{ map: [] }]])("do not include %j", (term) => {
    expect(() => fromTerm([term])).toThrow("not a term");
  });
});
