/**
 * Laying out an element could put a space between it and a neighbour that it touches, as in
 * `(<b>new</b>)`, so its content is kept. Each series of LiveView counts other neighbours.
 */
import type { Element, TemplateNode } from "../parse/nodes";
import { isBlank, isGap } from "../whitespace";
import type { TemplateFormatter } from "./formatter";
import { isInlineName } from "./inline";
import type { Item } from "./items";

function mayBeTouched(f: TemplateFormatter, { open }: Element): boolean {
  return f.style.anyTouchedElement || isInlineName(f, open.name);
}

export function isTouchedByPrevious(
  f: TemplateFormatter,
  previous: Item | undefined,
  element: Element,
): boolean {
  if (!f.style.touchedFromBefore || !previous || !mayBeTouched(f, element)) return false;
  if (previous.kind === "curly") return f.style.touchedByCurly;
  if (previous.kind !== "text") return previous.kind === "eex";
  const last = previous.text[previous.text.length - 1];
  const isParted = f.style.touchedAcrossLines ? last === " " || last === "\t" : isGap(last);
  return !isParted && !isBlank(previous.text);
}

export function isTouchedByNext(
  f: TemplateFormatter,
  element: Element,
  next: TemplateNode | undefined,
): boolean {
  if (next?.kind === "curly" || next?.kind === "eex") return f.style.anyTouchedElement;
  if (next?.kind !== "text" || isGap(next.text[0]) || isBlank(next.text)) return false;
  return (next.comment === "none" || f.style.touchedByComment) && mayBeTouched(f, element);
}

function isInlinePair(f: TemplateFormatter, item: Item): boolean {
  return item.kind === "element" && item.close !== null && isInlineName(f, item.open.name);
}

export function isTouchedByInline(f: TemplateFormatter, previous: Item, item: Item): boolean {
  return f.style.touchedByInline && isInlinePair(f, previous) && isInlinePair(f, item);
}
