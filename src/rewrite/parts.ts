/** The Elixir in a file: the file's own tree, and the code and component names in its templates. */
import { embeddedCode } from "../heex/index";
import type { SourceComment } from "../quoted/comment";
import { type Node, type Quoted, type SigilNode, isBareList, isNode } from "../quoted/node";
import type { SourceText } from "../quoted/positions/source-text";
import { Pair } from "../quoted/values";
import { type ParsedSource, parseSource } from "../parser/parse";
import type { Scope } from "../names/scope";
import { Role } from "../names/site";
import { Sites } from "../names/sites";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Doctest {
  /** The module whose docs it is in. */
  readonly module: string | null;
  /** Whether this is a name in a result such as `** (KeyError)`, to which no alias applies. */
  readonly isPrinted: boolean;
}

/** One tree. Its offsets are those of the real file, whichever kind it is. */
export interface Part {
  readonly kind: "elixir" | "template" | "component" | "doctest";
  readonly doctest?: Doctest;
  readonly tree: Node;
  readonly source: SourceText;
  readonly comments: readonly SourceComment[];
  readonly sites: Sites;
  /** A template's pieces of code, or a component's name in its opening and closing tags. */
  readonly spans: readonly Span[];
}

/** In source order, parents first; with `opens`, only those that pass it, with no look inside others. */
export function nodesOf({ tree }: Part, opens?: (node: Node) => boolean): Node[] {
  const nodes: Node[] = [];
  const pending: Quoted[] = [tree];
  while (pending.length > 0) {
    const next = pending.pop() as Quoted;
    if (isNode(next)) {
      if (opens?.(next) === false) continue;
      nodes.push(next);
      if (isBareList(next.args)) pending.push(next.args);
      if (typeof next.form !== "string") pending.push(next.form);
    } else if (isBareList(next)) {
      for (let index = next.length - 1; index >= 0; index--) pending.push(next[index]);
    } else if (next instanceof Pair) {
      pending.push(next.right, next.left);
    }
  }
  return nodes;
}

export function makePart(
  kind: Part["kind"],
  { quoted: tree, source, comments }: ParsedSource,
  scope: Scope,
  flags: number,
  spans: readonly Span[],
): Part {
  const sites = new Sites({ node: tree, parent: null, scope, flags, role: Role.Code });
  return { kind, tree, source, comments, sites, spans };
}

export function isTemplateSigil(node: Quoted): node is SigilNode {
  return isNode(node) && node.kind === "sigil" && node.form === "sigil_H";
}

/** Where the text between a sigil's delimiters lies. */
export function sigilContent({ start, end, spelling, args }: SigilNode): Span {
  return {
    start: start + "~H".length + spelling.length,
    end: end - args[1].length - spelling.length,
  };
}

export function templateParts(
  file: SourceText,
  { start, end }: Span,
  scope: Scope,
  flags: number,
  hasCurlyBodies: boolean,
): Part[] {
  const { text } = file;
  const { code, components, fragments } = embeddedCode(text, start, end, hasCurlyBodies);
  const from = (offset: number): { offset: number; line: number } => ({
    offset,
    line: file.lineAt(offset),
  });
  const template = parseSource(text.slice(0, start) + code, { from: from(start) });
  const names = components.map((component) => {
    const nameStart = component.start + (component.name.startsWith(".") ? 1 : 0);
    const name = parseSource(text.slice(0, component.end), { from: from(nameStart) });
    const tags = component.closing ? [component, component.closing] : [component];
    return makePart("component", name, scope, flags, tags);
  });
  return [makePart("template", template, scope, flags, fragments), ...names];
}
