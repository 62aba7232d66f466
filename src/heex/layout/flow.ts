/**
 * Siblings, one after another. White space between inline things shows on the page, so a line may
 * break only where the author left a gap. The author's newlines are kept, and one blank line at most.
 */
import { type Doc, concat, forceBreak, group, line, nest } from "../../algebra/doc";
import { nothingOrLine, spaceOrLine, spaceOrLineIfFull } from "../../algebra/doc";
import { formatEexBlock } from "./blocks";
import { formatInterpolation } from "./code";
import type { Context } from "./context";
import { formatElement } from "./elements";
import type { Item } from "./items";
import { LINE_AT_MARGIN, LINE_END, paragraphs } from "./lines";
import { formatFixedElement, formatVerbatimItem } from "./verbatim";
import { isGap, newlinesAt, trim } from "../whitespace";

export const enum Display {
  Inline,
  /** Breaks the group that it is in. */
  Block,
  /** White space with a newline in it, which prints nothing itself. */
  Newline,
}

export interface Box {
  readonly display: Display;
  readonly doc: Doc;
}

export const inline = (doc: Doc): Box => ({ display: Display.Inline, doc });
export const block = (doc: Doc): Box => ({ display: Display.Block, doc: forceBreak(doc) });

function formatText(text: string): Box {
  if (/[^ \t\n]/.test(text)) return inline(paragraphs(text.split(LINE_END).map(trim)));
  return { display: text.includes("\n") ? Display.Newline : Display.Inline, doc: "" };
}

function formatItem(c: Context, item: Item): Box {
  switch (item.kind) {
    case "text":
      return formatText(item.text);
    case "element":
      return formatElement(c, item);
    case "fixedElement":
      return formatFixedElement(c, item.element);
    case "curly":
    case "eex":
      return inline(formatInterpolation(c, item));
    case "eexBlock":
      return block(formatEexBlock(c, item));
    case "comment":
      return block(nest(formatVerbatimItem(c, item), "reset"));
    case "eexComment":
    case "fixedText":
      return inline(formatVerbatimItem(c, item));
  }
}

function textOf(item: Item): string {
  return item.kind === "text" || item.kind === "fixedText" ? item.text : "";
}

const isTag = ({ kind }: Item): boolean => kind === "element" || kind === "fixedElement";

/** No line breaks beside these. */
const isGlued = ({ kind }: Item): boolean =>
  kind === "curly" || kind === "eex" || kind === "fixedElement";

function hasGap(before: Item, after: Item): boolean {
  return isGap(textOf(before).at(-1)) || isGap(textOf(after)[0]);
}

function betweenInlines(before: Item, after: Item): Doc {
  // A fixed text brings its own space.
  const needsSpace = hasGap(before, after) && before.kind !== "fixedText";
  if (isGlued(before) || isGlued(after)) return needsSpace && after.kind !== "fixedText" ? " " : "";
  if (before.kind === "element" && before.close && !isTag(after)) return spaceOrLine;
  return needsSpace ? spaceOrLineIfFull : "";
}

function between(before: Item, previous: Display, after: Item, { display, doc }: Box): Doc {
  if (display === Display.Newline) {
    return newlinesAt(textOf(after), "start") > 1 ? LINE_AT_MARGIN : "";
  }
  if (display === Display.Inline) {
    if (previous === Display.Newline) return line;
    if (previous === Display.Inline) return doc === "" ? "" : betweenInlines(before, after);
  }
  if (hasGap(before, after)) return nothingOrLine;
  const touch = textOf(before) !== "" || textOf(after) !== "" || (isTag(before) && isTag(after));
  return touch ? "" : nothingOrLine;
}

export function formatFlow(c: Context, items: readonly Item[]): Doc {
  let doc: Doc = "";
  let previous = Display.Inline;
  for (let index = 0; index < items.length; index++) {
    const box = formatItem(c, items[index]);
    const joint = index === 0 ? "" : between(items[index - 1], previous, items[index], box);
    if (joint !== "" || box.doc !== "") doc = concat(doc, joint, box.doc);
    previous = box.display;
  }
  return group(doc);
}
