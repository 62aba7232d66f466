import {
  Atom,
  ElixirSyntaxError,
  build,
  isNode,
  parse,
  prewalk,
  print,
  quote,
  splice,
} from "exfmt";
import { describe, expect, it } from "vitest";

const [a, b] = ["a", "b"].map(build.variable);

describe("builders", () => {
  it.each([
    [build.atom("ok"), "atom", ":ok"],
    [build.integer(1), "integer", "1"],
    [build.float(1), "float", "1.0"],
    [build.string("a\n"), "string", '"a\\n"'],
    [build.interpolation(["x", a, ""]), "interpolatedString", '"x#{a}"'],
    [build.interpolation(["x", "y"]), "string", '"xy"'],
    [build.sigil("r", "\\d+", "i"), "sigil", '~r"\\d+"i'],
    [build.alias("__MODULE__.Cart"), "alias", "__MODULE__.Cart"],
    [build.attribute("limit"), "attribute", "@limit"],
    [build.attribute("limit", null), "attribute", "@limit nil"],
    [build.call("f", [true, [false]]), "call", "f(true, [false])"],
    [build.remoteCall("Shop.Cart", "new"), "remoteCall", "Shop.Cart.new()"],
    [build.remoteCall(new Atom("ets"), "new", [a]), "remoteCall", ":ets.new(a)"],
    [build.anonymousCall(a, [b]), "anonymousCall", "a.(b)"],
    [build.field(a, "b"), "remoteCall", "a.b"],
    [build.access(a, "k"), "access", 'a["k"]'],
    [build.unary("not", a), "unary", "not a"],
    [build.pipeline(a, [build.call("f"), build.call("g")]), "binary", "a |> f() |> g()"],
    [build.capture(build.binary("+", build.capture(1), 1)), "capture", "&(&1 + 1)"],
    [build.list([104, 105]), "list", "[104, 105]"],
    [build.list([build.tuple([build.atom("a"), 1])]), "list", "[{:a, 1}]"],
    [build.tuple([a]), "tuple", "{a}"],
    [build.map({ a: 1 }), "map", "%{a: 1}"],
    [build.map([["a", 1]]), "map", '%{"a" => 1}'],
    [build.struct("Cart", { items: [] }), "struct", "%Cart{items: []}"],
    [build.block([a, b]), "block", "a\nb"],
    [build.fn([build.clause([a, b], 1, true)]), "fn", "fn a, b when true -> 1 end"],
  ])("%# makes a node of its kind", (built, kind, text) => {
    expect([built.kind, print(built)]).toEqual([kind, text]);
  });

  it.each([
    () => build.variable("Cart"),
    () => build.variable("end"),
    () => build.call("two words"),
    () => build.alias("shop.Cart"),
    () => build.integer(1.5),
    () => build.binary("=>", a, b),
    () => build.unary("*", a),
    () => build.fn([]),
    () => build.list([undefined]),
  ])("refuse %s", (attempt) => {
    expect(attempt).toThrow(TypeError);
  });
});

describe("quote", () => {
  const pairs = build.keywords({ x: 1, y: null });

  it.each([
    [
      quote`f(${1}, ${"a\n"}, ${true}, ${null}, ${[a, false]})`,
      'f(1, "a\\n", true, nil, [a, false])',
    ],
    [quote`${build.binary("+", a, b)} * 2`, "(a + b) * 2"],
    [quote`f(a, ${pairs})`, "f(a, x: 1, y: nil)"],
    [quote`f(${pairs}, a)`, "f([x: 1, y: nil], a)"],
    [quote`"\t#{${a}}" <> "\`\${"`, '"\\t#{a}" <> "`${"'],
    [quote`${a}.${"two words"}(:${"k"}, ${new Atom("key")}: @${b})`, 'a."two words"(:k, key: @b)'],
    [quote`${"f"}(%${build.alias("Cart")}{})`, "f(%Cart{})"],
    [quote`if a, do: 0xFF`, "if a, do: 0xFF"],
    [quote`%{:a => a.b}`, "%{:a => a.b}"],
    [quote`f(0, ${splice([a, b])}, ${splice([])})`, "f(0, a, b)"],
    [quote`{0, ${splice([a, b])}}`, "{0, a, b}"],
    [quote`[${splice(pairs)}, z: 2]`, "[x: 1, y: nil, z: 2]"],
    [quote`%{a | ${splice(pairs)}}`, "%{a | x: 1, y: nil}"],
    [quote`${splice([a, b])}`, "a\nb"],
    [quote`if a do ${splice([a, b])} else ${splice([b])} end`, "if a do\n  a\n  b\nelse\n  b\nend"],
    [quote`case a do ${splice([build.clause([1], b)])} end`, "case a do\n  1 -> b\nend"],
    [
      quote`fn ${splice([a, b])} when a -> ${splice([a, b])} end`,
      "fn a, b when a ->\n  a\n  b\nend",
    ],
  ])("%# prints", (tree, text) => {
    expect(print(tree)).toBe(text);
  });

  it("keeps the template's line breaks", () => {
    const tree = quote`
      a = [
        1
      ]

      b
    `;
    expect(print(tree)).toBe("a = [\n  1\n]\n\nb");
  });

  it("keeps spliced nodes as they are, and gives its own no place", () => {
    const { quoted } = parse("old(1)");
    const tree = quote`f(${quoted}, [k: "x"])`;
    const placed = [];
    prewalk(tree, (each) => {
      if (isNode(each) && (each.range || each.meta.line)) placed.push(each);
    });
    expect(tree.args[0]).toBe(quoted);
    expect(placed).toEqual([quoted, quoted.args[0]]);
  });

  it("fills each use of one template afresh", () => {
    expect([1, 2].map((value) => print(quote`f(${value})`))).toEqual(["f(1)", "f(2)"]);
  });

  it.each([
    [() => quote`f(`, ElixirSyntaxError],
    [() => quote`"text ${a}"`, "inside a string"],
    [() => quote`get_${"name"}()`, "a longer name"],
    [() => quote`1 + ${splice([a, b])}`, "just one expression"],
    [() => quote`Cart.${1}()`, "A name in a template"],
    [() => quote`f(${undefined})`, "not an expression"],
  ])("refuses %s", (attempt, error) => {
    expect(attempt).toThrow(error);
  });
});
