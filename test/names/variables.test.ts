import { parse } from "exfmt";
import { expect, test } from "vitest";
import { bindersIn, variablesOf } from "../../src/names/variables";

/** A digit after `x` numbers the variable that it is. `x0` is bound nowhere, and `x9` is no variable. */
test.each([
  "x1 = 1\nx2 = x1 + 1\nx2",
  "{x1, x1, ^x0} = f(x0)\nx1",
  "x1 = 1\nif a, do: x2 = x1, else: x1\nx1",
  "if x1 = f(), do: x1\nx1",
  "f(x1 = 1, x0)\nx1",
  "case x0 do\n x1 when x1 > 0 -> x1\n _ -> x0\nend",
  "cond do\n x1 = f(x0) -> x1\n x0 -> x0\nend",
  "fn x1, y when x1 -> x1\n y, z -> x0 end",
  "with x1 <- x0, x2 = x1 do\n x2\nelse\n _ -> x0\nend\nx0",
  "for x1 <- x0, x1 > 0, <<x2 <- x1>>, do: x2\nx0",
  "for x1 <- x0, into: x0, do: x1",
  "def f(x1, y \\\\ 1) when x1, do: x1\ndef g(x2), do: x2\ndef x9, do: 1",
  "<<x1, y::binary-size(x1)>> = a\n<<x1::x1>>",
  'x1 = 1\n"#{x1}" <> @x9 |> x9\n&x9/1\nx1.a\nx1.(1)\n%x1{}',
  "match?(x1 when x1, x0)\nx0",
  "for x1 <- a do\n def unquote(x1)(x2), do: {x2, unquote(x1)}\nend",
  "check all x1 <- a, y <- f(x1) do\n x1\nend\nx0",
  'x1 = 1\ntest "a" do\n x2 = unquote(x1)\nend',
  "x1 = 1\n@type x9 :: unquote(x1)",
  "assert_receive x1\nx1",
  "assert {:ok, x1} = f()\nx1",
  'test "a", %{a: x1} do\n x1\nend\nx0',
  "try do\n x1 = 1\nrescue\n x2 in E -> x2\nafter\n x0\nend",
  "x1 = 1\nquote do\n x2 = unquote(x1)\n x2\nend",
])("%j", (marked) => {
  const labels = [...marked.matchAll(/x(\d)/g)].map(([, digit]) => Number(digit));
  const source = marked.replace(/x\d/g, "x ").replace(/x (?=[.{/])/g, "x");
  const offsets = [...source.matchAll(/\bx\b/g)].map(({ index }) => index);
  const binders = new Map([...bindersIn(parse(source).quoted)].map(([at, by]) => [at.start, by]));
  const seen = [null];
  const actual = offsets.map((offset) => {
    if (!binders.has(offset)) return 9;
    if (!seen.includes(binders.get(offset))) seen.push(binders.get(offset));
    return seen.indexOf(binders.get(offset));
  });
  expect(actual).toEqual(labels);
});

test("an expression binds some variables and uses others", () => {
  const { binds, uses } = variablesOf(parse("{a, ^b} = f(c, fn d -> d + e end)").quoted);
  expect([[...binds], [...uses].sort()]).toEqual([["a"], ["b", "c", "e"]]);
});
