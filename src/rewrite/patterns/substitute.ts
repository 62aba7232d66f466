/**
 * Fills in a replacement for one match, keeping as much of the matched code as it can.
 *
 * A part of the replacement that is also in the pattern is the matched code itself. A call that
 * takes a call's place is that call, renamed, so it stays piped, aliased or captured as it was.
 */
import { type Call, calleeName } from "../../names/call";
import { FILE_SCOPE, type Scope, resolveModule } from "../../names/scope";
import { findOption, listElements } from "../../names/shapes";
import { Role } from "../../names/site";
import { capturedName } from "../../names/site-rules";
import * as build from "../../quoted/building/builders";
import { node, update, updateMeta } from "../../quoted/building/construct";
import { detach } from "../../quoted/building/detach";
import { equal, unwrap } from "../../quoted/equal";
import { atomName, isOperator } from "../../quoted/guards";
import {
  Flag,
  type MapNode,
  type Node,
  type Quoted,
  is,
  isBareList,
  isNode,
} from "../../quoted/node";
import { isParenless } from "../../quoted/parenless";
import { SECTIONS } from "../../quoted/reserved";
import { Atom, Pair } from "../../quoted/values";
import { childrenOf, withChildren } from "../../quoted/walking/rebuild";
import type { ImportNeed } from "../changes";
import type { CodeFile } from "../code-file";
import { Unprintable } from "../reprint/errors";
import { moduleTree, newCall, retargeted, takesOtherArguments } from "../retarget";
import { mergedEntries, mergedMap, withKeywordsJoined } from "./entries";
import type { Match } from "./find";
import { type MatchedEntries, type MatchedNode, foundOfKind } from "./found";
import { calleeHoleAt, holeAt, keyHoleAt } from "./holes";
import { type CallShape, callShape, isBareHead, samePattern, stepOf } from "./shapes";

export class Substitution {
  readonly needs: ImportNeed[] = [];
  private readonly matched: readonly MatchedNode[];
  private readonly entries: readonly MatchedEntries[];
  /** The parts of the pattern that matched more than they show, each with what would be lost. */
  private readonly hidden = new Map<Quoted, string>();
  private readonly reused = new Set<Node>();
  /** Values that the source pipes into a call, and that the replacement should pipe too. */
  private readonly piped: ReadonlySet<Quoted>;
  private readonly scope: Scope;

  constructor(
    private readonly file: CodeFile,
    private readonly match: Match,
    /** New names for variables of the replacement. */
    private readonly renamed: ReadonlyMap<Node, string>,
  ) {
    this.scope = file.scope(match.node);
    this.matched = foundOfKind(match.found, "node");
    this.entries = foundOfKind(match.found, "entries");
    this.piped = new Set(
      this.matched.flatMap(({ code }) => (isOperator(code, "|>") ? [code.args[0]] : [])),
    );
    for (const { pattern, others, rest, isUpdate } of this.entries) {
      if (isUpdate)
        this.hidden.set(pattern, "this updates a map, and the replacement would drop that map");
      else if (is(pattern, "map") && rest === null && others.length > 0)
        this.hidden.set(
          pattern,
          "the map has more keys than the pattern, and the replacement would drop them",
        );
    }
    for (const { pattern, code } of foundOfKind(match.found, "head")) {
      if (childrenOf(code).length > 1 || isOperator(childrenOf(code)[0], "when"))
        this.hidden.set(
          pattern,
          "the pattern has only the head, and the replacement would drop the rest",
        );
    }
  }

  /** The matched calls that the result no longer has as they were. */
  get retired(): Call[] {
    return this.matched.flatMap(({ pattern, call }) =>
      call && !this.isReused(pattern) ? [call] : [],
    );
  }

