/**
 * What stands between two siblings that the author wrote on one line. White space between inline
 * things shows on the page, so the first question is whether the author left any.
 *
 *     <b>a</b> <i>b</i>     a space, which becomes a newline once the line is full
 *     {@a} {@b}             a space that never breaks
 *     <p>a</p> b            a newline, because one side is a block
 *     <p>a</p><p>b</p>      nothing
 */
import { type Doc, forceBreak, line } from "../../algebra/doc";
import { nothingOrLine, spaceOrLine, spaceOrLineIfFull } from "../../algebra/doc";
import { isGap, newlinesAt } from "../whitespace";
import type { Item } from "./items";
import type { Part } from "./part";

const textOf = (item: Item): string =>
  item.kind === "text" || item.kind === "fixedText" ? item.text : "";

const isTag = ({ kind }: Item): boolean => kind === "element" || kind === "fixedElement";

/** A line never breaks beside these. */
const isUnbreakable = ({ kind }: Item): boolean =>
  kind === "curly" || kind === "eex" || kind === "fixedElement" || kind === "kept";

/** Words or a comment after an inline element's closing tag move down if their body is broken. */
function followsClosingTag(left: Item, right: Item): boolean {
  return left.kind === "element" && left.close !== null && !isTag(right) && !isUnbreakable(right);
}

function whereTouching(left: Part, right: Part): Doc {
  const [a, b] = [left.item, right.item];
  if (a.kind === "kept" || b.kind === "kept") return "";
  if (left.isBlock || right.isBlock) {
    const staysJoined = textOf(a) !== "" || textOf(b) !== "" || (isTag(a) && isTag(b));
    return staysJoined ? "" : nothingOrLine;
  }
  return right.doc !== "" && followsClosingTag(a, b) ? spaceOrLine : "";
}

function whereSpaced(left: Part, right: Part): Doc {
  const [a, b] = [left.item, right.item];
  if (left.isBlock || right.isBlock) return nothingOrLine;
  // Bare spaces are printed by the separator after them, and a fixed text has its own.
  if (right.doc === "" || a.kind === "fixedText") return "";
  if (isUnbreakable(a) || isUnbreakable(b)) {
    if (b.kind === "fixedText") return "";
    const keepsNewline =
      (a.kind === "kept" && newlinesAt(textOf(b), "start") > 0) ||
      (b.kind === "kept" && newlinesAt(textOf(a), "end") > 0);
    return keepsNewline ? forceBreak(line) : " ";
  }
  return followsClosingTag(a, b) ? spaceOrLine : spaceOrLineIfFull;
}

export function separator(left: Part, right: Part): Doc {
  const isSpaced = isGap(textOf(left.item).at(-1)) || isGap(textOf(right.item)[0]);
  return isSpaced ? whereSpaced(left, right) : whereTouching(left, right);
}
