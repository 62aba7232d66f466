/**
 * Where a plugin that prints from the tree, such as Styler, lays out plain Elixir in another way
 * than `mix format`. Changing the tree as the plugin does makes the formatter give its layout.
 */
import type { Reshape } from "../formatter/options";
import { update, updateMeta } from "../quoted/building/construct";
import {
  type CallNode,
  Flag,
  type Node,
  type Quoted,
  is,
  isBareList,
  isNode,
} from "../quoted/node";
import { Pair } from "../quoted/values";
import { rebuild } from "../quoted/walking/rebuild";

export type PluginLayout =
  /** The keywords that end a tuple of three or more fill each line, as its other elements do. */
  | "filledTupleKeywords"
  /** The line breaks in the head of a `def` or `defp`, and in a `do:` after it, are not kept. */
  | "joinedFunctionHeads";

function withKeywordsSpliced(tuple: Node): Node {
  const last = tuple.kind === "tuple" && tuple.form === "{}" ? tuple.args.at(-1) : undefined;
  if (!isBareList(last) || !isBareList(tuple.args)) return tuple;
  return update(tuple, { args: [...tuple.args.slice(0, -1), ...last] });
}

/** How many of a definition's arguments are joined, and the last line that they start on. */
function extentToJoin({
  args: [head, body],
  flags,
  line,
}: CallNode): [count: number, line: number] {
  if (body === undefined) return [1, (isNode(head) && head.closingLine) || line];
  const entry = isBareList(body) ? body[0] : undefined;
  if (!(entry instanceof Pair) || !is(entry.left, "atom") || entry.left.args[0].name !== "do")
    return [0, line];
  if (flags & Flag.DoEnd) return [1, entry.left.line];
  return [2, (isNode(entry.right) && entry.right.closingLine) || entry.left.line];
}

/** A template stays the node that was parsed, as its errors are placed by that. */
const isTemplate = (quoted: Quoted): boolean => is(quoted, "sigil") && quoted.form === "sigil_H";

/** The pieces that are left as written are not entered, and no comment is moved. */
export function reshapeFor(layouts: readonly PluginLayout[]): Reshape {
  const fillsTuples = layouts.includes("filledTupleKeywords");
  const joinsHeads = layouts.includes("joinedFunctionHeads");
  return (tree, comments, isWritten) => {
    const isOpen = (quoted: Quoted): boolean => !isWritten(quoted) && !isTemplate(quoted);
    const changing = (root: Quoted, change: (node: Node) => Node): Quoted =>
      rebuild(
        root,
        null,
        (quoted) => (isNode(quoted) && isOpen(quoted) ? change(quoted) : quoted),
        isOpen,
      );
    const withHeadJoined = (definition: CallNode): Node => {
      const { line, args } = definition;
      const [count, lastLine] = extentToJoin(definition);
      const end = count === 2 ? Math.max(lastLine, definition.lastLine) : lastLine;
      if (lastLine === line || comments.some((it) => it.line >= line && it.line <= end))
        return definition;
      const onOneLine = (node: Node): Node => updateMeta(node, { line, newlines: undefined });
      const joined = args.map((each, index) => (index < count ? changing(each, onOneLine) : each));
      return update(definition, { args: joined });
    };
    return changing(tree, (node) => {
      if (joinsHeads && node.kind === "call" && (node.form === "def" || node.form === "defp"))
        return withHeadJoined(node);
      return fillsTuples ? withKeywordsSpliced(node) : node;
    });
  };
}
