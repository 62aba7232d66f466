/** Sibling nodes as the layout sees them: comments gathered, and each item's spacing worked out. */
import { syntaxError } from "../../tokenizer/error";
import type { Context } from "./context";
import { type Element, type TemplateNode, type Text, isPreformatted } from "../parse/nodes";
import { isBlank, isGap, newlinesAt, trim, trimEnd, trimStart } from "../whitespace";

/** An HTML comment, with the EEx inside it and any words that touch it. */
export interface Comment {
  readonly kind: "comment";
  readonly parts: readonly Item[];
}

/** A text that is printed as it stands, because the space at its edge shows on the page. */
export interface FixedText {
  readonly kind: "fixedText";
  readonly text: string;
}

/** An element whose content is printed as it stands. */
export interface FixedElement {
  readonly kind: "fixedElement";
  readonly element: Element;
}

export type Item = TemplateNode | Comment | FixedText | FixedElement;

export const fixedText = (text: string): FixedText => ({ kind: "fixedText", text });

/** Laying out an element could put a space between it and what directly follows it. */
function touches(next: TemplateNode | undefined): boolean {
  if (next?.kind === "text") return !isGap(next.text[0]) && !isBlank(next.text);
  return next?.kind === "curly" || next?.kind === "eex";
}

/** A comment takes the white space around it along, unless that has a blank line in it. */
function addWholeComment(items: Item[], node: Text): void {
  const { text } = node;
  let start = 0;
  let end = text.length;
  while (isGap(text[start])) start++;
  while (isGap(text[end - 1])) end--;
  const addGap = (gap: string): void => {
    if (newlinesAt(gap, "start") > 1) items.push({ ...node, text: gap });
  };
  addGap(text.slice(0, start));
  items.push({ kind: "comment", parts: [fixedText(trim(text))] });
  addGap(text.slice(end));
}

/** Adds the comment that opens at `first`, and returns the index of the text that closes it. */
function addCutComment(
  c: Context,
  items: Item[],
  nodes: readonly TemplateNode[],
  first: number,
): number {
  const { text, start } = nodes[first] as Text;
  for (let last = first + 1; last < nodes.length; last++) {
    const node = nodes[last];
    if (node.kind !== "text" || node.comment !== "closes") continue;
    const middle = toItems(c, nodes.slice(first + 1, last));
    const parts = [fixedText(trimStart(text)), ...middle, fixedText(trimEnd(node.text))];
    items.push({ kind: "comment", parts });
    return last;
  }
  const opening = c.source.text.indexOf("<!--", start);
  throw syntaxError(c.source, opening, "this comment must end in the EEx block that it starts in");
}

export function toItems(c: Context, nodes: readonly TemplateNode[]): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.kind === "text" && node.comment === "whole") {
      addWholeComment(items, node);
    } else if (node.kind === "text" && node.comment === "opens") {
      index = addCutComment(c, items, nodes, index);
    } else if (node.kind === "element" && node.close) {
      const isFixed = touches(nodes[index + 1]) || isPreformatted(node.open);
      items.push(isFixed ? { kind: "fixedElement", element: node } : node);
    } else {
      items.push(node);
    }
  }
  return items;
}

function trimEdge(items: Item[], edge: "start" | "end", isInline: boolean): boolean {
  const index = edge === "start" ? 0 : items.length - 1;
  const item = items.at(index);
  if (item?.kind !== "text" && item?.kind !== "fixedText") return false;
  const { text } = item;
  const isOnOwnLine = newlinesAt(text, edge) > 0;
  const outermost = edge === "start" ? text[0] : text[text.length - 1];
  if (isBlank(text)) {
    items.splice(index, 1);
  } else if (isInline && !isOnOwnLine && (outermost === " " || outermost === "\t")) {
    items[index] = fixedText(edge === "start" ? ` ${trimStart(text)}` : `${trimEnd(text)} `);
  }
  return isOnOwnLine;
}

/**
 * Drops the white space at both ends of a body; an inline element keeps one space beside its words.
 * Returns whether the author started or ended the body on a line of its own.
 */
export function trimEdges(items: Item[], isInline: boolean): boolean {
  const startsOnOwnLine = trimEdge(items, "start", isInline);
  const endsOnOwnLine = trimEdge(items, "end", isInline);
  return items.length > 0 && (startsOnOwnLine || endsOnOwnLine);
}
