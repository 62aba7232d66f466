/**
 * Content that is printed with its white space as written: that of comments, scripts, `pre`, and
 * elements that a neighbour touches.
 */
import { type Doc, concat, forceBreak, group, line, nest } from "../../algebra/doc";
import { type EexComment, type Element, isForeign } from "../parse/nodes";
import { type Edge, newlinesAt } from "../whitespace";
import { formatOpenTag } from "./attributes";
import { formatEexBlock, headTag } from "./blocks";
import { eexTag } from "./code";
import { formatComment } from "./comments";
import { contentOf, isCopied } from "./content";
import { fixEdgeSpaces } from "./edges";
import { formatForeign } from "./foreign";
import type { Keeps, TemplateFormatter } from "./formatter";
import { isInlineName } from "./inline";
import { type FixedElement, type Item, fixedText, textOf, toItems } from "./items";
import { inBytes, inGraphemes } from "./lines";

export const hasNewline = (item: Item): boolean => textOf(item).includes("\n");

export const formatEexComment = ({ text }: EexComment): Doc => inBytes(`<%!--${text}--%>`);

/** `reason` is `null` for an element that is only verbatim because of where it stands. */
export function formatVerbatimElement(
  f: TemplateFormatter,
  element: Element,
  reason: FixedElement["reason"] | null,
): Doc {
  const { open, children, close } = element;
  if (!close) return group(formatOpenTag(f, open));
  if (isForeign(open.name)) return formatForeign(f, element, reason);
  let content: Doc;
  if (isCopied(f, reason)) {
    content = formatVerbatim(f, [fixedText(contentOf(f, element))], null);
  } else {
    // An EEx tag here is printed as it stands, so it needs no keeping.
    const keeps: Keeps | null = f.keeps && ((piece) => piece.kind !== "eex" && !!f.keeps?.(piece));
    const items = toItems(f, children, keeps);
    const isInline = isInlineName(f, open.name);
    if (isInline && reason !== "previous") fixEdgeSpaces(f, open.name, items);
    content = nest(formatVerbatim(f, items, keeps), isInline && reason === null ? 0 : 2);
  }
  return group(concat(formatOpenTag(f, open), content, inBytes(`</${open.name}>`)));
}

function formatItem(f: TemplateFormatter, item: Item, keeps: Keeps | null): Doc {
  switch (item.kind) {
    case "text":
    case "fixedText":
    case "kept":
      return inGraphemes(item.text);
    case "curly":
      return inBytes(`{${item.code.text}}`);
    case "eex":
      return eexTag(item.marker, item.code.text);
    case "eexComment":
      return formatEexComment(item);
    case "comment":
      return formatComment(f, item);
    case "element":
      return formatVerbatimElement(f, item, null);
    case "fixedElement":
      return formatVerbatimElement(f, item.element, item.reason);
    case "eexBlock": {
      if (!f.style.keptBlocks) {
        return formatEexBlock(f, item, keeps, (items) => formatVerbatim(f, items, keeps));
      }
      let doc = headTag(f, item);
      for (const { children, ending } of item.branches) {
        const body = formatVerbatim(f, toItems(f, children, keeps), keeps);
        doc = concat(doc, body, eexTag("", ending));
      }
      return group(doc);
    }
  }
}

/** `keeps` is `null` inside a comment or a script, which is kept only as a whole. */
export function joinVerbatim(
  f: TemplateFormatter,
  items: readonly Item[],
  keeps: Keeps | null,
): Doc {
  let doc: Doc = "";
  for (const item of items) doc = concat(doc, formatItem(f, item, keeps));
  return doc;
}

/** The items as one group. A newline in its text breaks the groups around it. */
export function formatVerbatim(
  f: TemplateFormatter,
  items: readonly Item[],
  keeps: Keeps | null,
): Doc {
  if (items.length === 0) return "";
  const [first] = items;
  const doc = joinVerbatim(f, items, keeps);
  const isBroken = f.style.firstTextBreaks ? hasNewline(first) : items.some(hasNewline);
  const padding = (edge: Edge): Doc =>
    f.style.paddedBranches && first.kind === "text" && newlinesAt(first.text, edge) > 1 ? line : "";
  return concat(padding("start"), group(isBroken ? forceBreak(doc) : doc), padding("end"));
}
