import { describe, expect, test } from "vitest";
import { compilePattern } from "../../src/rewrite/patterns/pattern";
import { rewriting, search } from "./support";

describe("search", () => {
  test("matches however calls are piped, nested or aliased", () => {
    const spellings = [
      'Enum.join(Enum.map(a, f), ",")',
      'a |> Enum.map(f) |> Enum.join(",")',
      'E.map(a, f) |> E.join(",")',
      'join(a |> map(f), ",")',
    ];
    const source = [
      "alias Enum, as: E",
      "import Enum",
      ...spellings,
      "a |> Enum.map(f) |> Enum.join()",
    ];
    expect(search("Enum.map($xs, $f) |> Enum.join($sep)", source.join("\n"))).toEqual(spellings);
  });

  test.each([
    ["$a + $a", "x + x\nx + y\nf( 1 ) + f(1)", ["x + x", "f( 1 ) + f(1)"]],
    ["f($_, $_)", "f(1, 2)\nf(1)\n1 |> f(2)\n1 |> f(2, 3)", ["f(1, 2)", "1 |> f(2)"]],
    ["f($$$_, :last)", "f(:last)\nf(1, 2, :last)\nf(:last, 1)", ["f(:last)", "f(1, 2, :last)"]],
    ["f($x)", "def f(a), do: f(a)\n@spec f(t) :: t\n@f 1", ["f(a)"]],
    ["%{a: $x}", "%{b: 1, a: 2}\n%{b: 1}\n%{:a => 3}", ["%{b: 1, a: 2}", "%{:a => 3}"]],
    [
      "%Shop.Cart{id: 1}",
      "alias Shop.Cart\n%Cart{n: 2, id: 1}\n%Other{id: 1}",
      ["%Cart{n: 2, id: 1}"],
    ],
    ["if $c, do: $x", "if a do\n  b\nend\nif a, do: b, else: c", ["if a do\n  b\nend"]],
    [
      "{:ok, $$$rest}",
      "{:ok}\n{:ok, 1}\n{:ok, 1, 2}\n{:no, 1}",
      ["{:ok}", "{:ok, 1}", "{:ok, 1, 2}"],
    ],
    ["$repo.all($q)", "Repo.all(q)\nq |> repo.all()", ["Repo.all(q)", "q |> repo.all()"]],
    ["Enum.map($a, $b)", "&Enum.map/2\n&Enum.map/3", ["&Enum.map/2"]],
    ['"a\\tb"', '"a\tb"\n"ab"', ['"a\tb"']],
    ['"id: #{$x}"', '"id: #{a}"\n"no: #{a}"', ['"id: #{a}"']],
    [
      "case $x do $$$clauses end",
      "case a do\n 1 -> 2\n 3 -> 4\nend",
      ["case a do\n 1 -> 2\n 3 -> 4\nend"],
    ],
    ["$x = $v\n$x", "a\nb = 1\nb\nc", ["b = 1\nb"]],
    ["length($x)", "Kernel.length(a)\nString.length(a)", ["Kernel.length(a)"]],
  ])("%s", (pattern, source, expected) => expect(search(pattern, source)).toEqual(expected));
});

