import { type CallNode, type CodeFile, type LocalWithoutParens, type Meta } from "exfmt";
import { type Node, type Quoted, build, defineCodemod, is, isNode, node, postwalk } from "exfmt";
import { prewalk, print } from "exfmt";
import { nodesIn } from "../../support/shapes";
import { withDoEnd } from "../support/blocks";
import { isBuiltIn, localCalls } from "../support/find";
import { fixOrReport } from "../support/fix";

/** A new node that is spelled as `old` is, but that remembers no line break. */
function withoutLines(old: Node): Node {
  const { token, delimiter, format, no_parens, closing } = old.meta;
  const kept: Meta = { token, delimiter, format, no_parens, closing: closing && {} };
  const entries = Object.entries(kept).filter(([, value]) => value !== undefined);
  return node(old.form, Object.fromEntries(entries), old.args);
}

const spansLines = (file: CodeFile, code: Quoted): boolean =>
  isNode(code) && code.range !== null && file.textOf(code).includes("\n");

/** These have lines of their own wherever they stand. */
const keepsItsLines = (each: Node): boolean =>
  /^(block|fn|string|charlist|sigil|interpolated)/.test(each.kind) || each.meta.do !== undefined;

/** Whether the formatter would lay a definition out otherwise if it were written on one line. */
function wouldJoin(file: CodeFile, definition: CallNode, part: Node): boolean {
  const nodes = nodesIn(part);
  if (nodes.some((each) => spansLines(file, each) && keepsItsLines(each))) return false;
  const { start } = definition.range as NonNullable<Node["range"]>;
  const indent = start.column - 1;
  const written = file.text
    .slice(start.offset, part.range?.end.offset)
    .replaceAll(/\r?\n/g, "\n")
    .replaceAll(`\n${" ".repeat(indent)}`, "\n");
  if (/#(?!\{)/.test(written)) return false;
  const localsWithoutParens = nodes.flatMap((each): LocalWithoutParens[] =>
    is(each, "call") && !each.meta.closing ? [[each.form, each.args.length]] : [],
  );
  const flat = postwalk(part, (each) => (isNode(each) ? withoutLines(each) : each));
  const whole =
    part === definition ? flat : withDoEnd(definition.form, [flat], { do: build.block([]) });
  const printed = print(whole, { lineLength: file.lineLength - indent, localsWithoutParens });
  return printed.replace(/ do\nend$/, "") !== written;
}

export default defineCodemod({
  name: "join-function-heads",
  description: "Puts a function's head, or a whole `do:` clause, on as few lines as it fits on",
  reason:
    "The formatter keeps many line breaks that are no longer needed. A head with a comment in it " +
    "stays as it is.",
  category: "Small things",
  groups: ["idioms"],
  safety: "safe",
  words: ["def"],
  examples: [
    { before: "def total(cart),\n  do: cart.total", after: "def total(cart), do: cart.total" },
    {
      before:
        "def total(%{\n      items: items\n    })\n    when items != [] do\n  sum(items)\nend",
      after: "def total(%{items: items}) when items != [] do\n  sum(items)\nend",
    },
  ],
  run(file) {
    for (const definition of localCalls(file, "def", "defp")) {
      const part = definition.meta.do ? definition.args[0] : definition;
      if (!isNode(part) || !spansLines(file, part) || !wouldJoin(file, definition, part)) continue;
      // What is on one line already stays the same node, so other codemods can still change it.
      const joined = prewalk(part, (each) =>
        spansLines(file, each) ? withoutLines(each as Node) : each,
      );
      if (isBuiltIn(file, definition)) fixOrReport(file, part, () => file.replace(part, joined));
    }
  },
});