  /** Throws `Unprintable` if this match cannot take the replacement. */
  fillAll(replacement: Node, pattern: Node): Quoted {
    const [root] = this.matched;
    const result = this.fill(replacement, pattern);
    for (const [part, loss] of this.hidden)
      if (!this.isReused(part as Node)) throw new Unprintable(loss);
    const isUnapplied = root?.call?.args === null && root.code === this.match.node;
    return isUnapplied && !(isNode(result) && result.original === root.code)
      ? this.asCapture(root.call as Call, result)
      : result;
  }

  private asCapture(call: Call, body: Quoted): Quoted {
    if (is(body, "capture")) return body;
    if (call.spelling !== "capture")
      throw new Unprintable("only the function's name can be changed here");
    return node("&", {}, [body]);
  }

  private isReused({ start, end }: Node): boolean {
    return [...this.reused].some((outer) => outer.start <= start && end <= outer.end);
  }

  /** `counterpart` is what the pattern has in the same place, if anything. */
  private fill(item: Quoted, counterpart: Quoted | undefined): Quoted {
    const hole = holeAt(item);
    if (hole)
      return hole.isMany
        ? this.body(this.value(hole.name) as readonly Quoted[])
        : this.value(hole.name);
    if (isBareList(item)) return this.fillList(item, counterpart);
    if (item instanceof Pair) {
      const other = counterpart instanceof Pair ? counterpart : undefined;
      return new Pair(this.fillKey(item.left, other?.left), this.fill(item.right, other?.right));
    }
    if (!isNode(item)) return item;
    const renamed = this.renamed.get(item);
    if (renamed) return build.variable(renamed);

    const own = this.matched.find(({ pattern }) => pattern === counterpart);
    const isSame = ({ pattern }: MatchedNode): boolean =>
      pattern.kind !== "dot" && samePattern(pattern, item);
    const twin =
      own && isSame(own) ? own : this.matched.find((each) => each.call?.args && isSame(each));
    if (twin) {
      this.reused.add(twin.pattern);
      return twin.code;
    }
    const shape = callShape(item);
    if (shape) return this.fillCall(item, this.withCallee(item, shape), own);
    if (is(item, "list") && this.keywordsFor(item.args[0])) {
      const filled = this.fillList(item.args[0], counterpart);
      return isBareList(filled) ? build.list(filled) : filled;
    }
    const module = item.kind === "alias" ? resolveModule(item, FILE_SCOPE) : null;
    return module === null ? this.fillNode(item, own) : moduleTree(module, this.scope);
  }

  private value(name: string): Quoted {
    if (name === "") throw new Unprintable("`$_` and `$$$` keep nothing to put in the replacement");
    return this.match.holes[name];
  }

  /** The name that a hole gives to a function, a key or an attribute. */
  private nameFrom(hole: string): string {
    const value = unwrap(this.value(hole));
    if (value instanceof Atom) return value.name;
    throw new Unprintable(`$${hole} is to be a name, and here it is not a literal atom`);
  }

  /** The call with the name, and the module too, that its hole stands for. */
  private withCallee(item: Node, shape: CallShape): CallShape {
    const hole = calleeHoleAt(stepOf(item));
    if (!hole) return shape;
    const value = this.value(hole.name);
    // `&$f/1` may have matched a remote function.
    const isRemote =
      is(value, "remoteCall") && !shape.receiver && this.file.site(value).role === Role.Name;
    if (!isRemote) return { ...shape, name: this.nameFrom(hole.name) };
    return { ...shape, receiver: value.form.args[0], name: calleeName(value) as string };
  }

  private fillKey(key: Quoted, counterpart: Quoted | undefined): Quoted {
    const hole = keyHoleAt(key);
    if (hole) return new Atom(this.nameFrom(hole.name));
    return is(key, "atom") ? detach(key) : this.fill(key, counterpart);
  }

  /** The matched keywords whose other entries a list of the replacement has. */
  private keywordsFor(items: readonly Quoted[]): MatchedEntries | undefined {
    const rests = items.map((each) => holeAt(each)?.name);
    return this.entries.find(({ code, rest }) => !is(code, "map") && rest && rests.includes(rest));
  }