describe("rewrite", () => {
  const MAP_JOIN = ["Enum.map($xs, $f) |> Enum.join($sep)", "Enum.map_join($xs, $sep, $f)"];

  test.each([
    [
      ...MAP_JOIN,
      'a\n|> Enum.map(f)\n|> Enum.join(",")\n|> g()\n',
      'a\n|> Enum.map_join(",", f)\n|> g()\n',
    ],
    [...MAP_JOIN, 'Enum.join(Enum.map(a, f), ",")\n', 'Enum.map_join(a, ",", f)\n'],
    [
      ...MAP_JOIN,
      'alias Enum, as: E\nE.map(a, f) |> E.join(",")\n',
      'alias Enum, as: E\nE.map_join(a, ",", f)\n',
    ],
    [
      ...MAP_JOIN,
      'a\n# first\n|> Enum.map(f)\n# second\n|> Enum.join(",")\n',
      'a\n# first\n# second\n|> Enum.map_join(",", f)\n',
    ],
    ["f($a, $b)", "f($b, $a)", "f(f(1, 2),  3)", "f(3,  f(2, 1))"],
    ["f($x)", "g(f($x))", "f(f(1))\n", "g(f(g(f(1))))\n"],
    ["double($x)", "$x * 2", "double(a + b) ** 3 ", "((a + b) * 2) ** 3 "],
    ["id($x)", "$x", "assert id(if a do b end), 1 ", "assert (if a do b end), 1 "],
    ["id($x)", "$x", "id(&f/1).(1) ", "(&f/1).(1) "],
    ["f($x, $opts)", "f($opts, $x)", "f(1, a: 2) ", "f([a: 2], 1) "],
    ["f($$$args)", "g(0, $$$args, 9)", "f(1,  2)\nf()", "g(0, 1,  2, 9)\ng(0, 9)"],
    ["%{old: $v}", "%{new: $v}", "%{a: 1,  old: 2, z: 3}", "%{a: 1,  new: 2, z: 3}"],
    ["A.f($x)", "B.g($x)", "&A.f/1\napply(A, :f, [1])\n", "&B.g/1\napply(B, :g, [1])\n"],
    ["A.f($x)", "A.f($x, [])", "&A.f/1\n", "&A.f(&1, [])\n"],
    ["A.f($x)", "A.g($x)", "defdelegate f(x), to: A\n", "defdelegate f(x), to: A, as: :g\n"],
    ["A.g($x)", "A.f($x)", "defdelegate f(x), to: A, as: :g\n", "defdelegate f(x), to: A\n"],
    [
      "A.f($x)",
      "String.trim($x)",
      "alias My.String\nA.f(1)\n",
      "alias My.String\nElixir.String.trim(1)\n",
    ],
    ["get($m, $k)", "$m[$k]", "&get(&1, :a) ", "& &1[:a] "],
    ["get($m)", "&$m[:a]", "get(&1) ", "& &1[:a] "],
    [
      "A.g($x)",
      "A.f($x)",
      "defmodule A do\n  def h, do: g(1)\nend\n",
      "defmodule A do\n  def h, do: f(1)\nend\n",
    ],
    ["f($x)", "$x |> g()", "f(a)\n", "a |> g()\n"],
    ["$x = $v\n$x", "$v", "a\nb = 1\nb\n", "a\n1\n"],
    [
      "unless $c do $$$body end",
      "if !$c do $$$body end",
      "unless a or b do\n  # why\n  c\n  d\nend\n",
      "if !(a or b) do\n  # why\n  c\n  d\nend\n",
    ],
  ])("%s => %s in %j", (pattern, replacement, before, after) => {
    expect(rewriting(pattern, replacement, before).text).toBe(after);
  });

  test.each([
    ["import A, only: [f: 1]\nf(1)\n", "import A, only: [g: 1]\ng(1)\n"],
    ["import A, only: [f: 1, g: 1]\nf(g(1))\n", "import A, only: [g: 1]\ng(g(1))\n"],
    [
      "import A, only: [f: 1]\nf(1)\n# exfmt:ignore\nf(2)\n",
      "import A, only: [f: 1, g: 1]\ng(1)\n# exfmt:ignore\nf(2)\n",
    ],
    ["import A, except: [g: 1]\nf(1)\n", "import A, except: [g: 1]\nA.g(1)\n"],
    [
      "defmodule B do\n  import A, only: [f: 1]\n\n  def g(x), do: f(x)\nend\n",
      "defmodule B do\n  def g(x), do: A.g(x)\nend\n",
    ],
  ])("imports follow in %j", (before, after) => {
    expect(rewriting("A.f($x)", "A.g($x)", before).text).toBe(after);
  });

  test.each(["Enum.map($a, $_)", "$a |> Enum.map($b)", "%{a: $x}", "$a + $b", "f($$$_)", "$x"])(
    "%s to itself changes nothing",
    (pattern) => {
      const source = "a |> Enum.map( f )\r\nEnum.map a,%{b: 1+2, a: f( )}\n&Enum.map/2";
      expect(rewriting(pattern, pattern, source).text).toBe(source);
    },
  );

  test.each([
    ["f($x)", "g($x, $x)", "repeats"],
    ["f($x)", "g()", "drops"],
    ["f($_)", "g()", "drops"],
    ["$x + $y", "$y + $x", "reorders"],
  ])("%s => %s warns only of side effects", (pattern, replacement, verb) => {
    const { warnings } = rewriting(pattern, replacement, "f(a.b)\nf(read())\n1 + a\nb() + c()");
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining(verb)]);
  });

  test("a map whose other keys would be lost is left and reported", () => {
    const { text, left } = rewriting("%{a: $x}", "$x", "%{a: 1}\n%{a: 1, b: 2}\n");
    expect(text).toBe("1\n%{a: 1, b: 2}\n");
    expect(left.map(({ range }) => range.start.line)).toEqual([2]);
  });

  test("what a use may hide is left and reported", () => {
    const { text, left } = rewriting("A.f($x)", "A.g($x)", "use Web\nf(1)\n");
    expect(text).toBe("use Web\nf(1)\n");
    expect(left[0].message).toBe("this may match, but `use Web` may import it");
  });

  test("a replacement's unknown hole is refused", () => {
    expect(() => rewriting("f($x)", "g($y)", "")).toThrow(
      "$y is not in the pattern; the pattern has $x",
    );
  });
});

