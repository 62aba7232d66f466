/**
 * Fills in a replacement for one match, keeping as much of the matched code as it can.
 *
 * A part of the replacement that is also in the pattern is the matched code itself.
 */
import { type Call, calleeName } from "../../names/call";
import { FILE_SCOPE, type Scope, resolveModule } from "../../names/scope";
import { listElements } from "../../names/shapes";
import { Role } from "../../names/site";
import { capturedName } from "../../names/site-rules";
import * as build from "../../quoted/building/builders";
import { node, update } from "../../quoted/building/construct";
import { detach } from "../../quoted/building/detach";
import { unwrap } from "../../quoted/equal";
import { isOperator } from "../../quoted/guards";
import {
  type MapNode,
  type Node,
  type Quoted,
  type RemoteCallNode,
  is,
  isBareList,
  isNode,
} from "../../quoted/node";
import { Atom, Pair } from "../../quoted/values";
import { childrenOf, withChildren } from "../../quoted/walking/rebuild";
import type { ImportNeed } from "../changes";
import type { CodeFile } from "../code-file";
import { calledName } from "../node-index";
import { Unprintable } from "../reprint/errors";
import { moduleTree } from "../retarget";
import { CallWriter, captureOf, shell } from "./calls";
import { mergedEntries, mergedMap, withKeywordsJoined } from "./entries";
import type { Match } from "./find";
import { type MatchedEntries, type MatchedNode, foundOfKind, hiddenParts } from "./found";
import { calleeHoleAt, holeAt, keyHoleAt } from "./holes";
import { isHiddenKernelName } from "./kernel-names";
import { type CallShape, callShape, isBareHead, samePattern, stepOf } from "./shapes";

const notAValue = (hole: string): string =>
  `$${hole} is the name of a function here, and not a value; call it as \`$${hole}(...)\``;

export class Substitution {
  private readonly calls: CallWriter;
  private readonly matched: readonly MatchedNode[];
  private readonly entries: readonly MatchedEntries[];
  /** The parts of the pattern that matched more than they show, each with what would be lost. */
  private readonly hidden: Map<Quoted, string>;
  private readonly reused = new Set<Node>();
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
    this.hidden = hiddenParts(match.found);
    this.calls = new CallWriter(file, this.scope, this.matched);
  }

  get needs(): ImportNeed[] {
    return this.calls.needs;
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
    return captureOf(body, call.arity ?? 0);
  }

  private isReused({ start, end }: Node): boolean {
    return [...this.reused].some((outer) => outer.start <= start && end <= outer.end);
  }

  /** `counterpart` is what the pattern has in the same place, if anything. */
  private fill(item: Quoted, counterpart: Quoted | undefined): Quoted {
    const hole = holeAt(item);
    if (hole?.isMany) return this.body(this.value(hole.name) as readonly Quoted[]);
    if (hole) return this.expression(hole.name);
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
    const isHead = own && this.file.partOf(own.code) && this.file.site(own.code).role === Role.Head;
    if (!isHead && isHiddenKernelName(item, this.scope, this.matched)) {
      if (!shape) throw new Unprintable(`Kernel's \`${calledName(item)}\` is not imported here`);
      return this.fillCall(
        item,
        { ...shape, receiver: build.alias("Kernel"), module: "Kernel" },
        own,
      );
    }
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

  /** Whether a hole's value is the `Mod.name` of a capture. */
  private isRemoteName(value: Quoted): value is RemoteCallNode {
    return is(value, "remoteCall") && this.file.site(value).role === Role.Name;
  }

  private expression(hole: string): Quoted {
    const value = this.value(hole);
    if (this.isRemoteName(value)) throw new Unprintable(notAValue(hole));
    return value;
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
    if (!this.isRemoteName(value) || shape.receiver)
      return { ...shape, name: this.nameFrom(hole.name) };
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
    const called = item.kind === "anonymousCall" ? holeAt(item.form.args[0]) : null;
    if (called && this.value(called.name) instanceof Atom)
      throw new Unprintable(notAValue(called.name));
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
    const hole = holeAt(item);
    const value = hole ? this.value(hole.name) : this.fill(item, undefined);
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

  private fillCall(item: Node, shape: CallShape, own: MatchedNode | undefined): Quoted {
    if (own && isBareHead(item) && isBareHead(own.pattern)) return this.fillHead(shape, own);
    const before = own && callShape(own.pattern);
    const args = withKeywordsJoined(this.fillEach(shape.args, before?.args ?? []));
    const last = args.at(-1);
    const joined = this.entries.find(
      ({ others }) =>
        isBareList(last) && others.length > 0 && others.every((each) => last.includes(each)),
    );
    if (joined && isBareList(last)) args[args.length - 1] = mergedEntries(joined, last);
    const isOwn = isNode(shape.receiver) && this.file.partOf(shape.receiver) !== undefined;
    const receiver =
      shape.receiver === null || isOwn ? shape.receiver : this.fill(shape.receiver, undefined);
    return this.calls.write(item, { ...shape, receiver, args }, own);
  }
}
