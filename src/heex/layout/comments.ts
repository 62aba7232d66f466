/** HTML comments. Their later lines stay where they are, and the EEx in them is not formatted. */
import { type Doc, concat, forceBreak, group, line, nest } from "../../algebra/doc";
import type { Text } from "../parse/nodes";
import { type Edge, trim, trimEnd, trimStart } from "../whitespace";
import { newlinesAtEdge } from "./edges";
import type { TemplateFormatter } from "./formatter";
import { type Comment, toItems } from "./items";
import { inGraphemes } from "./lines";
import { joinVerbatim, hasNewline } from "./verbatim";

function formatWhole(f: TemplateFormatter, { text }: Text): Doc {
  const blankLine = (edge: Edge): Doc =>
    f.style.blankLinesInComments && newlinesAtEdge(f, text, edge) > 1 ? line : "";
  const content = trim(text);
  const doc = inGraphemes(content);
  const isBroken = f.style.firstTextBreaks && content.includes("\n");
  return concat(blankLine("start"), isBroken ? forceBreak(doc) : doc, blankLine("end"));
}

function formatCut(f: TemplateFormatter, { nodes }: Comment): Doc {
  const opening = trimStart((nodes[0] as Text).text);
  const closing = trimEnd((nodes[nodes.length - 1] as Text).text);
  const middle = toItems(f, nodes.slice(1, -1), null);
  const doc = concat(inGraphemes(opening), joinVerbatim(f, middle, null), inGraphemes(closing));
  const isBroken = f.style.firstTextBreaks ? opening.includes("\n") : middle.some(hasNewline);
  return isBroken ? forceBreak(doc) : doc;
}

export function formatComment(f: TemplateFormatter, comment: Comment): Doc {
  const { nodes } = comment;
  const doc = nodes.length === 1 ? formatWhole(f, nodes[0] as Text) : formatCut(f, comment);
  return group(nest(doc, "reset"));
}