test.each([
  ["f($x", "never closed"],
  ["", "no code"],
  ["$$$f(1)", "there are none here"],
  ["$$$a + 1", "there are none here"],
  ["f($a, $$$a)", "both"],
  ["f($)", "a hole is"],
])("the pattern %j is refused", (pattern, message) => {
  expect(() => compilePattern(pattern)).toThrow(message);
});

describe("a capture that would not compile", () => {
  test.each([
    ["f($x)", "Enum.map($x, &(&1 + 1))", "&f/1"],
    ["f($x)", "Enum.map($x, &(&1 + 1))", "&g(f(&1))"],
    ["f($x)", "&g(&1, $x)", "f(&h(&1))"],
    ["f($x)", "g()", "&f(&1)"],
    ["f($x, $y)", "g($y)", "&f(&1, &2)"],
  ])("is not made by %s to %s in %s", (pattern, replacement, source) => {
    const { text, left } = rewriting(pattern, replacement, source);
    expect([text, left.length]).toEqual([source, 1]);
  });

  test("costs only its own place, and one by name may be nested", () => {
    expect(rewriting("f($x)", "g($x, & &1)", "{f(1), &f(&1)}").text).toBe("{g(1, & &1), &f(&1)}");
    expect(rewriting("f($x)", "g($x, &h/1)", "&f(&1)").text).toBe("&g(&1, &h/1)");
  });
});

test.each([
  ["if !$c, do: $x", "unless  a do\n  b # c\n  d\nend", "if  !a do\n  b # c\n  d\nend"],
  ["if $c, do: nil, else: $x", "unless a do\n  b\nend\n", "if a do\n  nil\nelse\n  b\nend\n"],
  ["if !$c, do: $x", "a |> unless do\n  b\nend", "if !a do\n  b\nend"],
  ["if !$c, do: $x", "unless a, do: b", "if !a, do: b"],
])("the do: of %s is spelled as in %j", (replacement, before, after) => {
  expect(rewriting("unless $c, do: $x", replacement, before).text).toBe(after);
});
