import { Atom, Pair, build, isCall, parse, print, quote, traverse, update } from "exfmt";
import { expect, it } from "vitest";

/** Prints `source` after `edit` has had the cursor of each call of `name`. */
function edited(source, name, edit) {
  const { quoted, comments } = parse(source);
  const leave = (cursor) => isCall(cursor.quoted, name) && edit(cursor);
  return `${print(traverse(quoted, { leave }), { comments })}\n`;
}

const replace = (cursor) => cursor.replace(quote`new()`);

it.each([
  ["a statement", "# one\nfirst()\n# two\nold()\n# three\nlast()\n"],
  ["the first statement", "# one\nold()\n# two\nlast()\n"],
  ["the only statement", "# one\nold()\n"],
  ["a block's only statement", "if a do\n  # one\n  old()\nelse\n  # two\n  b\nend\n"],
  ["a clause's body", "case a do\n  1 ->\n    # one\n    old()\n\n  # two\n  2 ->\n    b\nend\n"],
  ["an element", "[\n  a,\n  # one\n  old(),\n  # two\n  b\n]\n"],
  ["an argument", "f(\n  # one\n  old(),\n  b\n)\n"],
  ["a keyword's value", "f(\n  a: 1,\n  # one\n  b: old()\n)\n"],
  ["a step", "a\n# one\n|> old()\n# two\n|> g()\n\n# three\nb\n"],
  ["a pipeline's subject", "old()\n|> f()\n# two\n|> g()\n"],
  ["a statement after a block", "if a do\n  b\n  # inner\nend\n\n# one\nold()\n"],
])("stay above %s that is replaced", (_, source) => {
  expect(edited(source, "old", replace)).toBe(source.replace("old", "new"));
});

it("move above a replacement from the end of the old line", () => {
  expect(edited("a()\nold() # why\nb()\n", "old", replace)).toBe("a()\n# why\nnew()\nb()\n");
});

it("stay with their code when a statement is inserted", () => {
  const insert = (cursor) => cursor.insertAfter(quote`new()`);
  expect(edited("# one\nold()\n# two\nb()\n", "old", insert)).toBe(
    "# one\nold()\nnew()\n# two\nb()\n",
  );
});

it("stay inside code that a new node wraps", () => {
  const wrap = (cursor) => cursor.replace(quote`run(fn -> ${cursor.quoted} end)`);
  expect(edited("if a do\n  # inner\n  b\nend\n\n# next\nc\n", "if", wrap)).toBe(
    "run(fn ->\n  if a do\n    # inner\n    b\n  end\nend)\n\n# next\nc\n",
  );
});

it("are not drawn into a block that gains a section", () => {
  const addElse = (cursor) => {
    const [condition, sections] = cursor.quoted.args;
    const args = [condition, [...sections, new Pair(new Atom("else"), 0)]];
    cursor.replace(update(cursor.quoted, { args }));
  };
  expect(edited("if a do\n  b\n  # end of do\nend\n\n# next\nc\n", "if", addElse)).toBe(
    "if a do\n  b\n  # end of do\nelse\n  0\nend\n\n# next\nc\n",
  );
});

it("are not drawn into a chain that gains a step", () => {
  const { quoted, comments } = parse("a\n# one\n|> f()\n\n# next\nb\n");
  const [chain, next] = quoted.args;
  const tree = update(quoted, { args: [build.pipeline(chain, [quote`g()`]), next] });
  expect(print(tree, { comments })).toBe("a\n# one\n|> f()\n|> g()\n\n# next\nb");
});
