/**
 * Elements, components and slots. A block's body may move to lines of its own. An inline element's
 * may not, as that would add spaces to the page, unless the author already put it there.
 */
import { concat, forceBreak, group, nest, nothingOrLine } from "../../algebra/doc";
import { formatOpenTag } from "./attributes";
import type { TemplateFormatter } from "./formatter";
import { formatFlow } from "./flow";
import { type Part, block, inline } from "./part";
import { formatForeign } from "./foreign";
import { toItems, trimEdges } from "./items";
import { inBytes } from "./lines";
import { type Element, isForeign } from "../parse/nodes";

const INLINE_ELEMENTS = new Set(
  `a abbr acronym audio b bdi bdo big br button canvas cite code data datalist del dfn em embed i
  iframe img input ins kbd label map mark meter noscript object output picture progress q ruby s
  samp select slot small span strong sub sup svg template textarea time tt u var video wbr`.split(
    /\s+/,
  ),
);
const DEFAULT_INLINE_MATCHER = ["link", "button"];

function isInlineName(f: TemplateFormatter, name: string): boolean {
  if (INLINE_ELEMENTS.has(name)) return true;
  return (f.options.inlineMatcher ?? DEFAULT_INLINE_MATCHER).some((matcher) =>
    typeof matcher === "string" ? name.includes(matcher) : name.search(matcher) >= 0,
  );
}

export function formatElement(f: TemplateFormatter, element: Element): Part {
  const { open, children, close } = element;
  if (!close) return inline(element, group(formatOpenTag(f, open)));
  if (isForeign(open.name)) return block(element, formatForeign(f, element, false));

  const opening = formatOpenTag(f, open);
  const closing = inBytes(`</${open.name}>`);
  const isInline = isInlineName(f, open.name);
  const items = toItems(f, children);
  const isSpreadOut = trimEdges(items, isInline);
  let body = formatFlow(f, items);
  if (isInline && !isSpreadOut) return inline(element, group(concat(opening, body, closing)));
  if (items.length > 0) body = nest(concat(nothingOrLine, body), 2);
  if (isSpreadOut) body = forceBreak(body);
  return block(element, group(concat(opening, body, concat(nothingOrLine, closing))));
}
