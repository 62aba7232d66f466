/**
 * Matches a pattern against one expression. Calls match by what they call, however they are piped
 * or named; maps and open keyword lists match on the keys that the pattern gives;
 * the rest matches by shape.
 */
import type { Call } from "../../names/call";
import { FILE_SCOPE, resolveModule } from "../../names/scope";
import { listElements } from "../../names/shapes";
import { Role } from "../../names/site";
import { capturedName } from "../../names/site-rules";
import { node } from "../../quoted/building/construct";
import { equal, unwrap } from "../../quoted/equal";
import { isCall, isOperator, moduleName } from "../../quoted/guards";
import type { CallNode, MapNode } from "../../quoted/node";
import { type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { Atom, Pair } from "../../quoted/values";
import type { Code } from "../code";
import type { Found, MatchedEntries, Then } from "./found";
import { calleeHoleAt, holeAt, keyHoleAt } from "./holes";
import { type CallShape, callShape, isBareHead, isOpenKeywords } from "./shapes";
import { elements, statementsOf, stepOf, withoutParens } from "./shapes";

const SPLICED = "its `unquote_splicing` may stand for any number of arguments";

export class Matcher {
  /** Whether it has met a call that may be the pattern's. */
  hasMetDoubt = false;
  /** The modules that the pattern's names were aliases of, where that kept code from matching. */
  readonly aliasesMet = new Map<string, string>();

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
    const keywords = listElements(pattern);
    if (keywords && isOpenKeywords(keywords))
      return this.keywords(pattern, keywords, code, found, then);
    if (!isNode(pattern)) return this.plain(pattern, unwrap(code), found, then);
    const key = keyHoleAt(pattern);
    if (key) return is(code, "atom") ? this.bind(key.name, unwrap(code), found, then) : null;
    const shape = callShape(pattern);
    if (shape) return isNode(code) ? this.call(pattern, shape, code, found, then) : null;
    if (isNode(code)) found = { kind: "node", pattern, code, call: null, earlier: found };

    if (pattern.kind === "alias" && isNode(code) && !isNode(pattern.args[0])) {
      const module = this.code.partOf(code) ? this.code.moduleOf(code) : null;
      if (module !== null && module === resolveModule(pattern, FILE_SCOPE)) return then(found);
      return this.noteAlias(pattern, code, module);
    }
    if (pattern.kind === "capture" && holeAt(capturedName(pattern.args[0])?.callee))
      return this.captured(pattern.args[0] as Node, code, found, then);
    if (pattern.kind === "block") return this.many(pattern.args, statementsOf(code), found, then);
    if (pattern.kind === "tuple")
      return is(code, "tuple") ? this.many(elements(pattern), elements(code), found, then) : null;
    if (pattern.kind === "map")
      return is(code, "map") ? this.map(pattern, code, found, then) : null;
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
    if (!hole?.isMany) {
      if (at === items.length) return null;
      const isSpliced = hole && isCall(items[at], "unquote_splicing");
      const next: Then = (more) => {
        const result = rest(at + 1)(more);
        return result && isSpliced && !this.takesDoubtful(SPLICED) ? null : result;
      };
      return this.one(patterns[from], items[at], found, next);
    }
    for (let end = from === patterns.length - 1 ? items.length : at; end <= items.length; end++) {
      const result = this.bind(hole.name, items.slice(at, end), found, rest(end));
      if (result) return result;
    }
    const keywords = patterns[from + 1];
    if (from !== patterns.length - 2 || at === items.length) return null;
    if (!isBareList(keywords) || isOpenKeywords(keywords)) return null;
    // In `f($$$rest, key: $v)` the hole takes the other keywords too.
    return this.keywords(keywords, keywords, items[items.length - 1], found, (more) => {
      const others = more.kind === "entries" ? more.others : [];
      return this.bind(hole.name, [...items.slice(at, -1), ...others], more, then);
    });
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

  /** `&$f/1`. The hole is a local function's name, or a remote one's module and name. */
  private captured(body: Node, code: Quoted, found: Found, then: Then): Found | null {
    const [wanted, named] = [capturedName(body), is(code, "capture") && capturedName(code.args[0])];
    if (!named || named.arity !== wanted?.arity) return null;
    const { callee } = named;
    return this.one(
      wanted.callee,
      is(callee, "variable") ? new Atom(callee.form) : callee,
      found,
      then,
    );
  }

  private map(pattern: MapNode, code: MapNode, found: Found, then: Then): Found | null {
    const [wanted, first] = [pattern.args[0], code.args[0]];
    const update = isOperator(first, "|") ? first : null;
    const all = update ? (update.args[1] as readonly Quoted[]) : code.args;
    if (!isBareList(all)) return null;
    if (!isOperator(wanted, "|"))
      return this.entries(
        pattern.args,
        all,
        { pattern, code, all, isUpdate: !!update },
        found,
        then,
      );
    if (!update) return null;
    const changes = [wanted.args[1]].flat();
    return this.one(wanted.args[0], update.args[0], found, (more) =>
      this.entries(changes, all, { pattern, code, all, isUpdate: false }, more, then),
    );
  }

  private keywords(
    pattern: Quoted,
    patterns: readonly Quoted[],
    code: Quoted,
    found: Found,
    then: Then,
  ): Found | null {
    const all = listElements(code);
    if (isNode(pattern) && isNode(code))
      found = { kind: "node", pattern, code, call: null, earlier: found };
    return all && this.entries(patterns, all, { pattern, code, all, isUpdate: false }, found, then);
  }

  /** Finds an entry for each of `patterns`, in any order. */
  private entries(
    patterns: readonly Quoted[],
    others: readonly Quoted[],
    whole: Omit<MatchedEntries, "kind" | "others" | "rest">,
    found: Found,
    then: Then,
  ): Found | null {
    const index = patterns.findIndex((each) => !holeAt(each)?.isMany);
    if (index < 0) {
      const rest = holeAt(patterns[0])?.name || null;
      found = { kind: "entries", ...whole, others, rest, earlier: found };
      return rest === null ? then(found) : this.bind(rest, others, found, then);
    }
    for (const [at, candidate] of others.entries()) {
      const result = this.one(patterns[index], candidate, found, (more) =>
        this.entries(patterns.toSpliced(index, 1), others.toSpliced(at, 1), whole, more, then),
      );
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
    const hole = calleeHoleAt(stepOf(pattern));
    const named = (name: string, call: Call | null, args: Then): Found | null => {
      const matched: Found = { kind: "node", pattern, code, call, earlier: found };
      return hole ? this.bind(hole.name, new Atom(name), matched, args) : args(matched);
    };
    const withArguments =
      (args: readonly Quoted[]): Then =>
      (more) =>
        this.many(shape.args, args, more, then);

    if (isBareHead(pattern) && is(code, "call") && code.form === shape.name)
      return named(code.form, null, (more) => this.head(pattern, code, more, then));
    const isOwn = this.code.partOf(code) !== undefined;
    const call = isOwn ? this.code.callAt(code) : null;
    if (
      call &&
      (hole
        ? this.isAnyCallee(shape, call)
        : call.name === shape.name && this.isCallee(shape, call))
    ) {
      if (call.args) {
        const result = named(call.name, call, withArguments(call.args));
        const mayFit = call.arity === null && call.args.length - 1 <= shape.args.length;
        return (
          result ?? (mayFit && this.takesDoubtful(SPLICED) ? named(call.name, call, then) : null)
        );
      }
      // A capture or a delegate shows no arguments, so only a pattern that asks nothing of them fits.
      if (call.arity === null || !shape.args.every(holeAt)) return null;
      const standIns = Array.from({ length: call.arity }, (_, index) => node("&", {}, [index + 1]));
      return named(call.name, call, withArguments(standIns));
    }

    // A type, a definition's head, `apply` itself, and a call on a value go by their shape.
    const isLoneName = isOwn && is(code, "variable") && this.code.site(code).role === Role.Head;
    const written = isLoneName ? { receiver: null, name: code.form, args: [] } : callShape(code);
    if (!written || (!hole && written.name !== shape.name)) return null;
    const [wanted, receiver] = [shape.receiver, written.receiver];
    const args = withArguments(written.args);
    if (wanted === null || receiver === null)
      return wanted === receiver ? named(written.name, null, args) : null;
    return named(written.name, null, (more) => this.one(wanted, receiver, more, args));
  }

  /** A definition with any guard and any body. */
  private head(pattern: Node, code: CallNode, found: Found, then: Then): Found | null {
    let [head] = code.args;
    while (isOperator(head, "when")) head = head.args[0];
    const [wanted] = pattern.args as readonly Quoted[];
    found = { kind: "head", pattern, code, earlier: found };
    return head === undefined ? null : this.one(wanted, head, found, then);
  }

  private isCallee({ receiver, module }: CallShape, call: Call): boolean {
    if (receiver === null) return call.receiver === null || call.reaches("Kernel");
    if (module === null) return false;
    if (call.reaches(module)) return true;
    const doubt = call.doubt(module);
    return doubt !== null && this.takesDoubtful(doubt);
  }

  /** As `isCallee`, where the name is a hole. Not every unknown local call is then in doubt. */
  private isAnyCallee(shape: CallShape, call: Call): boolean {
    if (call.spelling === "operator") return false;
    if (shape.receiver === null) return call.receiver === null;
    if (call.receiver !== null) return this.isCallee(shape, call);
    return shape.module !== null && call.module === shape.module;
  }

  private takesDoubtful(reason: string): boolean {
    this.hasMetDoubt = true;
    this.onDoubt?.(reason);
    return this.onDoubt !== null;
  }

  private noteAlias(pattern: Node, code: Node, module: string | null): null {
    const written = moduleName(pattern);
    if (module !== null && written !== null && written === moduleName(code))
      this.aliasesMet.set(written, module);
    return null;
  }
}
