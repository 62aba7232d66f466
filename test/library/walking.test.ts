import { Atom, Float, Pair, equal, is, isCall, isLiteral, isNode, isRemoteCall } from "exfmt";
import { keywordify, kindOf, moduleName, parse, postwalk, prewalk, print, quote } from "exfmt";
import { traverse, unwrap, update, updateMeta } from "exfmt";
import { describe, expect, it } from "vitest";

const parsed = (source) => parse(source).quoted;
const isX = (quoted) => is(quoted, "variable") && quoted.form === "x";

describe("walks", () => {
  it.each([
    [prewalk, ["f", "g", "a", "b"]],
    [postwalk, ["a", "g", "b", "f"]],
  ])("%# visits in order", (walk, names) => {
    const seen = [];
    walk(parsed("f(g(a), b)"), (each) => void seen.push(each.form));
    expect(seen).toEqual(names);
  });

  it.each([prewalk, postwalk])("%# shares what it leaves alone", (walk) => {
    const tree = parsed("f(g(a), [0x1])");
    const changed = walk(tree, (each) => (each === 1 ? 0 : undefined));
    expect(print(changed)).toBe("f(g(a), [0])");
    expect(changed.args[0]).toBe(tree.args[0]);
    expect(walk(tree, () => {})).toBe(tree);
  });
});

describe("the cursor", () => {
  const atX = (source, edit) =>
    print(traverse(parsed(source), (cursor) => isX(cursor.quoted) && edit(cursor)));
  const surround = (cursor) => {
    cursor.insertBefore(1);
    cursor.insertAfter(2, null);
  };

  it.each([
    ["f(a, x)", "f(a, 1, x, 2, nil)", "f(a)"],
    ["M.f(x, a)", "M.f(1, x, 2, nil, a)", "M.f(a)"],
    ["[x, x]", "[1, x, 2, nil, 1, x, 2, nil]", "[]"],
    ["{a, x}", "{a, 1, x, 2, nil}", "{a}"],
    ["{a, x, b}", "{a, 1, x, 2, nil, b}", "{a, b}"],
    ["x", "1\nx\n2\nnil", ""],
    ["a\nx", "a\n1\nx\n2\nnil", "a"],
    ["if a do\n  x\nend", "if a do\n  1\n  x\n  2\n  nil\nend", "if a do\nend"],
    ["fn -> x end", "fn ->\n  1\n  x\n  2\n  nil\nend", "fn -> nil end"],
  ])("inserts and removes in %j", (source, inserted, removed) => {
    expect(atX(source, surround)).toBe(inserted);
    expect(atX(source, (cursor) => cursor.remove())).toBe(removed);
  });

  it.each(["a + x", "[k: x]", "x.f()", "@x", "a[x]"])("only replaces in %j", (source) => {
    expect(() => atX(source, (cursor) => cursor.remove())).toThrow("can be replaced");
    expect(atX(source, (cursor) => cursor.replace(quote`y`))).toBe(source.replace("x", "y"));
  });

  it("removes clauses, but not the last of an `fn`", () => {
    const removeClause = (cursor) => cursor.parent.remove();
    expect(atX("case a do\n  1 -> x\nend", removeClause)).toBe("case a do\nend");
    expect(atX("fn 1 -> x; 2 -> b end", removeClause)).toBe("fn 2 -> b end");
    expect(() => atX("fn 1 -> x end", removeClause)).toThrow("at least one clause");
  });

  it("does not go into a replacement", () => {
    expect(atX("f(x)", (cursor) => cursor.replace(quote`g(${cursor.quoted})`))).toBe("f(g(x))");
  });

  it("knows its parents, and edits through them", () => {
    atX("fn -> f(a, x) end", (cursor) => {
      expect([cursor.index, cursor.parent.quoted.form]).toEqual([1, "f"]);
      expect([cursor.closest("fn").kind, cursor.closest("map")]).toEqual(["fn", null]);
    });
    expect(atX("f(a: 1, b: x, c: 3)", (cursor) => cursor.parent.remove())).toBe("f(a: 1, c: 3)");
  });

  it("skips what is left below it, and keeps the edits so far", () => {
    const first = (cursor) => {
      cursor.replace(0);
      cursor.parent.skip();
    };
    expect(atX("[f(x, x, a), x]", first)).toBe("[f(0, x, a), 0]");
  });

  it("shows `leave` the edits below", () => {
    const seen = [];
    traverse(parsed("f(x)"), {
      enter: (cursor) => isX(cursor.quoted) && cursor.replace(1),
      leave: (cursor) => seen.push(print(cursor.quoted)),
    });
    expect(seen).toEqual(["f(1)"]);
  });

  it("cannot edit once the walk has left it", () => {
    let kept;
    atX("f(x)", (cursor) => (kept = cursor));
    expect(() => kept.remove()).toThrow("has left");
  });

  it("takes a chain of 20,000 steps", () => {
    const tree = parsed(`x${" + a".repeat(20_000)}`);
    expect(traverse(tree, () => {})).toBe(tree);
    const changed = traverse(tree, (cursor) => isX(cursor.quoted) && cursor.replace(0));
    expect(equal(changed, parsed(`0${" + a".repeat(20_000)}`))).toBe(true);
  });
});

