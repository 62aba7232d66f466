/**
 * Siblings, one after another. Where only white space with a newline parts two of them, the second
 * starts a line, after one blank line at most. All others are joined by a separator.
 */
import { type Doc, concat, forceBreak, group, line, nothingOrLine } from "../../algebra/doc";
import { isForeign } from "../parse/nodes";
import { newlinesAt, trim } from "../whitespace";
import { formatEexBlock } from "./blocks";
import { formatInterpolation } from "./code";
import { formatComment } from "./comments";
import { formatElement } from "./elements";
import type { TemplateFormatter } from "./formatter";
import type { Item } from "./items";
import { LINE_AT_MARGIN, LINE_END, inGraphemes, linesAsWritten, paragraphs } from "./lines";
import { type Part, block, inline } from "./part";
import { separator } from "./separators";
import { isTouchedByInline } from "./touching";
import { formatEexComment, formatVerbatimElement } from "./verbatim";

const ONLY_NEWLINES = /^[ \t]*\n[ \t\n]*$/;

function formatWords(text: string): Doc {
  const words = trim(text);
  return words.includes("\n") ? paragraphs(words.split(LINE_END).map(trim)) : inGraphemes(words);
}

function partOf(f: TemplateFormatter, item: Item, neighbour: Part | null): Part {
  switch (item.kind) {
    case "text":
      return inline(item, formatWords(item.text));
    case "element":
      return neighbour && isTouchedByInline(f, neighbour.item, item)
        ? inline(item, formatVerbatimElement(f, item, null))
        : formatElement(f, item);
    case "fixedElement": {
      const doc = formatVerbatimElement(f, item.element, item.reason);
      return isForeign(item.element.open.name) ? block(item, doc) : inline(item, doc);
    }
    case "curly":
    case "eex":
      return inline(item, formatInterpolation(f, item));
    case "eexBlock":
      return block(
        item,
        formatEexBlock(f, item, f.keeps, (items) => formatFlow(f, items)),
      );
    case "comment":
      return block(item, formatComment(f, item));
    case "eexComment":
      return inline(item, formatEexComment(item));
    case "fixedText":
      return inline(item, inGraphemes(item.text));
    case "kept": {
      const doc = linesAsWritten(item.text);
      return inline(item, item.text.includes("\n") ? forceBreak(doc) : doc);
    }
  }
}

export function formatFlow(f: TemplateFormatter, items: readonly Item[]): Doc {
  let doc: Doc = "";
  /** The last sibling on the author's current line. */
  let neighbour: Part | null = null;
  let isFirst = true;
  for (const item of items) {
    if (item.kind === "text" && ONLY_NEWLINES.test(item.text)) {
      if (!isFirst && newlinesAt(item.text, "start") > 1) doc = concat(doc, LINE_AT_MARGIN);
      neighbour = null;
    } else {
      const part = partOf(f, item, neighbour);
      const newline = part.isBlock ? nothingOrLine : line;
      if (isFirst) doc = part.doc;
      else doc = concat(doc, neighbour ? separator(f, neighbour, part) : newline, part.doc);
      neighbour = part;
    }
    isFirst = false;
  }
  return group(doc);
}
