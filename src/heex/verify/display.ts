/**
 * How a browser shows an element, as far as its tag tells: by its name, by Tailwind's classes and
 * by its `style`. What a component renders, and what a style sheet does, cannot be known from here.
 */
import type { OpenTag } from "../parse/nodes";

/**
 * Words run on through the tags of an `inline` element. A `box` stands in a line as a word does,
 * but starts a line of its own inside. White space beside or just inside a `block` does not show.
 */
export type Display = "inline" | "box" | "block";

const INLINE = new Set(
  `.link a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr
  output q ruby s samp small span strike strong sub sup time tspan tt u var`.split(/\s+/),
);
const BOXES = new Set(
  `audio button canvas embed iframe img input math meter object picture progress select svg
  textarea video`.split(/\s+/),
);

/** Finds one of `values` as a class, or as the value of `display`. */
const displayed = (values: string): RegExp =>
  new RegExp(`(?:^|[\\s"']|display:)(?:${values})(?![^\\s"';])`);

const BLOCK_STYLE = displayed("block|flex|grid|table|absolute|fixed|sr-only");
const BOX_STYLE = displayed("inline-(?:block|flex|grid|table)");
const INLINE_STYLE = displayed("inline");
const ARRANGING_STYLE = displayed("(?:inline-)?(?:flex|grid)");
const WHITE_SPACE_STYLE = /white(?:space-|-space:\s*)(pre-line|pre|break-spaces|normal|nowrap)/;

function valueOf({ attributes }: OpenTag, wanted: string): string {
  return attributes.find(({ name }) => name === wanted)?.value?.text ?? "";
}

const stylesOf = (tag: OpenTag): string => `${valueOf(tag, "class")} ${valueOf(tag, "style")}`;

export function displayOf(tag: OpenTag, parent: OpenTag | null): Display {
  const styles = stylesOf(tag);
  if (BLOCK_STYLE.test(styles) || valueOf(tag, "type") === "hidden") return "block";
  // Each child of a flex or grid container is a block.
  if (parent && ARRANGING_STYLE.test(stylesOf(parent))) return "block";
  if (BOXES.has(tag.name) || BOX_STYLE.test(styles)) return "box";
  return INLINE.has(tag.name) || INLINE_STYLE.test(styles) ? "inline" : "block";
}

/** What shows of the white space inside an element, or `null` if that is up to its parent. */
export function shownWhiteSpace(tag: OpenTag): "all" | "newlines" | "none" | null {
  const value = WHITE_SPACE_STYLE.exec(stylesOf(tag))?.[1];
  if (value === undefined) return null;
  if (value === "normal" || value === "nowrap") return "none";
  return value === "pre-line" ? "newlines" : "all";
}
