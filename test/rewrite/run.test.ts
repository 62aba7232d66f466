import { applyCodemods, build, defineCodemod, node, quote, readCode } from "exfmt";
import { describe, expect, test } from "vitest";
import { Role } from "../../src/names/site";
import { findChanges } from "../../src/rewrite/find-changes";
import { ruleCodemod } from "../../src/rewrite/patterns/rule";

const codemod = (name, run, rest = {}) =>
  defineCodemod({ name, description: "", safety: "safe", examples: [], run, ...rest });
const replacing = (name, make, rest) =>
  codemod(
    name,
    (file, options) => {
      for (const each of file.nodes("variable"))
        if (each.form === name) file.replace(each, make(options));
    },
    rest,
  );
const places = (findings) =>
  findings.map(({ rule, range, message }) => `${range.start.line} ${rule} ${message}`.trim());

test("options for one codemod yield to the shared ones", () => {
  const options = { to: { description: "", default: "z" } };
  const codemods = ["a", "b"].map((name) =>
    replacing(name, ({ to }) => build.variable(to), { options }),
  );
  const optionsByCodemod = { a: { to: "x" } };
  expect(applyCodemods("{a, b}", codemods, { optionsByCodemod }).text).toBe("{x, z}");
  const shared = { optionsByCodemod, options: { to: "y" } };
  expect(applyCodemods("{a, b}", codemods, shared).text).toBe("{y, y}");
});

test("exempt lines are asked for anew as lines move", () => {
  const codemods = [replacing("a", () => quote`b; b`), replacing("b", () => quote`c`)];
  const exemptLines =
    ({ text }) =>
    (_, line) =>
      text.split("\n")[line - 1].includes("keep");
  expect(applyCodemods("a\nb # keep\n", codemods, { exemptLines }).text).toBe("c\nc\nb # keep\n");
});

test("a change that cannot be written costs no other", () => {
  const codemods = [
    replacing("a", () => node("do", {}, null)),
    replacing("b", () => quote`c`),
    codemod("later", (file) => {
      for (const { node: each } of file.matches("a")) if (each.meta.line === 1) file.remove(each);
    }),
  ];
  const { text, left } = applyCodemods("a\nb\nf(a)\nb\n", codemods);
  expect(text).toBe("c\nf(a)\nc\n");
  expect(places(left)).toEqual([expect.stringMatching(/^2 a the result would not/)]);
});

test("a change waits as a whole when another builds a part of its code anew", () => {
  const both = codemod("both", (file) =>
    file.together(() => {
      for (const name of ["a", "b"])
        for (const match of file.matches(name)) file.replace(match.node, build.variable("c"));
    }),
  );
  const rebuilds = codemod("rebuilds", (file) => {
    for (const match of file.matches("f(a)")) file.replace(match.node, quote`g(a)`);
  });
  const once = applyCodemods("f(a)\nb\n", [both, rebuilds], { isOnePass: true });
  expect([once.text, places(once.left)]).toEqual(["g(a)\nb\n", [expect.stringContaining("both")]]);
  const { text, changed } = applyCodemods("f(a)\nb\n", [both, rebuilds]);
  expect([text, changed.length]).toEqual(["g(c)\nc\n", 2]);
});

describe("findChanges", () => {
  test("lists what would change, and not what would be left", () => {
    const nests = replacing("a", () => quote`&(&1 + 1)`);
    expect(places(findChanges("a\n&f(&1, a)\n# exfmt:ignore\na\n", [nests]))).toEqual(["1 a"]);
  });

  test.each([undefined, "g($x)"])("lists each match of a rule that replaces by %s", (replace) => {
    const rule = ruleCodemod({ name: "no-f", pattern: "f($x)", message: "use g", replace });
    const source = "f(1)\n# exfmt:ignore no-f\nf(2)\n";
    expect(places(findChanges(source, [rule]))).toEqual(["1 no-f use g"]);
    const { text, left } = applyCodemods(source, [rule]);
    expect([text, places(left)]).toEqual(
      replace ? [source.replace("f(1)", "g(1)"), []] : [source, ["1 no-f use g"]],
    );
  });
});

test("the index gives the answers of a walk", () => {
  const source = `a |> A.f() |> A.g()\n&A.f/1\napply(A, :f, [1])\n"#{A.f(2)}" <> 'b#{c}' <> ~s(#{d})\n:"#{e}"\nx not in y`;
  const starts = (code) => code.calls("A.f").map(({ node: each }) => each.range.start.offset);
  const indexed = readCode(source);
  const written = indexed.select((each) => indexed.site(each).role !== Role.Implicit);
  expect(indexed.nodes()).toEqual(written);
  expect(starts(indexed)).toEqual(starts(readCode(source)));
  expect(starts(indexed)).toHaveLength(4);
});
