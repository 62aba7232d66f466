/** The Elixir in a file: the file's own tree, and the code and component names in its templates. */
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
  /** Those of `spans` that are patterns, as a component's `:let` is. */
  readonly patterns?: readonly Span[];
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

/** Text that stands at `start` in the file, or stands for as much text there. */
export interface Piece {
  readonly start: number;
  readonly text: string;
}

/** Parses the text between two offsets, so that its nodes have the offsets of the file. */
export function parseSpan(file: SourceText, text: string, { start, end }: Span): ParsedSource {
  return parseSource(text.slice(0, end), {
    from: { offset: start, line: file.lineAt(start), within: file },
  });
}

/**
 * Gives a parser for each of `pieces`, which are in order and do not overlap. They share one copy
 * of the file's text, as a copy for each would take time in step with the square of their number.
 */
export function pieceParser(
  file: SourceText,
  pieces: readonly Piece[],
): (piece: Piece) => ParsedSource {
  let masked = "";
  for (const { start, text } of pieces) masked += file.text.slice(masked.length, start) + text;
  return ({ start, text }) => parseSpan(file, masked, { start, end: start + text.length });
}