  private fillList(items: readonly Quoted[], counterpart: Quoted | undefined): Quoted {
    const filled = this.fillEach(items, listElements(counterpart) ?? []);
    const keywords = this.keywordsFor(items);
    if (!keywords) return filled;
    const merged = mergedEntries(keywords, filled);
    return isNode(keywords.code) ? update(keywords.code, { args: [merged] }) : merged;
  }

  private body(items: readonly Quoted[]): Quoted {
    if (is(items[0], "clause")) return items;
    return items.length === 1 ? items[0] : node("__block__", {}, items);
  }

  private fillEach(items: readonly Quoted[], counterparts: readonly Quoted[]): Quoted[] {
    return items.flatMap((item, index) => {
      const hole = holeAt(item);
      return hole?.isMany
        ? (this.value(hole.name) as readonly Quoted[])
        : [this.fill(item, counterparts[index])];
    });
  }

  private fillNode(item: Node, own: MatchedNode | undefined): Quoted {
    if (!isBareList(item.args)) return detach(item);
    if (item.kind === "tuple" && item.form === "__block__") {
      const other = own?.pattern.args as readonly Pair[] | undefined;
      const pair = other?.[0] instanceof Pair ? [other[0].left, other[0].right] : [];
      return node("{}", {}, this.fillEach([item.args[0].left, item.args[0].right], pair));
    }
    const named = item.kind === "capture" ? capturedName(item.args[0]) : null;
    if (named) return node("&", {}, [build.binary("/", this.fillName(named.callee), named.arity)]);
    if (item.kind === "attribute" && holeAt(item.args[0]))
      return node("@", {}, [this.fillName(item.args[0] as Node)]);
    const isAlike = own?.pattern.kind === item.kind && own.code.kind === item.kind;
    const others = isAlike ? childrenOf(own.pattern) : [];
    const children =
      item.kind === "clause"
        ? childrenOf(item).map((child, index) => this.fill(child, others[index]))
        : this.fillEach(childrenOf(item), others);
    if (isAlike && item.kind === "map") return this.fillMap(item, own, children);
    const isCopy =
      isAlike &&
      (own.code.form === item.form || typeof item.form !== "string") &&
      item.spelling === "";
    return withChildren(isCopy ? own.code : shell(item), children);
  }

  /** What follows `@`, or the function of a capture. */
  private fillName(item: Node): Quoted {
    const shape = callShape(item);
    if (shape?.receiver) {
      const dot = node(".", {}, [
        this.fill(shape.receiver, undefined),
        new Atom(this.withCallee(item, shape).name),
      ]);
      return node(dot, { no_parens: true }, []);
    }
    const value = this.fill(item, undefined);
    const name = unwrap(value);
    return name instanceof Atom ? node(name.name, {}, null) : value;
  }

  private fillMap(item: MapNode, { pattern }: MatchedNode, children: readonly Quoted[]): Quoted {
    const matched = this.entries.find((each) => each.pattern === pattern) as MatchedEntries;
    const [first] = item.args;
    const written = isOperator(first, "|") ? [first.args[1]].flat() : item.args;
    const keepsOthers =
      matched.rest === null || written.some((each) => holeAt(each)?.name === matched.rest);
    this.hidden.delete(pattern);
    return mergedMap(matched, children, keepsOthers);
  }

  /** A definition keeps the guard and the body that the pattern does not show. */
  private fillHead({ name, args: [head] }: CallShape, { pattern, code }: MatchedNode): Quoted {
    const filled = this.fill(head, childrenOf(pattern)[0]);
    const guarded = (old: Quoted): Quoted => {
      if (isOperator(old, "when"))
        return update(old, { args: [guarded(old.args[0]), old.args[1]] });
      const staysBare = is(old, "variable") && is(filled, "call") && filled.args.length === 0;
      return staysBare ? update(old, { form: filled.form }) : filled;
    };
    const [old, ...rest] = childrenOf(code);
    this.hidden.delete(pattern);
    return update(code, { form: name, args: [guarded(old), ...rest] });
  }

