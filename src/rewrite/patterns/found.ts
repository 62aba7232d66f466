/** What a match has found so far: a list that only grows at its head, so going back costs nothing. */
import type { Call } from "../../names/call";
import { isOperator } from "../../quoted/guards";
import { type CallNode, type Node, type Quoted, is } from "../../quoted/node";

/** A node of the pattern, the code that it matched, and that code's call if it matched as one. */
export interface MatchedNode {
  readonly kind: "node";
  readonly pattern: Node;
  readonly code: Node;
  readonly call: Call | null;
}

/** The entries of a map or of a keyword list, which match in any order. */
export interface MatchedEntries {
  readonly kind: "entries";
  /** The pattern's map, or its list of keywords. */
  readonly pattern: Quoted;
  /** The map, or the list with its brackets if it has any. */
  readonly code: Quoted;
  readonly all: readonly Quoted[];
  /** Those that the pattern does not mention. */
  readonly others: readonly Quoted[];
  /** The `$$$` hole that stands for the others, if there is one. */
  readonly rest: string | null;
  /** Whether the code is an update, `%{map | ...}`, and the pattern is not. */
  readonly isUpdate: boolean;
}

/** The guard and the body of a definition, where the pattern has only its head. */
export interface MatchedHead {
  readonly kind: "head";
  readonly pattern: Node;
  readonly code: CallNode;
}

export type Found = { readonly earlier: Found | null } & (
  | { readonly kind: "start" }
  | { readonly kind: "hole"; readonly name: string; readonly value: Quoted }
  | MatchedNode
  | MatchedEntries
  | MatchedHead
);

export const NOTHING_FOUND: Found = { kind: "start", earlier: null };

/** Tries the rest of the match. A hole that can match in several ways tries it with each. */
export type Then = (found: Found) => Found | null;

/** The entries of one kind, in the order in which they were found. */
export function foundOfKind<K extends Found["kind"]>(
  found: Found,
  kind: K,
): Extract<Found, { kind: K }>[] {
  const all: Found[] = [];
  for (let each: Found | null = found; each; each = each.earlier)
    if (each.kind === kind) all.push(each);
  return all.reverse() as Extract<Found, { kind: K }>[];
}

/** The parts of the pattern that matched more than they show, each with why it cannot be dropped. */
export function hiddenParts(found: Found): Map<Quoted, string> {
  const hidden = new Map<Quoted, string>();
  for (const { pattern, others, rest, isUpdate } of foundOfKind(found, "entries")) {
    if (isUpdate)
      hidden.set(pattern, "this updates a map, and the replacement would drop that map");
    else if (is(pattern, "map") && rest === null && others.length > 0)
      hidden.set(
        pattern,
        "the map has more keys than the pattern, and the replacement would drop them",
      );
  }
  for (const { pattern, code } of foundOfKind(found, "head")) {
    if (code.args.length > 1 || isOperator(code.args[0], "when"))
      hidden.set(pattern, "the pattern has only the head, and the replacement would drop the rest");
  }
  return hidden;
}
