/** What is printed as written: comments, scripts, `pre`, and elements that a word touches. */
import { type Doc, concat, forceBreak, group, line } from "../../algebra/doc";
import { formatOpenTag } from "./attributes";
import { eexTag } from "./code";
import type { TemplateFormatter } from "./formatter";
import { type Part, block, inline } from "./part";
import { formatForeign } from "./foreign";
import { type FixedElement, type Item, fixedText, toVerbatimItems } from "./items";
import { inBytes, inGraphemes } from "./lines";
import { type Element, isForeign } from "../parse/nodes";
import { newlinesAt } from "../whitespace";

export function contentOf(f: TemplateFormatter, { open, close }: Element): string {
  return f.source.text.slice(open.end, close?.start ?? open.end);
}

export function formatFixedElement(f: TemplateFormatter, item: Element | FixedElement): Part {
  const element = item.kind === "element" ? item : item.element;
  const { open, close } = element;
  if (!close) return inline(item, group(formatOpenTag(f, open)));
  if (isForeign(open.name)) return block(item, formatForeign(f, element, true));
  const content = formatVerbatim(f, [fixedText(contentOf(f, element))]);
  return inline(item, group(concat(formatOpenTag(f, open), content, inBytes(`</${open.name}>`))));
}

export function formatVerbatimItem(f: TemplateFormatter, item: Item): Doc {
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
      return inBytes(`<%!--${item.text}--%>`);
    case "comment":
      return formatVerbatim(f, item.parts);
    case "element":
    case "fixedElement":
      return formatFixedElement(f, item).doc;
    case "eexBlock": {
      let doc = eexTag(item.head.marker, item.head.code.text);
      for (const { children, ending } of item.branches) {
        doc = concat(doc, formatVerbatim(f, toVerbatimItems(f, children)), eexTag("", ending));
      }
      return group(doc);
    }
  }
}

/** As in LiveView, the first item alone decides the breaks, and its blank lines add a newline. */
export function formatVerbatim(f: TemplateFormatter, items: readonly Item[]): Doc {
  let doc: Doc = "";
  for (const item of items) doc = concat(doc, formatVerbatimItem(f, item));
  const first = items.at(0);
  if (first?.kind !== "text" && first?.kind !== "fixedText") return group(doc);
  doc = group(first.text.includes("\n") ? forceBreak(doc) : doc);
  const padding = (edge: "start" | "end"): Doc =>
    first.kind === "text" && newlinesAt(first.text, edge) > 1 ? line : "";
  return concat(padding("start"), doc, padding("end"));
}
