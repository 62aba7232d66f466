/** What is printed as written: comments, scripts, `pre`, and elements that a word touches. */
import { type Doc, concat, forceBreak, group, line } from "../../algebra/doc";
import { formatOpenTag } from "./attributes";
import { eexTag } from "./code";
import type { Context } from "./context";
import { type Box, block, inline } from "./flow";
import { formatForeign } from "./foreign";
import { type Item, fixedText, toItems } from "./items";
import { inBytes, inGraphemes } from "./lines";
import { type Element, isForeign } from "../parse/nodes";
import { newlinesAt } from "../whitespace";

export function contentOf(c: Context, { open, close }: Element): string {
  return c.source.text.slice(open.end, close?.start ?? open.end);
}

export function formatFixedElement(c: Context, element: Element): Box {
  const { open, close } = element;
  if (!close) return inline(group(formatOpenTag(c, open)));
  if (isForeign(open.name)) return block(formatForeign(c, element, true));
  const content = formatVerbatim(c, [fixedText(contentOf(c, element))]);
  return inline(group(concat(formatOpenTag(c, open), content, inBytes(`</${open.name}>`))));
}

export function formatVerbatimItem(c: Context, item: Item): Doc {
  switch (item.kind) {
    case "text":
    case "fixedText":
      return inGraphemes(item.text);
    case "curly":
      return inBytes(`{${item.code.text}}`);
    case "eex":
      return eexTag(item.marker, item.code.text);
    case "eexComment":
      return inBytes(`<%!--${item.text}--%>`);
    case "comment":
      return formatVerbatim(c, item.parts);
    case "element":
      return formatFixedElement(c, item).doc;
    case "fixedElement":
      return formatFixedElement(c, item.element).doc;
    case "eexBlock": {
      let doc = eexTag(item.head.marker, item.head.code.text);
      for (const { children, ending } of item.branches) {
        doc = concat(doc, formatVerbatim(c, toItems(c, children)), eexTag("", ending));
      }
      return group(doc);
    }
  }
}

/** As in LiveView, the first item alone decides the breaks, and its blank lines add a newline. */
export function formatVerbatim(c: Context, items: readonly Item[]): Doc {
  let doc: Doc = "";
  for (const item of items) doc = concat(doc, formatVerbatimItem(c, item));
  const first = items.at(0);
  if (first?.kind !== "text" && first?.kind !== "fixedText") return group(doc);
  doc = group(first.text.includes("\n") ? forceBreak(doc) : doc);
  const padding = (edge: "start" | "end"): Doc =>
    first.kind === "text" && newlinesAt(first.text, edge) > 1 ? line : "";
  return concat(padding("start"), doc, padding("end"));
}