describe("reading", () => {
  it("gives a bare value the kind of its wrapper", () => {
    const values = [new Atom("a"), 1, 1n, new Float(1), "a", [], new Pair(1, 2), parsed("f()")];
    expect(values.map(kindOf).join(" ")).toBe("atom integer integer float string list tuple call");
  });

  it("tells calls and literals apart", () => {
    expect([[], [1], [2]].map((arity) => isCall(parsed("f(a)"), "f", ...arity))).toEqual([
      true,
      true,
      false,
    ]);
    expect(isCall(parsed("f"), "f")).toBe(false);
    expect(isRemoteCall(parsed(":ets.new(a)"), ":ets", "new", 1)).toBe(true);
    expect(isRemoteCall(parsed("My.Enum.map(a)"), "Enum", "map")).toBe(false);
    expect(["1", "'a'", '"#{a}"', "[]"].map(parsed).map(isLiteral)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it.each([
    ["Shop.Cart", "Shop.Cart"],
    [':"Elixir.Shop"', "Shop"],
    ["__MODULE__.Cart", "__MODULE__.Cart"],
    ["shop.Cart", null],
    ["shop", null],
  ])("names the module %s", (source, name) => {
    expect(moduleName(parsed(source))).toBe(name);
  });

  it("reads keyword lists however they are written", () => {
    const plain = (quoted) => keywordify(quoted)?.map(([key, value]) => `${key}=${unwrap(value)}`);
    expect(plain(parsed('[{:a, 1}, "b\\tc": 2, a: 3]'))).toEqual(["a=1", "b\tc=2", "a=3"]);
    expect(plain(parsed("f do 1 else 2 end").args[0])).toEqual(["do=1", "else=2"]);
    expect(plain(parsed("[]"))).toEqual([]);
    for (const source of ["[1, a: 2]", '["#{a}": 1]', "%{a: 1}", "''"]) {
      expect(keywordify(parsed(source))).toBeNull();
    }
  });

  it.each([
    ["(f 0x10, [a: ?a])", "f(16, a: 97)", true],
    [':"\\x41#{a}"', ':"A#{a}"', true],
    ["if a do b end", "if a, do: b", true],
    ["1", "1.0", false],
    ["f", "f()", false],
    ["~s(\\x41)", "~s(A)", false],
  ])("compares %s with %s", (left, right, verdict) => {
    expect(equal(parsed(left), parsed(right))).toBe(verdict);
  });

  it("compares a negative number with its spelling", () => {
    expect([-1, 1, new Float(-1)].map((value) => equal(parsed("-1"), value))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

it("keeps a tool's keys through later changes", () => {
  const original = parsed("f(x)");
  const marked = updateMeta(original, (meta) => ({ audit_line: meta.line }));
  const renamed = update(updateMeta(marked, { closing: undefined }), { form: "g" });
  const walked = postwalk(renamed, (each) => (isNode(each) && isX(each) ? 1 : each));
  expect(walked.meta).toEqual({ line: 1, column: 1, audit_line: 1 });
  expect(walked.range).toEqual(original.range);
  expect(original.meta.audit_line).toBeUndefined();
});
