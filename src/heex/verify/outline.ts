/**
 * A template as a flat list of entries. One text, which may be empty, stands before and after each
 * tag, so a template and its formatted version have the same thing at each index, however they are
 * spaced. An index therefore names a piece through every pass.
 */
import type { SourceText } from "../../quoted/positions/source-text";
import { styleOf } from "../../styles/style";
import { inPrintOrder } from "../layout/attributes";
import type { HeexOptions } from "../options";
import type { Attribute, Branch, Curly, Eex, EexBlock, EexComment } from "../parse/nodes";
import type { Element, Span, TemplateNode } from "../parse/nodes";
import { type Template, parseTemplate } from "../parse/parse";

/** The index that stands for the whole template. */
export const WHOLE = -1;

interface EntryOf<Kind, Node> extends Span {
  readonly kind: Kind;
  readonly node: Node;
  /** The index of the opening tag or the block's head that it belongs to, or `WHOLE`. */
  readonly parent: number;
}

export type Entry =
  | EntryOf<"text", null>
  | EntryOf<"open" | "close", Element>
  | EntryOf<"attribute", Attribute>
  | EntryOf<"expression", Curly | Eex>
  | EntryOf<"comment", EexComment>
  | EntryOf<"head", EexBlock>
  | EntryOf<"ending", Branch>;

/** Parses a template with nothing left out. Throws `ElixirSyntaxError`. */
export function parseWhole(text: string, options: HeexOptions): Template {
  const style = styleOf(options).liveView;
  return parseTemplate(text, { style, keepsLegacyComments: true });
}

export class Outline {
  readonly entries: Entry[] = [];
  readonly source: SourceText;
  readonly text: string;
  private textStart = 0;

  constructor({ source, nodes }: Template) {
    this.source = source;
    this.text = source.text;
    this.addNodes(nodes, WHOLE);
    this.addText(this.text.length, WHOLE);
  }

  /** An entry as it stands in the source. */
  written({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The piece that an entry is part of. A closing tag or a block's `end` is not one by itself. */
  pieceAt(index: number): number {
    const { kind, parent } = this.entries[index];
    return kind === "close" || kind === "ending" ? parent : index;
  }

  private addText(end: number, parent: number): void {
    this.entries.push({ kind: "text", node: null, parent, start: this.textStart, end });
  }

  /** Adds a tag and the text before it, and returns the tag's index. */
  private add(entry: Entry): number {
    this.addText(entry.start, entry.parent);
    this.textStart = entry.end;
    return this.entries.push(entry) - 1;
  }

  private addNodes(nodes: readonly TemplateNode[], parent: number): void {
    for (const node of nodes) {
      const { start, end } = node;
      if (node.kind === "element") this.addElement(node, parent);
      else if (node.kind === "eexBlock") this.addBlock(node, parent);
      else if (node.kind === "eexComment") this.add({ kind: "comment", node, parent, start, end });
      else if (node.kind !== "text") this.add({ kind: "expression", node, parent, start, end });
    }
  }

  private addBlock(block: EexBlock, outer: number): void {
    const { start, end } = block.head;
    const parent = this.add({ kind: "head", node: block, parent: outer, start, end });
    for (const node of block.branches) {
      this.addNodes(node.children, parent);
      const [first, last] = [node.enders[0], node.enders[node.enders.length - 1]];
      this.add({ kind: "ending", node, parent, start: first.start, end: last.end });
    }
  }

  private addElement(element: Element, outer: number): void {
    const { open, children, close } = element;
    const { start, end } = open;
    const parent = this.add({ kind: "open", node: element, parent: outer, start, end });
    for (const node of inPrintOrder(open.attributes)) {
      this.entries.push({ kind: "attribute", node, parent, start: node.start, end: node.end });
    }
    if (!close) return;
    this.addNodes(children, parent);
    this.add({ kind: "close", node: element, parent, start: close.start, end: close.end });
  }
}
