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
import type { TemplateFormatter } from "./formatter";
import { formatFlow } from "./flow";
import { toItems, trimEdges } from "./items";
import type { EexBlock } from "../parse/nodes";

export function formatEexBlock(f: TemplateFormatter, { head, branches }: EexBlock): Doc {
  let doc = eexTag(head.marker, head.code.text);
  let tagIndent = 0;
  for (const { children, ending } of branches) {
    const items = toItems(f, children);
    trimEdges(items, false);
    const body = items.length === 0 ? "" : nest(concat(line, formatFlow(f, items)), tagIndent + 2);
    tagIndent = ending.endsWith("->") ? 2 : 0;
    doc = concat(doc, body, nest(concat(line, eexTag("", ending)), tagIndent));
  }
  return group(forceBreak(doc));
}
