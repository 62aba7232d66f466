/**
 * EEx blocks. Their own code is not formatted, as no piece of it is whole. Each tag gets a line:
 *
 *     <%= case @state do %>
 *       <% :open -> %>
 *         Come in
 *     <% end %>
 */
import { type Doc, concat, forceBreak, group, line, nest } from "../../algebra/doc";
import { eexTag } from "./code";
import type { Keeps, TemplateFormatter } from "./formatter";
import { trimEdges } from "./edges";
import { type Item, toItems } from "./items";
import type { EexBlock } from "../parse/nodes";

export function headTag(f: TemplateFormatter, { head }: EexBlock): Doc {
  return eexTag(f.style.silentBlocks ? head.marker : "=", head.code.text);
}

export function formatEexBlock(
  f: TemplateFormatter,
  block: EexBlock,
  keeps: Keeps | null,
  formatBody: (items: readonly Item[]) => Doc,
): Doc {
  let doc = headTag(f, block);
  let tagIndent = 0;
  for (const { children, ending } of block.branches) {
    const items = toItems(f, children, keeps);
    trimEdges(f, items);
    const body = items.length === 0 ? "" : nest(concat(line, formatBody(items)), tagIndent + 2);
    tagIndent = ending.endsWith("->") ? 2 : 0;
    doc = concat(doc, body, nest(concat(line, eexTag("", ending)), tagIndent));
  }
  return group(forceBreak(doc));
}
