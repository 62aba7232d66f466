/** The white space at the two ends of a body. */
import { type Edge, isBlank, newlinesAt, trimEnd, trimStart } from "../whitespace";
import type { TemplateFormatter } from "./formatter";
import { type Item, fixedText, textOf } from "./items";

/** The newlines at one edge of `text`, as this release counts them. */
export function newlinesAtEdge(f: TemplateFormatter, text: string, edge: Edge): number {
  return newlinesAt(f.style.countsPastCarriageReturns ? text.replaceAll("\r", "") : text, edge);
}

const indexAt = (items: readonly Item[], edge: Edge): number =>
  edge === "start" ? 0 : items.length - 1;

function fixSpace(items: Item[], edge: Edge): void {
  const index = indexAt(items, edge);
  const text = textOf(items[index]);
  const outermost = edge === "start" ? text[0] : text[text.length - 1];
  if (outermost !== " " && outermost !== "\t") return;
  items[index] = fixedText(edge === "start" ? ` ${trimStart(text)}` : `${trimEnd(text)} `);
}

/** Spaces just inside an inline element show on the page, so one stays, with the words beside it. */
export function fixEdgeSpaces(f: TemplateFormatter, name: string, items: Item[]): void {
  if (items.length === 0) return;
  const startsInLine = newlinesAtEdge(f, textOf(items[0]), "start") === 0;
  if (f.style.spacesAtAnyEdge) {
    if (newlinesAt(textOf(items[items.length - 1]), "end") === 0) fixSpace(items, "end");
    if (startsInLine) fixSpace(items, "start");
  } else if (startsInLine && items.length === 1 && name !== "button") {
    fixSpace(items, "start");
    fixSpace(items, "end");
  }
}

/** Returns whether the author put a newline at this edge. */
function trimEdge(f: TemplateFormatter, items: Item[], edge: Edge): boolean {
  const index = indexAt(items, edge);
  const text = items.length === 0 ? "" : textOf(items[index]);
  if (text === "") return false;
  if (isBlank(text)) items.splice(index, 1);
  return newlinesAtEdge(f, text, edge) > 0;
}

/** Drops bare white space at both ends. Returns whether the author gave the body lines of its own. */
export function trimEdges(f: TemplateFormatter, items: Item[]): boolean {
  const startsOnOwnLine = trimEdge(f, items, "start");
  const endsOnOwnLine = trimEdge(f, items, "end");
  return items.length > 0 && (startsOnOwnLine || (endsOnOwnLine && f.style.spreadByLastNewline));
}