  /** Whether a call that gets another name is to lose its parentheses, as the replacement has none. */
  private losesParens(written: Node, old: Node, name: string, arity: number): boolean {
    const isBare = !(written.flags & (Flag.Closing | Flag.DoEnd));
    const { localsWithoutParens } = this.file;
    return (
      isBare &&
      old.form !== name &&
      !!(old.flags & Flag.Closing) &&
      isParenless({ localsWithoutParens }, name, arity)
    );
  }

  private fillCall(item: Node, shape: CallShape, own: MatchedNode | undefined): Quoted {
    if (own && isBareHead(item) && isBareHead(own.pattern)) return this.fillHead(shape, own);
    const { receiver, module, name } = shape;
    const before = own && callShape(own.pattern);
    const args = [...withKeywordsJoined(this.fillEach(shape.args, before?.args ?? []))];
    const sections = own && keptSections(own, args.at(-1));
    if (sections) args[args.length - 1] = sections;
    const call = own?.call;
    // A replacement that adds a pipe is meant to.
    const addsPipe = isOperator(item, "|>") && !isOperator(own?.pattern, "|>");
    if (call && module !== null && !addsPipe) {
      const stands =
        call.args === null &&
        args.length === call.arity &&
        args.every((each, n) => equal(each, node("&", {}, [n + 1])));
      if (stands) return retargeted(call, { module, name }, undefined, this.needs);
      if (call.args && takesOtherArguments(call))
        return retargeted(call, { module, name }, args, this.needs);
    }

    const isPiped =
      args.length > 0 &&
      (isOperator(item, "|>") || this.piped.has(args[0]) || isOperator(args[0], "|>"));
    const written = stepOf(item);
    const rest = isPiped ? args.slice(1) : args;
    const hasBlock = !!(written.meta.do ?? sections);
    let step: Node;
    if (module !== null && !hasBlock) {
      const made = newCall({ module, name }, args, this.scope);
      step = update(made, { args: rest });
    } else if (
      receiver === null &&
      own?.code.kind === "call" &&
      !isPiped &&
      hasBlock === !!own.code.meta.do
    ) {
      step = update(own.code, { form: name, args: rest });
      if (this.losesParens(written, own.code, name, rest.length))
        step = updateMeta(step, { closing: undefined });
    } else {
      const isOwn = isNode(receiver) && this.file.partOf(receiver) !== undefined;
      const form =
        receiver === null
          ? name
          : node(".", {}, [isOwn ? receiver : this.fill(receiver, undefined), new Atom(name)]);
      const made = update(shell(written), { form, args: rest });
      step = sections ? updateMeta(made, { do: {}, end: {} }) : made;
    }
    return isPiped ? node("|>", {}, [args[0], step]) : step;
  }
}

/** `keywords` as the sections of a `do ... end`, where that is what the pattern's `do:` matched. */
function keptSections(own: MatchedNode, keywords: Quoted | undefined): Pair[] | null {
  const [pattern, code] = [own.pattern, own.code].map(stepOf);
  if (pattern.meta.do || !code.meta.do || !isBareList(keywords)) return null;
  const names = keywords.map((each) => (each instanceof Pair && atomName(each.left)) || "");
  if (names[0] !== "do" || !names.every((name) => SECTIONS.includes(name))) return null;
  return names.map((name, index) => {
    const key = findOption((code.args as Quoted[]).slice(-1), name)?.left ?? new Atom(name);
    return new Pair(key, (keywords[index] as Pair).right);
  });
}

/** A new node that is spelled as `item` is, for other children to be put in. */
function shell(item: Node): Node {
  return node(item.form, (detach(item) as Node).meta, item.args);
}
