/** Which elements the layout takes to be inline. */
import type { TemplateFormatter } from "./formatter";

const INLINE_ELEMENTS = new Set(
  `a abbr acronym audio b bdi bdo big br button canvas cite code data datalist del dfn em embed i
  iframe img input ins kbd label map mark meter noscript object output picture progress q ruby s
  samp select slot small span strong sub sup svg template textarea time tt u var video wbr`.split(
    /\s+/,
  ),
);
const DEFAULT_INLINE_MATCHER = ["link", "button"];

export function isInlineName(f: TemplateFormatter, name: string): boolean {
  if (INLINE_ELEMENTS.has(name)) return true;
  if (!f.style.inlineMatcher) return name === ".link";
  return (f.options.inlineMatcher ?? DEFAULT_INLINE_MATCHER).some((matcher) =>
    typeof matcher === "string" ? name.includes(matcher) : name.search(matcher) >= 0,
  );
}
