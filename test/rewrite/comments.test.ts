import { build, format, quote, update } from "exfmt";
import { describe, expect, test } from "vitest";
import { edit, rewriting } from "./support";

describe("comments follow arguments that change places", () => {
  const above = "f(\n  # first\n  a,\n  # second\n  b\n)\n";

  test.each([
    ["g($b, $a)", above, "g(\n  # second\n  b,\n  # first\n  a\n)\n"],
    ["M.g($b, h($a))", above, "M.g(\n  # second\n  b,\n  # first\n  h(a)\n)\n"],
    ["g($b, 1, $a)", above, "g(\n  # second\n  b,\n  1,\n  # first\n  a\n)\n"],
    ["{$b, $a}", above, "{\n  # second\n  b,\n  # first\n  a\n}\n"],
    ["g($b, $a)", "f(\n  # first\n  a,\n  b\n)\n", "g(\n  b,\n  # first\n  a\n)\n"],
    ["g($b, $a)", "f(a, # first\r\n  b # second\r\n)", "g(b, # second\r\n  a # first\r\n)"],
    ["g($b, $a)", "# both\nf(a, b) # all\n", "# both\ng(b, a) # all\n"],
  ])("%s in %j", (replacement, before, after) => {
    expect(rewriting("f($a, $b)", replacement, before).text).toBe(after);
  });

  test("when one of them is dropped", () => {
    const source = "f(\n  # first\n  a,\n  b,\n  # third\n  c\n)\n";
    expect(rewriting("f($a, $_, $c)", "f($c, $a)", source).text).toBe(
      "f(\n  # third\n  c,\n  # first\n  a\n)\n",
    );
  });

  test("and entries do", () => {
    const swap = (file) => {
      const [list] = file.nodes("list");
      file.replace(list, update(list, { args: [list.args[0].toReversed()] }));
    };
    expect(edit("[\n  # x\n  a: 1,\n  # y\n  b: 2\n]", swap)).toBe(
      "[\n  # y\n  b: 2,\n  # x\n  a: 1\n]",
    );
  });

  test("and statements do", () => {
    const source = "# x\nf(1)\n# y\ng(2) # z\n";
    const swap = (file) =>
      file.replace(file.tree, update(file.tree, { args: file.tree.args.toReversed() }));
    expect(edit(source, swap)).toBe("# y\ng(2) # z\n# x\nf(1)\n");
  });
});

test("a comment that ends a section stays in it", () => {
  const source = "if a do\n  one()\n  # after one\nelse\n  two()\nend\n";
  const { text } = rewriting(
    "if $c do $a else $b end",
    "case $c do nil -> $b; _ -> $a end",
    source,
  );
  expect(text).toMatch(/one\(\)\n\s*# after one\nend/);
});

test("a module's name that changes still has its comments", () => {
  const text = edit("alias A.{\n  # one\n  B,\n  # two\n  C\n}\n", (file) => {
    const [multi] = file.nodes("multiAlias");
    const full = (member) => update(member, { args: [...multi.form.args[0].args, ...member.args] });
    file.replace(file.tree, build.block(multi.args.map((member) => quote`alias ${full(member)}`)));
  });
  expect(text).toBe("# one\nalias A.B\n# two\nalias A.C\n");
});

describe("arrange", () => {
  const arranging = (source, order, settings) =>
    edit(
      source,
      (file) => {
        const named = Object.fromEntries(file.nodes("variable").map((each) => [each.form, each]));
        const above = file.parent(named.a);
        file.arrange(above?.kind === "block" ? above : named.a, order(named));
      },
      settings,
    );
  const swapped = ({ a, b }) => [{ tree: b }, { tree: a }];

  test.each([
    [
      "m do\n  # x\n\n  a # y\n  # z\n  b\n  # end\nend",
      "m do\n  # z\n  b\n  # x\n\n  a # y\n  # end\nend",
    ],
    ["# heading\n\n# x\na\nb\n", "# heading\n\nb\n# x\na\n"],
    ["m do # x\r\n  a\r\n  b\r\nend", "m do # x\r\n  b\r\n  a\r\nend"],
    ["a\n\nb\n", "b\na\n"],
    ["m do a; b end", "m do\n  b\n  a end"],
    ["a\n# gone\nc # too\nb\n", "# gone\n# too\nb\na\n"],
    ["a\nb\n# gone\nc\n", "b\na\n# gone\n"],
  ])("%j", (before, after) => expect(arranging(before, swapped)).toBe(after));

  test("adds statements and blank lines around a lone one", () => {
    const order = ({ a }) => [{ tree: quote`@moduledoc false` }, { tree: a, blankAbove: true }];
    expect(arranging("m do\n  # x\n  a\nend\n", order)).toBe(
      "m do\n  @moduledoc false\n\n  # x\n  a\nend\n",
    );
    expect(arranging("m(do: a)\n", order, { format })).toBe(format("m(do: (@moduledoc false\na))"));
  });

  test("gives a statement's comments to what takes its place", () => {
    const order = ({ a, b }) => [
      { tree: b },
      ...[quote`c`, quote`d`].map((tree) => ({ tree, inPlaceOf: a })),
    ];
    expect(arranging("# x\na\nb\n", order)).toBe("b\n# x\nc\nd\n");
  });

  test("leaves inside a statement the comments that a change there displaces", () => {
    const text = edit("m do\n  a\n  # why\n  |> f()\nend\nb\n", (file) => {
      file.arrange(
        file.tree,
        file.tree.args.toReversed().map((tree) => ({ tree })),
      );
      const [pipe] = file.nodes("binary");
      file.replace(pipe, quote`f(${pipe.args[0]})`);
    });
    expect(text).toBe("b\nm do\n  # why\n  f(a)\nend\n");
  });

  test("makes the changes inside a statement too, and lets an insertion wait", () => {
    const text = edit("# x\nf( a )\nb\n", (file) => {
      const [first, second] = file.tree.args;
      file.arrange(file.tree, [{ tree: second }, { tree: first }]);
      file.replace(first.args[0], quote`c`);
      file.insertAfter(second, quote`d`);
    });
    expect(text).toBe("b\n# x\nf( c )\n");
  });
});
