/** Sibling nodes as the layout sees them: comments gathered, and what stays as written marked. */
import { syntaxError } from "../../tokenizer/error";
import { type Element, type TemplateNode, type Text, isPreformatted } from "../parse/nodes";
import { newlinesAt, splitAtGaps } from "../whitespace";
import type { TemplateFormatter } from "./formatter";
import { isTouchedByNext, isTouchedByPrevious } from "./touching";

/** An HTML comment, with any words that touch it. There are several nodes if it has EEx inside. */
export interface Comment {
  readonly kind: "comment";
  readonly nodes: readonly TemplateNode[];
}

/** A text that is printed as it stands, because the space at its edge shows on the page. */
export interface FixedText {
  readonly kind: "fixedText";
  readonly text: string;
}

/** An element whose content is printed as it stands, for its own sake or that of a neighbour. */
export interface FixedElement {
  readonly kind: "fixedElement";
  readonly element: Element;
  readonly reason: "preformatted" | "previous" | "next";
}

/** A piece that is copied from the source, along with whether it touches its neighbours. */
export interface Kept {
  readonly kind: "kept";
  readonly text: string;
}

export type Item = TemplateNode | Comment | FixedText | FixedElement | Kept;

export const fixedText = (text: string): FixedText => ({ kind: "fixedText", text });

/** An item's text, or `""` if it is not one. */
export const textOf = (item: Item): string =>
  item.kind === "text" || item.kind === "fixedText" ? item.text : "";

/** A comment takes the white space around it along, unless that has a blank line in it. */
function addWholeComment(f: TemplateFormatter, items: Item[], node: Text): void {
  const [before, , after] = splitAtGaps(node.text);
  const addGap = (text: string): void => {
    if (f.style.blankLinesBesideComments && newlinesAt(text, "start") > 1)
      items.push({ ...node, text });
  };
  addGap(before);
  items.push({ kind: "comment", nodes: [node] });
  addGap(after);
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

function addKept(f: TemplateFormatter, items: Item[], node: TemplateNode): void {
  // Only a text has white space at its ends.
  const [before, text, after] = splitAtGaps(f.source.text.slice(node.start, node.end));
  if (before !== "") items.push({ ...(node as Text), text: before });
  items.push({ kind: "kept", text });
  if (after !== "") items.push({ ...(node as Text), text: after });
}

function whyFixed(
  f: TemplateFormatter,
  previous: Item | undefined,
  element: Element,
  next: TemplateNode | undefined,
): FixedElement["reason"] | null {
  const hasContent = element.children.length > 0 || f.style.emptyPreformatted;
  if (hasContent && isPreformatted(element.open)) return "preformatted";
  if (isTouchedByPrevious(f, previous, element)) return "previous";
  return isTouchedByNext(f, element, next) ? "next" : null;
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
      items.push({ kind: "comment", nodes: nodes.slice(first, index + 1) });
    } else if (node.kind === "text" && node.comment === "whole") {
      addWholeComment(f, items, node);
    } else if (node.kind === "element" && node.close) {
      const reason = whyFixed(f, items.at(-1), node, nodes.at(index + 1));
      items.push(reason ? { kind: "fixedElement", element: node, reason } : node);
    } else {
      items.push(node);
    }
  }
  return items;
}
