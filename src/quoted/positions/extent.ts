/** Where a parsed expression starts and ends in its source, counting parentheses around it. */
import { type Mark, type Node, type Quoted, isBareList } from "../node";
import { Pair } from "../values";

function outermostParens(node: Node): Mark | null {
  let mark = node.marks;
  while (mark && (mark.key !== "parens" || mark.detail < 0)) mark = mark.next;
  return mark;
}

/** `quoted` is a parsed node, or a pair or non-empty list of them. */
export function outerStart(quoted: Quoted): number {
  if (isBareList(quoted)) return outerStart(quoted[0]);
  if (quoted instanceof Pair) return outerStart(quoted.left);
  const node = quoted as Node;
  const parens = outermostParens(node);
  return parens && parens.offset < node.start ? parens.offset : node.start;
}

export function outerEnd(quoted: Quoted): number {
  if (isBareList(quoted)) return outerEnd(quoted[quoted.length - 1]);
  if (quoted instanceof Pair) return outerEnd(quoted.right);
  const node = quoted as Node;
  const parens = outermostParens(node);
  return parens && parens.detail >= node.end ? parens.detail + 1 : node.end;
}
