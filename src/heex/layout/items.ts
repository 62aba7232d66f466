/** Sibling nodes as the layout sees them: comments gathered, and each item's spacing worked out. */
import { syntaxError } from "../../tokenizer/error";
import type { TemplateFormatter } from "./formatter";
import { type Element, type TemplateNode, type Text, isPreformatted } from "../parse/nodes";
import { isBlank, isGap, newlinesAt, splitAtGaps, trim, trimEnd, trimStart } from "../whitespace";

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

/** A piece that is copied from the source, along with whether it touches its neighbours. */
export interface Kept {
  readonly kind: "kept";
  readonly text: string;
}

export type Item = TemplateNode | Comment | FixedText | FixedElement | Kept;

export const fixedText = (text: string): FixedText => ({ kind: "fixedText", text });

/** Laying out an element could put a space between it and what directly follows it. */
function touches(next: TemplateNode | undefined): boolean {
  if (next?.kind === "text") return !isGap(next.text[0]) && !isBlank(next.text);
  return next?.kind === "curly" || next?.kind === "eex";
}

/** A comment takes the white space around it along, unless that has a blank line in it. */
function addWholeComment(items: Item[], node: Text): void {
  const [before, , after] = splitAtGaps(node.text);
  if (newlinesAt(before, "start") > 1) items.push({ ...node, text: before });
  items.push({ kind: "comment", parts: [fixedText(trim(node.text))] });
  if (newlinesAt(after, "start") > 1) items.push({ ...node, text: after });
}

/** The index of the text that closes the comment which `nodes[first]` opens. */
function commentEnd(f: TemplateFormatter, nodes: readonly TemplateNode[], first: number): number {
  for (let last = first + 1; last < nodes.length; last++) {
    const node = nodes[last];
    if (node.kind === "text" && node.comment === "closes") return last;
  }
  const opening = f.source.text.indexOf("<!--", nodes[first].start);
  throw syntaxError(f.source, opening, "this comment must end in the EEx block that it starts in");
}

/** `nodes` are a comment's first text, its last, and everything between them. */
function cutComment(f: TemplateFormatter, nodes: readonly TemplateNode[]): Comment {
  const opening = fixedText(trimStart((nodes[0] as Text).text));
  const closing = fixedText(trimEnd((nodes.at(-1) as Text).text));
  return { kind: "comment", parts: [opening, ...toVerbatimItems(f, nodes.slice(1, -1)), closing] };
}

function addKept(f: TemplateFormatter, items: Item[], node: TemplateNode): void {
  const [before, text, after] = splitAtGaps(f.source.text.slice(node.start, node.end));
  if (before !== "") items.push({ ...(node as Text), text: before });
  items.push({ kind: "kept", text });
  if (after !== "") items.push({ ...(node as Text), text: after });
}

export function toItems(
  f: TemplateFormatter,
  nodes: readonly TemplateNode[],
  keeps = f.keeps,
): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const first = index;
    let node = nodes[index];
    if (node.kind === "text" && node.comment === "opens") {
      index = commentEnd(f, nodes, first);
      node = { ...node, end: nodes[index].end };
    }
    if (keeps?.(node)) {
      addKept(f, items, node);
    } else if (index > first) {
      items.push(cutComment(f, nodes.slice(first, index + 1)));
    } else if (node.kind === "text" && node.comment === "whole") {
      addWholeComment(items, node);
    } else if (node.kind === "element" && node.close) {
      const isFixed = touches(nodes[index + 1]) || isPreformatted(node.open);
      items.push(isFixed ? { kind: "fixedElement", element: node } : node);
    } else {
      items.push(node);
    }
  }
  return items;
}

/** The content of a comment or a script, which is kept only as a whole. */
export function toVerbatimItems(f: TemplateFormatter, nodes: readonly TemplateNode[]): Item[] {
  return toItems(f, nodes, null);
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
