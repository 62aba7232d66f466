/**
 * Matches a pattern against one expression. Calls match by what they call, however they are piped
 * or named; maps match on the keys that the pattern gives; the rest matches by shape.
 */
import { node } from "../../quoted/building/construct";
import { equal, unwrap } from "../../quoted/equal";
import { type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { Pair } from "../../quoted/values";
import type { Code } from "../code";
import { type Call, writtenCall } from "../../names/call";
import { FILE_SCOPE, resolveModule } from "../../names/scope";
import { holeAt } from "./pattern";
import { isOperator } from "../../quoted/guards";

/** What a match has found so far: a list that only grows at its head, so going back costs nothing. */
export type Found = { readonly earlier: Found | null } & (
  | { readonly kind: "start" }
  | { readonly kind: "hole"; readonly name: string; readonly value: Quoted }
  /** A node of the pattern, the code that it matched, and that code's call if it matched as one. */
  | {
      readonly kind: "node";
      readonly pattern: Node;
      readonly code: Node;
      readonly call: Call | null;
    }
  /** The entries of a map that its pattern does not mention. */
  | { readonly kind: "extra"; readonly pattern: Node; readonly entries: readonly Quoted[] }
);

export const NOTHING_FOUND: Found = { kind: "start", earlier: null };

/** Tries the rest of the match. A hole that can match in several ways tries it with each. */
type Then = (found: Found) => Found | null;

/** A pattern's call, with a piped value as its first argument. */
export interface CallShape {
  readonly receiver: Quoted | null;
  /** Set if the receiver is a module's name, which a pattern always gives in full. */
  readonly module: string | null;
  readonly name: string;
  readonly args: readonly Quoted[];
}

export function callShape(quoted: Quoted): CallShape | null {
  if (!isNode(quoted) || (isOperator(quoted, "|>") && holeAt(quoted.args[1]))) return null;
  const written = writtenCall(quoted);
  if (!written?.args || written.spelling === "operator") return null;
  const { receiver, name, args } = written;
  return { receiver, module: resolveModule(receiver ?? undefined, FILE_SCOPE), name, args };
}

export function statementsOf(body: Quoted): readonly Quoted[] {
  if (is(body, "block") && body.args.length !== 1) return body.args;
  return isBareList(body) && is(body[0], "clause") ? body : [body];
}

function withoutParens(quoted: Quoted): Quoted {
  return is(quoted, "block") && quoted.args.length === 1 ? withoutParens(quoted.args[0]) : quoted;
}

export class Matcher {
  /** Whether it has met a call that may be the pattern's. */
  hasMetDoubt = false;

  constructor(
    private readonly code: Code,
    /** Takes a call that may be the pattern's as one, to find the places to report. */
    private readonly onDoubt: ((reason: string) => void) | null = null,
  ) {}

  one(pattern: Quoted, code: Quoted, found: Found, then: Then): Found | null {
    const hole = holeAt(pattern);
    if (hole) return this.bind(hole.name, hole.isMany ? statementsOf(code) : code, found, then);
    pattern = withoutParens(pattern);
    code = withoutParens(code);
    if (!isNode(pattern)) return this.plain(pattern, unwrap(code), found, then);
    const shape = callShape(pattern);
    if (shape) return isNode(code) ? this.call(pattern, shape, code, found, then) : null;
    if (isNode(code)) found = { kind: "node", pattern, code, call: null, earlier: found };

    if (pattern.kind === "alias" && isNode(code) && !isNode(pattern.args[0])) {
      const module = this.code.partOf(code) ? this.code.moduleOf(code) : null;
      return module !== null && module === resolveModule(pattern, FILE_SCOPE) ? then(found) : null;
    }
    if (pattern.kind === "block") return this.many(pattern.args, statementsOf(code), found, then);
    if (pattern.kind === "tuple")
      return is(code, "tuple") ? this.many(elements(pattern), elements(code), found, then) : null;
    if (pattern.kind === "map")
      return is(code, "map") ? this.map(pattern, pattern.args, code.args, found, then) : null;
    if (pattern.form === "__block__") return this.plain(unwrap(pattern), unwrap(code), found, then);
    return isNode(code) && code.kind === pattern.kind
      ? this.sameKind(pattern, code, found, then)
      : null;
  }

  /** Matches all of `items`. */
  many(
    patterns: readonly Quoted[],
    items: readonly Quoted[],
    found: Found,
    then: Then,
    from = 0,
    at = 0,
  ): Found | null {
    if (from === patterns.length) return at === items.length ? then(found) : null;
    const rest =
      (next: number): Then =>
      (more) =>
        this.many(patterns, items, more, then, from + 1, next);
    const hole = holeAt(patterns[from]);
    if (!hole?.isMany)
      return at < items.length ? this.one(patterns[from], items[at], found, rest(at + 1)) : null;
    for (let end = from === patterns.length - 1 ? items.length : at; end <= items.length; end++) {
      const result = this.bind(hole.name, items.slice(at, end), found, rest(end));
      if (result) return result;
    }
    return null;
  }

  private bind(name: string, value: Quoted, found: Found, then: Then): Found | null {
    for (let each: Found | null = found; each && name !== ""; each = each.earlier) {
      if (each.kind === "hole" && each.name === name && !equal(each.value, value)) return null;
    }
    return then({ kind: "hole", name, value, earlier: found });
  }

  /** Literal values, pairs and lists. */
  private plain(pattern: Quoted, code: Quoted, found: Found, then: Then): Found | null {
    if (isBareList(pattern)) return isBareList(code) ? this.many(pattern, code, found, then) : null;
    if (!(pattern instanceof Pair))
      return !isNode(code) && equal(pattern, code) ? then(found) : null;
    if (!(code instanceof Pair)) return null;
    return this.one(pattern.left, code.left, found, (more) =>
      this.one(pattern.right, code.right, more, then),
    );
  }

  private sameKind(pattern: Node, code: Node, found: Found, then: Then): Found | null {
    const args = (more: Found): Found | null => {
      if (!isBareList(pattern.args)) return then(more);
      if (pattern.kind !== "clause")
        return this.many(pattern.args, code.args as readonly Quoted[], more, then);
      const [patterns, body] = code.args as readonly Quoted[];
      return this.one(pattern.args[0], patterns, more, (head) =>
        this.one(pattern.args[1], body, head, then),
      );
    };
    if (typeof pattern.form !== "string") return this.one(pattern.form, code.form, found, args);
    return pattern.form === code.form ? args(found) : null;
  }

  private map(
    map: Node,
    patterns: readonly Quoted[],
    entries: readonly Quoted[],
    found: Found,
    then: Then,
  ): Found | null {
    const [pattern, entry] = [patterns[0], entries[0]];
    if (isOperator(pattern, "|") || isOperator(entry, "|")) {
      if (!isOperator(pattern, "|") || !isOperator(entry, "|")) return null;
      const changes = (more: Found): Found | null =>
        this.map(
          map,
          pattern.args[1] as readonly Quoted[],
          entry.args[1] as readonly Quoted[],
          more,
          then,
        );
      return this.one(pattern.args[0], entry.args[0], found, changes);
    }
    const index = patterns.findIndex((each) => !holeAt(each)?.isMany);
    if (index < 0) {
      const rest = holeAt(pattern);
      if (rest?.name) return this.bind(rest.name, entries, found, then);
      return then({ kind: "extra", pattern: map, entries, earlier: found });
    }
    for (const [at, candidate] of entries.entries()) {
      const others = (more: Found): Found | null =>
        this.map(map, patterns.toSpliced(index, 1), entries.toSpliced(at, 1), more, then);
      const result = this.one(patterns[index], candidate, found, others);
      if (result) return result;
    }
    return null;
  }

  private call(
    pattern: Node,
    shape: CallShape,
    code: Node,
    found: Found,
    then: Then,
  ): Found | null {
    const call = this.code.partOf(code) ? this.code.callAt(code) : null;
    if (call?.name === shape.name && this.isCallee(shape, call)) {
      const matched: Found = { kind: "node", pattern, code, call, earlier: found };
      if (call.args) return this.many(shape.args, call.args, matched, then);
      // A capture or a delegate shows no arguments, so only a pattern that asks nothing of them fits.
      if (call.arity === null || !shape.args.every(holeAt)) return null;
      const stand = Array.from({ length: call.arity }, (_, index) => node("&", {}, [index + 1]));
      return this.many(shape.args, stand, matched, then);
    }

    // A type, a definition's head, `apply` itself, and a call on a value go by their shape.
    const written = callShape(code);
    if (written?.name !== shape.name || (written.receiver === null) !== (shape.receiver === null))
      return null;
    const args: Then = (more) => this.many(shape.args, written.args, more, then);
    found = { kind: "node", pattern, code, call: null, earlier: found };
    return shape.receiver === null
      ? args(found)
      : this.one(shape.receiver, written.receiver as Quoted, found, args);
  }

  private isCallee({ receiver, module }: CallShape, call: Call): boolean {
    if (receiver === null) return call.receiver === null || call.reaches("Kernel");
    if (module === null) return false;
    if (call.reaches(module)) return true;
    const doubt = call.doubt(module);
    if (doubt === null) return false;
    this.hasMetDoubt = true;
    this.onDoubt?.(doubt);
    return this.onDoubt !== null;
  }
}

function elements(tuple: Extract<Node, { kind: "tuple" }>): readonly Quoted[] {
  return tuple.form === "{}" ? tuple.args : [tuple.args[0].left, tuple.args[0].right];
}
