/**
 * Elements, components and slots. A block's body may move to lines of its own. Since LiveView 1.2 an
 * inline element's may not, as that would add spaces to the page, unless the author put it there.
 */
import { concat, forceBreak, group, nest, nothingOrLine } from "../../algebra/doc";
import { type Element, isForeign } from "../parse/nodes";
import { formatOpenTag } from "./attributes";
import { fixEdgeSpaces, trimEdges } from "./edges";
import { formatFlow } from "./flow";
import { formatForeign } from "./foreign";
import type { TemplateFormatter } from "./formatter";
import { isInlineName } from "./inline";
import { toItems } from "./items";
import { inBytes } from "./lines";
import { type Part, block, inline } from "./part";

export function formatElement(f: TemplateFormatter, element: Element): Part {
  const { open, children, close } = element;
  if (!close) return inline(element, group(formatOpenTag(f, open)));
  if (isForeign(open.name)) return block(element, formatForeign(f, element, null));

  const opening = formatOpenTag(f, open);
  const closing = inBytes(`</${open.name}>`);
  const items = toItems(f, children);
  const hasInlineName = isInlineName(f, open.name);
  if (hasInlineName) fixEdgeSpaces(f, open.name, items);
  const isSpreadOut = trimEdges(f, items);
  const isInline = hasInlineName && !isSpreadOut;
  let body = formatFlow(f, items);
  if (isInline && f.style.inlineBodiesStay) {
    return inline(element, group(concat(opening, body, closing)));
  }
  if (items.length > 0) body = nest(concat(nothingOrLine, body), 2);
  if (isSpreadOut) body = forceBreak(body);
  const doc = group(concat(opening, body, concat(nothingOrLine, closing)));
  return isInline ? inline(element, doc) : block(element, doc);
}
