import { parse, toTerm } from "exfmt";
import { expect, it } from "vitest";
import { sandbox } from "../support/sandbox";

const INSPECTED = String.raw`{{:., [line: 1, column: 5],
  [
    {:__aliases__, [last: [line: 1, column: 1], line: 1, column: 1], [:Cart]},
    :add
  ]}, [closing: [line: 1, column: 44], line: 1, column: 6],
 [
   {:__block__, [delimiter: "\"", line: 1, column: 10], [:"a b"]},
   {:__block__, [closing: [line: 1, column: 28], line: 1, column: 18],
    [
      [
        {{:__block__, [format: :keyword, line: 1, column: 19], [:k]},
         {:__block__, [token: "1.0e-5", line: 1, column: 22], [1.0e-5]}}
      ]
    ]},
   {:sigil_w, [delimiter: "(", line: 1, column: 31],
    [{:<<>>, [line: 1, column: 31], ["\\n"]}, ~c"a"]},
   {{:.,
     [from_brackets: true, closing: [line: 1, column: 43], line: 1, column: 41],
     [Access, :get]},
    [from_brackets: true, closing: [line: 1, column: 43], line: 1, column: 41],
    [
      {:x, [line: 1, column: 40], nil},
      {:__block__, [token: "9", line: 1, column: 42], ~c"\t"}
    ]}
 ]}
`;

it("prints the tree as inspect does", () => {
  const { exfmt } = sandbox({ "a.ex": 'Cart.add(:"a b", [k: 1.0e-5], ~w(\\n)a, x[9])' });
  expect(exfmt("ast a.ex")).toEqual({ status: 0, stderr: "", stdout: INSPECTED });
});

it("prints JSON with the comments, from standard input", () => {
  const input = "1 # why\n";
  const { status, stdout } = sandbox().exfmt("ast --json -", { input });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    quoted: toTerm(parse(input).quoted),
    comments: [{ line: 1, column: 3, previous_eol_count: 0, next_eol_count: 1, text: "# why" }],
  });
});

it("prints JSON for a chain that is deeper than the stack", () => {
  const { status, stdout } = sandbox().exfmt("ast --json -", {
    input: `a${" + a".repeat(10_000)}`,
  });
  expect([status, stdout.split('{"atom":"+"}').length - 1]).toEqual([0, 10_000]);
});

it.each([
  ["ast bad.ex", "bad.ex:2:"],
  ["ast missing.ex", "missing.ex"],
  ["ast", "file"],
])("fails for `%s`", (words, mention) => {
  const { status, stdout, stderr } = sandbox({ "bad.ex": "a\nb c, )" }).exfmt(words);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(mention);
});
