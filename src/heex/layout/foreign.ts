/** `script` and `style`. Their lines keep their shape and move, all together, to sit inside the tag. */
import { type Doc, concat, group, line, nest } from "../../algebra/doc";
import { render } from "../../algebra/render";
import { formatOpenTag } from "./attributes";
import type { TemplateFormatter } from "./formatter";
import { LINE_END, linesAsWritten, paragraphs } from "./lines";
import { type FixedElement, toItems } from "./items";
import type { Element } from "../parse/nodes";
import { contentOf, isCopied } from "./content";
import { formatVerbatim } from "./verbatim";
import { isBlank } from "../whitespace";

const COLUMNS: Readonly<Record<string, number | undefined>> = { " ": 1, "\t": 2 };

/** A line of nothing but indentation has no say in the margin. */
function indentationOf(text: string): number {
  let columns = 0;
  for (const character of text) {
    const width = COLUMNS[character];
    if (!width) return columns;
    columns += width;
  }
  return Infinity;
}

/** A tab that straddles the margin takes the rest of the indentation with it. */
function withoutMargin(text: string, margin: number): string {
  let at = 0;
  for (let width; margin !== 0 && (width = COLUMNS[text[at]]); at++) margin -= width;
  return text.slice(at);
}

function formatBody(content: string, isFixed: boolean): Doc {
  const all = content.split(LINE_END);
  const first = all.findIndex((each) => !isBlank(each));
  if (first < 0) return line;
  const lines = all.slice(first);
  const margin = lines.reduce((least, each) => Math.min(least, indentationOf(each)), Infinity);
  const doc = paragraphs(lines.map((each) => withoutMargin(each, margin)));
  return isFixed ? doc : concat(nest(concat(line, doc), 2), line);
}

/** With a `reason` to be fixed, the content gets no lines of its own. */
export function formatForeign(
  f: TemplateFormatter,
  element: Element,
  reason: FixedElement["reason"] | null,
): Doc {
  const { open, children } = element;
  const opening = formatOpenTag(f, open);
  const isOneText = isCopied(f, reason) || (children.length === 1 && children[0].kind === "text");
  let body: Doc;
  // A plugin is only given a tag whose content is one text.
  if (isOneText && f.options.keptTags?.includes(open.name)) {
    body = linesAsWritten(contentOf(f, element));
  } else {
    const content = isCopied(f, reason)
      ? contentOf(f, element)
      : render(formatVerbatim(f, toItems(f, children, null), null), Infinity);
    body = formatBody(content, reason !== null && f.style.keptScripts);
  }
  return group(concat(opening, body, `</${open.name}>`));
}
