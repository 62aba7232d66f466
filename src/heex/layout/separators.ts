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
import { nothingOrLine, spaceOrLine } from "../../algebra/doc";
import { fillingSpace } from "../../formatter/containers";
import { isGap, newlinesAt } from "../whitespace";
import type { TemplateFormatter } from "./formatter";
import { type Item, textOf } from "./items";
import type { Part } from "./part";

const isTag = ({ kind }: Item): boolean => kind === "element" || kind === "fixedElement";
const hasClosingTag = (item: Item): boolean => item.kind === "element" && item.close !== null;

/** A space beside one of these does not become a newline. */
const isUnbreakable = ({ kind }: Item): boolean =>
  kind === "curly" || kind === "eex" || kind === "fixedElement" || kind === "kept";

function whereTouching(f: TemplateFormatter, left: Part, right: Part): Doc {
  const [a, b] = [left.item, right.item];
  if (a.kind === "kept" || b.kind === "kept") return "";
  if (f.style.touchingTagsStay && isTag(a) && isTag(b)) return "";
  if (left.isBlock || right.isBlock)
    return textOf(a) === "" && textOf(b) === "" ? nothingOrLine : "";
  const isParted = hasClosingTag(a) && !hasClosingTag(b) && !isUnbreakable(b) && right.doc !== "";
  return isParted ? spaceOrLine : "";
}

function besideUnbreakable(f: TemplateFormatter, a: Item, b: Item): Doc {
  const hasOwnSpace = a.kind === "fixedText" || b.kind === "fixedText";
  if (a.kind === "kept" || b.kind === "kept") {
    if (hasOwnSpace) return "";
    return newlinesAt(textOf(a), "end") + newlinesAt(textOf(b), "start") > 0
      ? forceBreak(line)
      : " ";
  }
  if (f.style.breaksBeforeExpressions && /[\r\n]$/.test(textOf(a))) return fillingSpace(f.elixir);
  return hasOwnSpace && f.style.singleSpaceBesideExpressions ? "" : " ";
}

function whereSpaced(f: TemplateFormatter, left: Part, right: Part): Doc {
  const [a, b] = [left.item, right.item];
  if (left.isBlock || right.isBlock) return nothingOrLine;
  // Bare spaces print nothing themselves. The separator after them stands for them.
  if (right.doc === "") return "";
  if (isUnbreakable(a) || isUnbreakable(b)) return besideUnbreakable(f, a, b);
  // Words after a closing tag start a line whenever the body that they are in is broken.
  if (hasClosingTag(a)) return spaceOrLine;
  return a.kind === "fixedText" && f.style.singleSpaceBeforeTags ? "" : fillingSpace(f.elixir);
}

export function separator(f: TemplateFormatter, left: Part, right: Part): Doc {
  const isSpaced = isGap(textOf(left.item).at(-1)) || isGap(textOf(right.item)[0]);
  return isSpaced ? whereSpaced(f, left, right) : whereTouching(f, left, right);
}
