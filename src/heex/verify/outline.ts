/** A template as a flat list of what it says, with everything that is only layout left out. */
import { inPrintOrder } from "../layout/attributes";
import type { Attribute, Element, TemplateNode } from "../parse/nodes";
import { isForeign, isPreformatted, isQuoted } from "../parse/nodes";
import type { Template } from "../parse/parse";

export interface Entry {
  /** `code` is Elixir, `string` is a quoted attribute's value, and the others must match exactly. */
  readonly kind: "markup" | "words" | "code" | "string";
  readonly text: string;
}

/** HTML's own white space, which does not take in the no-break space. */
const SPACES = /[ \t\n\f\r]+/g;

function squeezed(text: string, keepsLines: boolean): string {
  return text.replace(SPACES, (run) => (keepsLines && run.includes("\n") ? "\n" : " "));
}

const isOutput = (node: TemplateNode | undefined): boolean =>
  node?.kind === "curly" || (node?.kind === "eex" && node.marker === "=");

class Outline {
  readonly entries: Entry[] = [];

  constructor(private readonly text: string) {}

  add(kind: Entry["kind"], text: string): void {
    this.entries.push({ kind, text });
  }

  /** A newline can end a statement or a comment in a script, so there `keepsLines` is set. */
  addNodes(nodes: readonly TemplateNode[], keepsLines: boolean): void {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (node.kind !== "text") {
        this.addNode(node, keepsLines);
        continue;
      }
      // An EEx comment of the old kind leaves two texts side by side.
      const before = nodes[index - 1];
      let words = node.text;
      let hasComment = node.comment !== "none";
      for (let next; (next = nodes[index + 1])?.kind === "text"; index++) {
        words += next.text;
        hasComment ||= next.comment !== "none";
      }
      words = squeezed(words, keepsLines);
      // The layout is free with the space beside a tag or a comment, but not beside an output.
      if (hasComment || !isOutput(before)) words = words.replace(/^[ \n]/, "");
      if (hasComment || !isOutput(nodes[index + 1])) words = words.replace(/[ \n]$/, "");
      if (words !== "") this.add("words", words);
    }
  }

  private addNode(node: Exclude<TemplateNode, { kind: "text" }>, keepsLines: boolean): void {
    switch (node.kind) {
      case "element":
        return this.addElement(node);
      case "eexComment":
        return this.add("markup", `<%!--${node.text}`);
      case "curly":
      case "eex":
        this.add("markup", node.kind === "curly" ? "<%=" : `<%${node.marker}`);
        return this.add("code", node.code.text);
      case "eexBlock":
        this.add("markup", `<%${node.head.marker} ${node.head.code.text}`);
        for (const { children, enders, ending } of node.branches) {
          this.addNodes(children, keepsLines);
          this.add("markup", `<% ${ending}`);
          // Tags that are printed as one must not run into one word.
          this.add("markup", squeezed(enders.map(({ text }) => text).join(" "), false));
        }
    }
  }

  private addAttribute({ name, value }: Attribute): void {
    this.add("markup", `${name}${value ? "=" : ""}`);
    if (value) this.add(isQuoted(value) ? "string" : "code", value.text);
  }

  private addElement({ open, children, close }: Element): void {
    this.add("markup", `<${open.name}`);
    for (const attribute of inPrintOrder(open.attributes)) this.addAttribute(attribute);
    this.add("markup", close ? ">" : "/>");
    if (!close) return;
    if (isForeign(open.name)) this.addNodes(children, true);
    else if (isPreformatted(open)) this.add("words", this.text.slice(open.end, close.start));
    else this.addNodes(children, false);
    this.add("markup", "</");
  }
}

export function outlineOf({ source, nodes, legacyComments }: Template): Entry[] {
  const outline = new Outline(source.text);
  outline.addNodes(nodes, false);
  for (const comment of legacyComments) outline.add("markup", `<%#${comment}`);
  return outline.entries;
}
