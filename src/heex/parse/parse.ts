/** A template's text to its tree: pairs each tag with its closing tag, and each block with its `end`. */
import { SourceText } from "../../quoted/positions/source-text";
import type { LiveViewStyle } from "../../styles/live-view";
import { syntaxError } from "../../tokenizer/error";
import { MAX_TEMPLATE_NESTING, TEMPLATE_TOO_DEEP } from "./depth";
import type { Branch, CloseTag, Eex, Element, OpenTag, TemplateNode, Text, Token } from "./nodes";
import { closes, isComponent, isSlot } from "./nodes";
import { isVoid } from "./tags";
import { type Dialect, TemplateScanner } from "./scanner";
import { scanTemplate } from "./tokenizer";
import { isBlank } from "../whitespace";

export interface Template {
  readonly source: SourceText;
  readonly nodes: readonly TemplateNode[];
}

/** An element or a block that is not yet closed. */
interface Level {
  readonly opener: OpenTag | Eex;
  readonly siblings: TemplateNode[];
  readonly branches: Branch[];
}

function isBlankText(item: Token | TemplateNode): item is Text {
  return item.kind === "text" && isBlank(item.text);
}

function needsCloser(opener: OpenTag | Eex): string {
  return opener.kind === "eex"
    ? "this block needs `<% end %>` to close it"
    : `this \`<${opener.name}>\` needs \`</${opener.name}>\` to close it`;
}

function element(open: OpenTag, children: TemplateNode[], close: CloseTag | null): Element {
  return { kind: "element", open, children, close, start: open.start, end: (close ?? open).end };
}

class TreeBuilder {
  private readonly levels: Level[] = [];
  private nodes: TemplateNode[] = [];

  constructor(
    private readonly source: SourceText,
    private readonly style: LiveViewStyle,
  ) {}

  add(token: Token): void {
    if (token.kind === "open") this.openTag(token);
    else if (token.kind === "close") this.closeTag(token);
    else if (token.kind === "eex") this.eex(token);
    else this.nodes.push(token);
  }

  finish(): TemplateNode[] {
    const opener = this.levels.at(-1)?.opener;
    if (opener) this.fail(opener.start, needsCloser(opener));
    return this.nodes;
  }

  private descend(opener: OpenTag | Eex): void {
    if (this.levels.length === MAX_TEMPLATE_NESTING) this.fail(opener.start, TEMPLATE_TOO_DEEP);
    this.levels.push({ opener, siblings: this.nodes, branches: [] });
    this.nodes = [];
  }

  private ascend(node: TemplateNode): void {
    this.nodes = (this.levels.pop() as Level).siblings;
    this.nodes.push(node);
  }

  private openTag(open: OpenTag): void {
    const parent = this.levels.at(-1)?.opener;
    if (
      this.style.strictTags &&
      isSlot(open.name) &&
      !(parent?.kind === "open" && isComponent(parent.name))
    ) {
      this.fail(open.start, `the slot \`<${open.name}>\` must stand directly inside a component`);
    }
    if (open.standsAlone) this.nodes.push(element(open, [], null));
    else this.descend(open);
  }

  private closeTag(close: CloseTag): void {
    const { name, start } = close;
    const open = this.levels.at(-1)?.opener;
    if (open?.kind === "open" && (!this.style.strictTags || closes(close, open))) {
      return this.ascend(element(open, this.nodes, close));
    }
    if (isVoid(name)) this.fail(start, `\`<${name}>\` has no content, so it takes no closing tag`);
    if (!open) this.fail(start, `this \`</${name}>\` has nothing to close`);
    const related = { offset: open.start, message: needsCloser(open) };
    this.fail(start, `this \`</${name}>\` does not match what is open`, related);
  }

  private eex(eex: Eex): void {
    if (eex.role === "opens") return this.descend(eex);
    const level = this.levels.at(-1);
    if (eex.role === "closes" && level?.opener.kind === "open") {
      const related = { offset: eex.start, message: "but its block ends first" };
      this.fail(level.opener.start, needsCloser(level.opener), related);
    }
    // A stray `else` or `end` is refused later, as the Elixir that it is not.
    if (eex.role === "whole" || level?.opener.kind !== "eex") return void this.nodes.push(eex);
    const { opener: head, branches } = level;
    this.endBranch(branches, eex);
    if (eex.role === "closes")
      this.ascend({ kind: "eexBlock", head, branches, start: head.start, end: eex.end });
  }

  private endBranch(branches: Branch[], eex: Eex): void {
    const { role, code } = eex;
    const children = this.nodes;
    const previous = branches.at(-1);
    const isAfterSection = previous && !previous.enders.at(-1)?.code.text.endsWith("->");
    if (
      this.style.joinedElseClause &&
      role === "continues" &&
      isAfterSection &&
      children.every(isBlankText)
    ) {
      previous.enders.push(eex);
      previous.ending += children.map(({ text }) => text).join("") + code.text;
    } else {
      branches.push({ children, enders: [eex], ending: code.text });
    }
    this.nodes = [];
  }

  private fail(
    offset: number,
    message: string,
    related?: { offset: number; message: string },
  ): never {
    throw syntaxError(this.source, offset, message, related);
  }
}

/** Throws `ElixirSyntaxError`. The Elixir inside is found, but not parsed. */
export function parseTemplate(text: string, dialect: Dialect): Template {
  const source = new SourceText(text);
  const scanner = new TemplateScanner(source, dialect);
  scanTemplate(scanner);
  const { tokens } = scanner;
  const first = tokens.findIndex((token) => !isBlankText(token));
  const last = tokens.findLastIndex((token) => !isBlankText(token));
  const builder = new TreeBuilder(source, dialect.style);
  for (let index = Math.max(first, 0); index <= last; index++) builder.add(tokens[index]);
  return { source, nodes: builder.finish() };
}
